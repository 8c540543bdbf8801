// pg, PGlite, postgres.js, and whatever else passes on Postgres's SQLSTATE.
import type { Failure, Reader } from './failure.ts';

const KINDS: Readonly<Record<string, Failure['kind']>> = {
  '23505': 'UNIQUE_VIOLATION',
  '23503': 'FOREIGN_KEY_VIOLATION',
  '23001': 'FOREIGN_KEY_VIOLATION', // restrict_violation
  '23502': 'NOT_NULL_VIOLATION',
  '23514': 'CHECK_VIOLATION',
  '40P01': 'DEADLOCK',
  '40001': 'SERIALIZATION_FAILURE',
  '08000': 'disconnection', // connection_exception
  '08001': 'disconnection', // sqlclient_unable_to_establish_sqlconnection
  '08003': 'disconnection', // connection_does_not_exist
  '08006': 'disconnection', // connection_failure
  '53300': 'passing', // too_many_connections
  '55P03': 'passing', // lock_not_available
  '57P01': 'disconnection', // admin_shutdown
  '57P02': 'disconnection', // crash_shutdown
  '57P03': 'disconnection', // cannot_connect_now
};

const QUERY_CANCELED = '57014';

export const readPostgres: Reader = (error) => {
  const { code, detail } = error;
  if (typeof code !== 'string' || code.length !== 5) return undefined;
  if (code === QUERY_CANCELED) return { kind: /timeout/.test(`${error.message}`) ? 'timeout' : 'abort' };
  const kind = KINDS[code];
  // A web API may number its own errors 40001.
  if (!kind || (code === '40001' && (error.status ?? error.statusCode) !== undefined)) return undefined;
  // Where a row is still referenced, the key is that of the other table.
  const key = typeof detail === 'string' && !detail.includes(' referenced from ') && /^Key \("?(\w+)"?\)=/.exec(detail);
  return {
    kind,
    constraint: error.constraint ?? error.constraint_name,
    table: error.table ?? error.table_name,
    column: error.column ?? error.column_name ?? (key ? key[1] : undefined),
  };
};
