import { definitionsIn } from '../fault/catalog.ts';
import type { Expected } from '../fault/definition.ts';
import { isPlain } from '../fault/fault.ts';
import { isDefinition } from '../foreign/uncalled.ts';

function isCatalog(value: unknown): boolean {
  const members = typeof value === 'object' && value !== null && isPlain(value) ? Object.values(value) : [];
  return members.length > 0 && members.every(isDefinition);
}

/** Whether a value is a definition, a catalog, or an array of either. */
export function isExpected(value: unknown): value is Expected {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.length > 0 && items.every((item) => isDefinition(item) || isCatalog(item));
}

export function isOneOf(error: unknown, expected: Expected): boolean {
  return definitionsIn(expected).some((definition) => definition.is(error));
}

export function codesOf(expected: Expected): string {
  return definitionsIn(expected)
    .map(({ code }) => code)
    .join(' or ');
}
