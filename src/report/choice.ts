import { nearest } from './text/nearest.ts';

/** A mistake in a theme or an option. It is thrown inside this folder, and becomes an Err or a note at its edge. */
export class Mistake extends TypeError {
  readonly suggestion: string | undefined;
  constructor(reason: string, suggestion?: string) {
    super(suggestion === undefined ? reason : `${reason} Did you mean "${suggestion}"?`);
    this.suggestion = suggestion;
  }
}

export function quoted(value: unknown): string {
  return `"${String(value).slice(0, 60)}"`;
}

/** `given` if it is one of `names`. Otherwise it throws a `Mistake` with the nearest of them. */
export function oneOf<Name extends string>(given: unknown, names: readonly Name[], what: string): Name {
  const found = names.find((name) => name === given);
  if (found !== undefined) return found;
  throw new Mistake(`Unknown ${what} ${quoted(given)}.`, nearest(String(given), names));
}

export function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  // Only used on this folder's own tables, which have no other keys than their types say.
  return Object.keys(table) as (keyof Table & string)[];
}
