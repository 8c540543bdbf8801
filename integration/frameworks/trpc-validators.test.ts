import { initTRPC } from '@trpc/server';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import { toProblem } from 'faultline/http';
import * as struct from 'superstruct';
import { expect, test } from 'vitest';
import * as yup from 'yup';

const t = initTRPC.create();

function problemFrom(parser) {
  const router = t.router({ order: t.procedure.input(parser).query(() => true) });
  return router
    .createCaller({})
    .order({ items: [{ quantity: 'many' }] })
    .catch(toProblem);
}

test.each([
  ['ArkType 2', type2({ items: type2({ quantity: 'number' }).array() })],
  ['ArkType 3', type({ items: type({ quantity: 'number' }).array() })],
  ['yup', yup.object({ items: yup.array(yup.object({ quantity: yup.number() })) })],
  ['Superstruct', struct.object({ items: struct.array(struct.object({ quantity: struct.number() })) })],
])('input that %s refuses has a pointer', async (_, schema) => {
  const errors = [{ pointer: '#/items/0/quantity', detail: expect.stringContaining('number') }];
  expect(await problemFrom(schema)).toMatchObject({ status: 400, code: 'VALIDATION_FAILED', errors });
});

test("what a parser function throws is a 400 without its message, which may be a bug's", async () => {
  expect(await problemFrom((input) => input.missing.key)).toMatchObject({ status: 400, detail: 'Bad Request' });
});
