import { err, type Result } from 'neverthrow';
import { type Catcher, type Caught, caught } from '../bridge/attempt.ts';
import { requireResult } from '../bridge/is-result.ts';
import { type AnyResult, type ErrOf, isThenable, type OkOf, type SomeResult } from '../bridge/outcome.ts';
import { misuse, requireFunction } from '../fault/misuse.ts';
import { type RanIn, type TransactionOf, valueOrThrow } from './transactional.ts';

const RIGHT_CALL = 'transactionalSync((run) => db.transaction(run)(db), (tx) => save(tx))';

function refuseAsync(what: string, made: unknown): void {
  if (!isThenable(made)) return;
  // Nobody will wait for it, so its rejection would be unhandled.
  made.then(undefined, () => {});
  throw misuse('transactionalSync', `a synchronous ${what}`, made, 'await transactional(host, body)');
}

/**
 * `transactional` for a host that commits before it returns, as SQLite's drivers do. It gives a plain Result.
 * @example
 * transactionalSync((run) => db.transaction(run)(db), (tx) => transfer(tx, from, to));
 */
export function transactionalSync<
  Hosted,
  Made extends SomeResult,
  Transaction = unknown,
  const With extends Catcher = Catcher,
>(
  host: (run: <Given>(transaction: Given) => RanIn<Given>) => Hosted,
  body: (transaction: TransactionOf<Hosted, Transaction>) => Made,
  expected?: With,
): Result<OkOf<Made>, ErrOf<Made> | Caught<With>>;
export function transactionalSync(
  host: (run: never) => unknown,
  body: (transaction: never) => unknown,
  expected?: Catcher,
): AnyResult {
  requireFunction('transactionalSync', host, RIGHT_CALL);
  requireFunction('transactionalSync', body, RIGHT_CALL);
  let last: (() => AnyResult) | undefined;
  let isOver = false;

  const run = (transaction: never): unknown => {
    // An async host has come back for a body whose caller is gone.
    if (isOver) throw TypeError('transactionalSync: the host called run after it had returned');
    let result: AnyResult;
    try {
      const made = body(transaction);
      refuseAsync('body', made);
      result = requireResult('transactionalSync', made);
    } catch (bug) {
      last = () => {
        throw bug;
      };
      throw bug;
    }
    last = () => result;
    return valueOrThrow('transactionalSync', result);
  };

  let hosted: unknown;
  try {
    // Only the types of the public signature know about `RanIn`.
    hosted = host(run as never);
  } catch (thrown) {
    const result = last?.();
    return result?.isErr() ? result : err(caught(thrown, expected));
  } finally {
    isOver = true;
  }
  refuseAsync('host', hosted);
  return last?.() ?? err(caught(TypeError('transactionalSync: the host did not call run'), expected));
}
