import { err, type ResultAsync } from 'neverthrow';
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
import { isError } from '../fault/inspect.ts';
import { requireFunction } from '../fault/misuse.ts';
import { isInSyncTransaction, refusesPromise } from '../foreign/databases/sync-hosts.ts';

/** Exists only as a type: it carries the transaction's type out through the host, so that `tx` needs no annotation. */
export interface RanIn<Transaction> {
  readonly '~transaction': Transaction;
}

type TransactionOf<Hosted, Else> = 0 extends 1 & Hosted
  ? Else
  : Hosted extends RanIn<infer Transaction>
    ? Transaction
    : Else;

const RIGHT_CALL = 'transactional((run) => db.transaction(run), (tx) => save(tx))';

// A host that retries looks for its driver's own error, which `attempt` has wrapped in one of these.
const WRAPPERS: readonly string[] = ['UNEXPECTED', 'DEADLOCK', 'SERIALIZATION_FAILURE'];

function valueOrThrow(given: unknown): unknown {
  const result = requireResult('transactional', given);
  const fault = result.isErr() && result.error;
  if (isFault(fault) && WRAPPERS.includes(fault.code) && isError(fault.cause)) throw fault.cause;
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
  requireFunction('transactional', host, RIGHT_CALL);
  requireFunction('transactional', body, RIGHT_CALL);
  // The outcome is kept here, not in what is thrown, because a host may wrap that, or run the body again.
  let last: (() => Promise<AnyResult>) | undefined;
  let wasSync = false;
  let mayPromise = true;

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
    if (!wasSync) return settled.then(valueOrThrow);
    // Thrown at once: a synchronous host would take a rejected promise for success, and commit.
    const value = valueOrThrow(made);
    return mayPromise && !isInSyncTransaction() ? Promise.resolve(value) : value;
  };

  const runHost = (): unknown => {
    try {
      // Only the types of the public signature know about `RanIn`.
      return host(run as never);
    } catch (thrown) {
      if (!wasSync || !mayPromise || !refusesPromise(thrown)) throw thrown;
      // A synchronous host that was not known for one has rolled back.
      mayPromise = false;
      return runHost();
    }
  };

  const settle = async (): Promise<AnyResult> => {
    try {
      await runHost();
      if (!last) throw TypeError('transactional: the host returned before it called run. Return its promise');
    } catch (thrown) {
      const result = await last?.();
      return result?.isErr() ? result : err(caught(thrown, expected));
    }
    return last();
  };
  return toAsync(settle());
}
