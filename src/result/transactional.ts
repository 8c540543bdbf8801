import { err, type ResultAsync } from 'neverthrow';
import { type Catcher, type Caught, caught } from '../bridge/attempt.ts';
import { unwrap } from '../bridge/guard.ts';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  isThenable,
  type OkOf,
  type Outcome,
  toAsync,
} from '../bridge/outcome.ts';
import { UNEXPECTED } from '../fault/built-in.ts';
import { isError } from '../fault/inspect.ts';
import { checked } from './supervise.ts';

/** Exists only as a type: it carries the transaction's type out through the host, so that `tx` needs no annotation. */
export interface RanIn<Transaction> {
  readonly '~transaction': Transaction;
}

type TransactionOf<Hosted, Else> = 0 extends 1 & Hosted
  ? Else
  : Hosted extends RanIn<infer Transaction>
    ? Transaction
    : Else;

function valueOrThrow(result: AnyResult): unknown {
  // A host that retries looks for its driver's own error, which `attempt` has wrapped.
  if (result.isErr() && UNEXPECTED.is(result.error) && isError(result.error.cause)) throw result.error.cause;
  return unwrap(result);
}

/**
 * Runs `body` in a host that rolls back only on a throw. An Err rolls back, and comes back typed. The host's own
 * failure, such as a refused commit, is read as `attempt` would read it.
 * @example
 * await transactional((run) => db.transaction(run), (tx) => transfer(tx, from, to));
 */
export function transactional<
  Hosted,
  Made extends Outcome,
  Transaction = unknown,
  const With extends Catcher = Catcher,
>(
  host: (run: <Given>(transaction: Given) => Promise<RanIn<Given>>) => Hosted,
  body: (transaction: TransactionOf<Awaited<Hosted>, Transaction>) => Made,
  expected?: With,
): ResultAsync<OkOf<Made>, ErrOf<Made> | Caught<With>>;
export function transactional(
  host: (run: never) => unknown,
  body: (transaction: never) => Awaitable<AnyResult>,
  expected?: Catcher,
): ResultAsync<unknown, unknown> {
  // The outcome is kept here, not in what is thrown, because a host may wrap that, or run the body again.
  let last: (() => Promise<AnyResult>) | undefined;
  const run = (transaction: never): Promise<unknown> => {
    let made: Awaitable<AnyResult>;
    try {
      made = body(transaction);
    } catch (bug) {
      last = () => Promise.reject(bug);
      throw bug;
    }
    const settled = Promise.resolve(made);
    last = () => settled.then(checked);
    // A synchronous host would take a rejected promise for success, and commit.
    if (!isThenable(made)) valueOrThrow(made);
    return settled.then(valueOrThrow);
  };

  const settle = async (): Promise<AnyResult> => {
    try {
      // Only the types of the public signature know about `RanIn`.
      await host(run as never);
      if (!last) throw TypeError('the host returned before it called run: return its promise');
    } catch (thrown) {
      const result = await last?.();
      return result?.isErr() ? result : err(caught(thrown, expected));
    }
    return last();
  };
  return toAsync(settle());
}
