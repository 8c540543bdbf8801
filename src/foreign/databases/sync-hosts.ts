// Some transactions must end before their function returns, and are rolled back if it returns a promise. Others wait for
// ever, or fail, if it does not. Nothing that either kind hands to that function tells them apart, so a synchronous one
// has `transactionalSync`. This search is for the programs that give better-sqlite3 to `transactional`.

/** Whether this is called inside the function of better-sqlite3 that runs a transaction. */
export function isInSyncTransaction(): boolean {
  // The program may have switched stacks off, or have its own format for them.
  const { stackTraceLimit, prepareStackTrace } = Error;
  Reflect.set(Error, 'stackTraceLimit', 20);
  Reflect.set(Error, 'prepareStackTrace', undefined);
  const { stack = '' } = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  return /\bsqliteTransaction\b/.test(stack);
}
