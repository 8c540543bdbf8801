import { type Fields, fieldsOf } from '../../fault/fields.ts';
import { type Failure, onlyItem, type Reader } from './failure.ts';
import { readMysql } from './mysql.ts';
import { readPostgres } from './postgres.ts';
import { readSqlite } from './sqlite.ts';

const KINDS: Readonly<Record<string, Failure['kind']>> = {
  P2002: 'UNIQUE_VIOLATION',
  P2003: 'FOREIGN_KEY_VIOLATION',
  P2011: 'NOT_NULL_VIOLATION',
  // "A write conflict or a deadlock": only a driver adapter says which.
  P2034: 'SERIALIZATION_FAILURE',
  P1001: 'disconnection', // the server cannot be reached
  P1017: 'disconnection', // it closed the connection
  P1002: 'timeout', // connecting
  P1008: 'timeout', // an operation
  P2024: 'timeout', // waiting for the pool
};

/** The engine's own error, which a raw query has in `meta`, and any query in a driver adapter's error. */
function engineFailure(code: unknown, message: unknown): Failure | undefined {
  if (typeof code !== 'string') return undefined;
  const error: Fields = { code, message, errno: Number(code), sqlMessage: message };
  return readPostgres(error) ?? readMysql(error) ?? readSqlite(error);
}

export const readPrisma: Reader = (error) => {
  const code = error.code ?? error.errorCode;
  if (typeof code !== 'string' || !/^P[12]\d{3}$/.test(code)) return undefined;
  const meta = fieldsOf(error.meta);
  const adapter = fieldsOf(fieldsOf(meta.driverAdapterError).cause);
  const engine = engineFailure(adapter.originalCode ?? meta.code, adapter.originalMessage ?? meta.message);
  const kind = engine?.kind ?? KINDS[code];
  if (!kind) return undefined;

  // Each is a constraint's name or a list of columns, depending on the engine.
  const target = meta.target ?? meta.constraint;
  const { index, fields } = fieldsOf(adapter.constraint);
  return {
    kind,
    constraint: index ?? (typeof target === 'string' ? target : engine?.constraint),
    table: meta.table ?? adapter.table ?? engine?.table,
    column: onlyItem(fields ?? target) ?? engine?.column,
  };
};
