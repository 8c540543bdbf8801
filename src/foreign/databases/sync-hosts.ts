// Some transactions must end before their function returns, and are rolled back if it returns a promise. Others wait for
// ever, or fail, if it does not. Nothing that either kind hands to that function tells them apart.
import { read } from '../../fault/inspect.ts';

/** Whether this is called inside the function of better-sqlite3 that runs a transaction. */
export function isInSyncTransaction(): boolean {
  return /\bsqliteTransaction\b/.test(new Error().stack ?? '');
}

/** Whether a host has refused a promise. */
export function refusesPromise(thrown: unknown): boolean {
  const message = read(thrown, 'message');
  return (
    typeof message === 'string' &&
    /(?:cannot|can't|must not|not) (?:return an? (?:promise|thenable)|be async)/i.test(message)
  );
}
