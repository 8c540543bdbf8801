import type { Fields } from '../../fault/fields.ts';
import type { Nature } from '../../thrown/platform.ts';

/** The codes of `faultline/codes/database`. */
export type Kind =
  | 'UNIQUE_VIOLATION'
  | 'FOREIGN_KEY_VIOLATION'
  | 'NOT_NULL_VIOLATION'
  | 'CHECK_VIOLATION'
  | 'DEADLOCK'
  | 'SERIALIZATION_FAILURE';

/** What a database's error says, whichever engine and driver it came from. */
export interface Failure {
  /** One that has no code of ours says only whether it may pass. */
  readonly kind: Kind | Nature;
  readonly constraint?: unknown;
  readonly table?: unknown;
  /** Only if there is just one. */
  readonly column?: unknown;
}

/** Undefined for an error of another engine, and for one that says nothing of use. */
export type Reader = (error: Fields) => Failure | undefined;

/** The groups of the last match. A query builder puts the statement, with the user's values, before the reason. */
export function lastMatch(pattern: RegExp, text: unknown): readonly (string | undefined)[] {
  return typeof text === 'string' ? ([...text.slice(-2000).matchAll(pattern)].at(-1)?.slice(1) ?? []) : [];
}

export function onlyItem(list: unknown): unknown {
  return Array.isArray(list) && list.length === 1 ? list[0] : undefined;
}
