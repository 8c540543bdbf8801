// What another library's error says that cannot be anybody's data. Strict mode records nothing else of its fields.
import type { Fields } from '../../fault/fields.ts';
import { safely } from '../../fault/inspect.ts';
import { databaseFacts } from './database.ts';
import type { FactReader } from './fact.ts';
import { parserFacts } from './parser.ts';
import { programFacts } from './program.ts';
import { systemFacts } from './system.ts';
import { upstreamFacts } from './upstream.ts';
import { validatorFacts } from './validator.ts';

export { hasSqlState } from './database.ts';
export { validatorFacts };

const READERS: readonly FactReader[] = [
  systemFacts,
  upstreamFacts,
  databaseFacts,
  validatorFacts,
  parserFacts,
  programFacts,
];

export function factsOf(error: Fields, name: string): Fields {
  const facts: Fields = {};
  for (const reader of READERS) {
    const found = safely(() => reader(error, name));
    for (const key in found) if (found[key] !== undefined) facts[key] = found[key];
  }
  return facts;
}
