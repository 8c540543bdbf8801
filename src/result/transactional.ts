import { err, type ResultAsync } from 'neverthrow';
import { isInSyncTransaction } from '#reader';
import { type Catcher, type Caught, caught } from '../bridge/attempt.ts';
import { unwrap } from '../bridge/guard.ts';
import { requireResult } from '../bridge/is-result.ts';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  isThenable,
  type OkOf,
  type Outcome,
  toAsync,
} from '../bridge/outcome.ts';
import { isFault } from '../fault/fault.ts';
import { isError, read } from '../fault/inspect.ts';
import { requireFunction } from '../fault/misuse.ts';

/** Exists only as a type: it carries the transaction's type out through the host, so that `tx` needs no annotation. */
export interface RanIn<Transaction> {
  readonly '~transaction': Transaction;
}

export type TransactionOf<Hosted, Else> = 0 extends 1 & Hosted
  ? Else
  : Hosted extends RanIn<infer Transaction>
    ? // A host whose type drops the parameter of `run`, as better-sqlite3's does, leaves it to the body's annotation.
      unknown extends Transaction
      ? Else
      : Transaction
    : Else;

const RIGHT_CALL = 'transactional((run) => db.transaction(run), (tx) => save(tx))';
const NEEDS_SYNC = 'transactional: the host is synchronous, and has rolled back. Write transactionalSync(host, body)';

// A host that retries looks for its driver's own error, which `attempt` has wrapped in one of these.
const WRAPPERS: readonly string[] = ['UNEXPECTED', 'DEADLOCK', 'SERIALIZATION_FAILURE'];

/** Whether a host has refused a promise. */
function refusesPromise(thrown: unknown): boolean {
  const message = read(thrown, 'message');
  return (
    typeof message === 'string' &&
    /(?:cannot|can't|must not|not) (?:return an? (?:promise|thenable)|be async)/i.test(message)
  );
}

export function valueOrThrow(caller: string, given: unknown): unknown {
  const result = requireResult(caller, given);
  const fault = result.isErr() && result.error;
  if (isFault(fault) && WRAPPERS.includes(fault.code) && isError(fault.cause)) throw fault.cause;
  return unwrap(result);
}

/**
 * Runs `body` in a host that rolls back only on a throw. An Err rolls back, and comes back typed. The host's own
 * failure, such as a refused commit, is read as `attempt` would read it. For a synchronous host, use `transactionalSync`.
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
  requireFunction('transactional', host, RIGHT_CALL);
  requireFunction('transactional', body, RIGHT_CALL);
  // The outcome is kept here, not in what is thrown, because a host may wrap that, or run the body again.
  let last: (() => Promise<AnyResult>) | undefined;
  let wasSync = false;

  const run = (transaction: never): unknown => {
    let made: Awaitable<AnyResult>;
    try {
      made = body(transaction);
    } catch (bug) {
      last = () => Promise.reject(bug);
      throw bug;
    }
    const settled = Promise.resolve(made);
    last = () => settled.then((result) => requireResult('transactional', result));
    wasSync = !isThenable(made);
    if (wasSync) {
      // Thrown at once: a synchronous host would take a rejected promise for success, and commit.
      const value = valueOrThrow('transactional', made);
      return isInSyncTransaction() ? value : Promise.resolve(value);
    }
    const outcome = settled.then((result) => valueOrThrow('transactional', result));
    // A synchronous host drops it, and its rejection must not end the process. `last` reports the failure.
    outcome.catch(() => {});
    return outcome;
  };

  const settle = async (): Promise<AnyResult> => {
    try {
      // Only the types of the public signature know about `RanIn`.
      await host(run as never);
      if (!last) throw TypeError('transactional: the host returned before it called run. Return its promise');
    } catch (thrown) {
      const result = await last?.();
      if (result?.isErr()) return result;
      return err(
        caught(wasSync && refusesPromise(thrown) ? TypeError(NEEDS_SYNC, { cause: thrown }) : thrown, expected),
      );
    }
    return last();
  };
  return toAsync(settle());
}
