import {
  all,
  defineCatalog,
  defineFault,
  deserialize,
  err,
  type Fault,
  match,
  ok,
  retry,
  safeFn,
  shape,
  step,
} from 'faultline';
import { RATE_LIMITED } from 'faultline/codes';
import { httpFault } from 'faultline/codes/http';
import { isNodeError } from 'faultline/codes/node';
import { ENOENT } from 'faultline/codes/system';
import { windowsFault } from 'faultline/codes/windows';
import { fromResponse } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { parseStack } from 'faultline/stack';

const NO_USER = defineFault('NO_USER', {
  message: 'No user {id}',
  context: shape<{ id: string; shard: number }>(),
  public: ['id'],
});
const shop = defineCatalog(
  { SOLD_OUT: { message: ({ sku }) => sku.trim(), context: shape<{ sku: string }>() } },
  { prefix: 'SHOP_' },
);

const find = (id: string) => (id ? ok(id.length) : err(NO_USER({ id, shard: 1 })));
const buy = safeFn(async function* (id: string) {
  const [user] = yield* all([find(id), find(id)]);
  yield* step(retry(() => (user ? ok(1) : err(shop.SOLD_OUT({ sku: 'a' }))), { attempts: 2 }));
  return ok(user);
});

export const text: Promise<string> = match(buy('7'), {
  ok: (user) => user.toFixed(),
  NO_USER: ({ context }) => context.id,
  SHOP_SOLD_OUT: ({ context }) => context.sku,
});
export const read: Fault<'NO_USER', { id: string }> | Fault<'UNEXPECTED', {}> = deserialize('', NO_USER);
export const others = [
  render(localize(RATE_LIMITED({ retryAfter: 1 }), {}, 'de')),
  toLog(ENOENT({ path: 'a' })).code,
  parseStack(httpFault(404)()).length,
  isNodeError(windowsFault(2)),
];

// @ts-expect-error: a code is missing
match(buy('7'), { ok: () => 1, NO_USER: () => 1 });
// @ts-expect-error: the placeholder is not in the context
defineFault('A', { message: '{nme}', context: shape<{ name: string }>() });
// @ts-expect-error: a client never gets a private key
fromResponse(fetch(''), NO_USER).mapErr((fault) => fault.code === 'NO_USER' && fault.context.shard);
