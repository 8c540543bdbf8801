// What a database's error means. Query builders keep the driver's error as a cause, so only drivers are read here.
import { type Fields, fieldsOf } from '../../fault/fields.ts';
import type { Nature } from '../../thrown/platform.ts';
import { faultIn } from '../../thrown/wrappers.ts';
import type { Failure, Kind } from './failure.ts';
import { readMongodb } from './mongodb.ts';
import { readMysql } from './mysql.ts';
import { readPostgres } from './postgres.ts';
import { readPrisma } from './prisma.ts';
import { readSqlite } from './sqlite.ts';

export type { Kind };

export interface Names {
  constraint?: string;
  table?: string;
  column?: string;
}

function failureOf(error: Fields): Failure | undefined {
  if (error.code === undefined && error.errorCode === undefined && error.errorLabels === undefined) return undefined;
  return readMysql(error) ?? readPrisma(error) ?? readPostgres(error) ?? readSqlite(error) ?? readMongodb(error);
}

export function natureOfDatabaseError(error: Fields): Nature | undefined {
  const kind = failureOf(error)?.kind;
  if (kind === 'DEADLOCK' || kind === 'SERIALIZATION_FAILURE') return 'passing';
  if (kind === 'abort' || kind === 'timeout' || kind === 'disconnection' || kind === 'passing') return kind;
  return kind && 'lasting';
}

/** The names that a driver's error gives, if it is of this kind. Throws if a getter does. */
export function namesIfKind(link: unknown, kind: Kind): Names | undefined {
  // An error that has been over the wire has its fields in its context.
  const fault = faultIn(link);
  if (fault && !fault.name) return undefined;
  const failure = failureOf(
    fault ? { code: fault.code, ...fault.context, name: fault.name, message: fault.message } : fieldsOf(link),
  );
  if (failure?.kind !== kind) return undefined;
  const names: Names = {};
  for (const key of ['constraint', 'table', 'column'] as const) {
    const name = failure[key];
    if (typeof name === 'string' && name) names[key] = name;
  }
  return names;
}
