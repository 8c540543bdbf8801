import type { Fields } from '../../fault/fields.ts';

/**
 * Reads one family of facts from an error's fields. It gives a value only if the error has that family's structure, and
 * the value is on a closed list or has a tight grammar. It may throw, as a getter may.
 */
export type FactReader = (error: Fields, name: string) => Fields | undefined;

export function isBetween(value: unknown, least: number, most: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;
}
