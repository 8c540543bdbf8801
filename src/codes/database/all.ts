// Whether a broken constraint is the client's fault is the application's call, so none of these has a status.

import { type ContextOf, fields } from '../../fault/context-rules.ts';
import { defineFault } from '../../fault/define.ts';
import { namesIfKind } from '../../foreign/databases/index.ts';

const RULES = { constraint: 'string?', table: 'string?', column: 'string?' } as const;
const NAMES = /* @__PURE__ */ fields(RULES);

type Names = ContextOf<typeof RULES>;

function where({ table, column }: Names): string {
  return table || column ? ` in ${[table, column].filter(Boolean).join('.')}` : '';
}

function named(kind: string, { constraint }: Names): string {
  return constraint ? `the ${kind} ${constraint}` : `a ${kind}`;
}

/**
 * A row has a value that must be unique, and that another row has too.
 * @example
 * await attempt(() => db.insert(users).values(user), [UNIQUE_VIOLATION]);
 */
export const UNIQUE_VIOLATION = /* @__PURE__ */ defineFault('UNIQUE_VIOLATION', {
  message: (names) => `A duplicate value${where(names)} breaks ${named('unique constraint', names)}`,
  context: NAMES,
  title: 'Unique Violation',
  retryable: false,
  catches: (thrown) => namesIfKind(thrown, 'UNIQUE_VIOLATION'),
});

/**
 * A row refers to one that does not exist, or a row that is referred to was deleted.
 * @example
 * await attempt(() => db.insert(orders).values(order), [FOREIGN_KEY_VIOLATION]);
 */
export const FOREIGN_KEY_VIOLATION = /* @__PURE__ */ defineFault('FOREIGN_KEY_VIOLATION', {
  message: (names) => `A reference${where(names)} breaks ${named('foreign key', names)}`,
  context: NAMES,
  title: 'Foreign Key Violation',
  retryable: false,
  catches: (thrown) => namesIfKind(thrown, 'FOREIGN_KEY_VIOLATION'),
});

/**
 * A column that needs a value has none.
 * @example
 * await attempt(() => db.insert(users).values(user), [NOT_NULL_VIOLATION]);
 */
export const NOT_NULL_VIOLATION = /* @__PURE__ */ defineFault('NOT_NULL_VIOLATION', {
  message: (names) => `A value${where(names)} must not be null`,
  context: NAMES,
  title: 'Not Null Violation',
  retryable: false,
  catches: (thrown) => namesIfKind(thrown, 'NOT_NULL_VIOLATION'),
});

/**
 * A row fails a check.
 * @example
 * await attempt(() => db.update(accounts).set({ balance }), [CHECK_VIOLATION]);
 */
export const CHECK_VIOLATION = /* @__PURE__ */ defineFault('CHECK_VIOLATION', {
  message: (names) => `A row${where(names)} fails ${named('check', names)}`,
  context: NAMES,
  title: 'Check Violation',
  retryable: false,
  catches: (thrown) => namesIfKind(thrown, 'CHECK_VIOLATION'),
});

/**
 * Transactions waited for each other, and the database ended this one. Run the whole transaction again.
 * @example
 * await retry(() => transactional(host, transfer, [DEADLOCK]), { attempts: 3 });
 */
export const DEADLOCK = /* @__PURE__ */ defineFault('DEADLOCK', {
  message: 'The transaction was ended to break a deadlock',
  context: NAMES,
  title: 'Deadlock',
  retryable: true,
  catches: (thrown) => namesIfKind(thrown, 'DEADLOCK'),
});

/**
 * Another transaction changed what this one had read. Run the whole transaction again.
 * @example
 * await retry(() => transactional(host, transfer, [SERIALIZATION_FAILURE]), { attempts: 3 });
 */
export const SERIALIZATION_FAILURE = /* @__PURE__ */ defineFault('SERIALIZATION_FAILURE', {
  message: 'The transaction conflicts with another that ran at the same time',
  context: NAMES,
  title: 'Serialization Failure',
  retryable: true,
  catches: (thrown) => namesIfKind(thrown, 'SERIALIZATION_FAILURE'),
});
