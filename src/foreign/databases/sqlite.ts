// Drivers agree on little but SQLite's own message.
import { type Kind, lastMatch, onlyItem, type Reader } from './failure.ts';

const KINDS: Readonly<Record<string, Kind>> = {
  UNIQUE: 'UNIQUE_VIOLATION',
  'FOREIGN KEY': 'FOREIGN_KEY_VIOLATION',
  'NOT NULL': 'NOT_NULL_VIOLATION',
  CHECK: 'CHECK_VIOLATION',
};

export const readSqlite: Reader = ({ code, message }) => {
  if (typeof code !== 'string' || !code.includes('SQLITE_')) return undefined;
  // Another connection has written since this transaction's snapshot was taken.
  if (code === 'SQLITE_BUSY_SNAPSHOT') return { kind: 'SERIALIZATION_FAILURE' };
  if (/^SQLITE_(?:BUSY|LOCKED)/.test(code) || message === 'database is locked') return { kind: 'passing' };

  const [word = '', names] = lastMatch(
    /(UNIQUE|FOREIGN KEY|NOT NULL|CHECK) constraint failed(?:: ([^:\n]+)$|$)/g,
    message,
  );
  const kind = KINDS[word];
  if (!kind) return undefined;
  // A check that has no name is called by its expression.
  if (kind === 'CHECK_VIOLATION') return { kind, constraint: names && /^\w+$/.test(names) ? names : undefined };
  const index = names && /^index '(.+)'$/.exec(names);
  if (index) return { kind, constraint: index[1] };
  const columns = names?.split(', ').map((name) => name.split('.')) ?? [];
  return { kind, table: columns[0]?.[0], column: onlyItem(columns.map(([, column]) => column)) };
};
