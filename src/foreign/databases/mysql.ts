// MySQL and MariaDB. They give a number, and the names only in their message.
import { type Failure, lastMatch, type Reader } from './failure.ts';

const KINDS: Readonly<Record<number, Failure['kind']>> = {
  1062: 'UNIQUE_VIOLATION', // ER_DUP_ENTRY
  1586: 'UNIQUE_VIOLATION', // ER_DUP_ENTRY_WITH_KEY_NAME
  1216: 'FOREIGN_KEY_VIOLATION', // ER_NO_REFERENCED_ROW
  1217: 'FOREIGN_KEY_VIOLATION', // ER_ROW_IS_REFERENCED
  1451: 'FOREIGN_KEY_VIOLATION', // ER_ROW_IS_REFERENCED_2
  1452: 'FOREIGN_KEY_VIOLATION', // ER_NO_REFERENCED_ROW_2
  1048: 'NOT_NULL_VIOLATION', // ER_BAD_NULL_ERROR
  1364: 'NOT_NULL_VIOLATION', // ER_NO_DEFAULT_FOR_FIELD
  3819: 'CHECK_VIOLATION', // MySQL's ER_CHECK_CONSTRAINT_VIOLATED
  4025: 'CHECK_VIOLATION', // MariaDB's ER_CONSTRAINT_FAILED
  1213: 'DEADLOCK', // ER_LOCK_DEADLOCK
  1020: 'SERIALIZATION_FAILURE', // ER_CHECKREAD, under MariaDB's snapshot isolation
  1040: 'passing', // ER_CON_COUNT_ERROR
  1053: 'disconnection', // ER_SERVER_SHUTDOWN
  1205: 'timeout', // ER_LOCK_WAIT_TIMEOUT
};

function namesIn(kind: Failure['kind'], message: unknown): Omit<Failure, 'kind'> {
  if (kind === 'UNIQUE_VIOLATION') {
    // MySQL 8 puts the table before the key.
    const [table, constraint] = lastMatch(/for key '(?:([^'.]+)\.)?([^']+)'/g, message);
    return { table, constraint };
  }
  if (kind === 'FOREIGN_KEY_VIOLATION') {
    const [table, constraint, column] = lastMatch(
      /`([^`]+)`, CONSTRAINT `([^`]+)` FOREIGN KEY \((?:`([^`]+)`\))?/g,
      message,
    );
    return { table, constraint, column };
  }
  if (kind === 'NOT_NULL_VIOLATION') return { column: lastMatch(/(?:Column|Field) '([^']+)'/g, message)[0] };
  const [constraint, table] = lastMatch(
    /constraint [`']([^`']+)[`'] (?:is violated|failed for `[^`]+`\.`([^`]+)`)/gi,
    message,
  );
  return { constraint, table };
}

export const readMysql: Reader = ({ errno, sqlState, sqlMessage, message }) => {
  const kind = typeof errno === 'number' && typeof (sqlState ?? sqlMessage) === 'string' && KINDS[errno];
  return kind ? { kind, ...namesIn(kind, sqlMessage ?? message) } : undefined;
};
