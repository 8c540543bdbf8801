import type { Fields } from '../../fault/fields.ts';
import { isIdentifier } from '../../secrets/strict.ts';
import type { Reader } from '../databases/failure.ts';
import { readMongodb } from '../databases/mongodb.ts';
import { readMysql } from '../databases/mysql.ts';
import { readPostgres } from '../databases/postgres.ts';
import { readPrisma } from '../databases/prisma.ts';
import { readSqlite } from '../databases/sqlite.ts';
import type { FactReader } from './fact.ts';

/** Whether the error's code is a SQLSTATE from Postgres, which also says how grave it is and which routine raised it. */
export function hasSqlState({ code, severity, routine }: Fields): boolean {
  return (
    typeof severity === 'string' && typeof routine === 'string' && typeof code === 'string' && /^[\dA-Z]{5}$/.test(code)
  );
}

/** The readers go by a code alone. Here the error must also have the other fields that its driver sets. */
function readerFor(error: Fields, name: string): Reader | undefined {
  const { code } = error;
  if (typeof code === 'number') return name.startsWith('Mongo') ? readMongodb : undefined;
  if (typeof code !== 'string') return undefined;
  if (hasSqlState(error)) return readPostgres;
  if (typeof error.sqlState === 'string') return readMysql;
  if (typeof error.clientVersion === 'string') return readPrisma;
  // SQLite's other messages may end in the user's text. Node's own driver has the code as a number.
  const isConstraint =
    code.startsWith('SQLITE_CONSTRAINT') || (code === 'ERR_SQLITE_ERROR' && Number(error.errcode) % 256 === 19);
  return isConstraint ? readSqlite : undefined;
}

const nameIn = (value: unknown): string | undefined => (isIdentifier(value) ? value : undefined);

/** The parts of the schema that a statement ran into. */
export const databaseFacts: FactReader = (error, name) => {
  const failure = readerFor(error, name)?.(error);
  return (
    failure && { constraint: nameIn(failure.constraint), table: nameIn(failure.table), column: nameIn(failure.column) }
  );
};
