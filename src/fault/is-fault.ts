// Apart from the test of shape, which every definition uses: a program that only defines faults does not bundle this.
import { definitionsIn } from './catalog.ts';
import type { Expected, FaultOf } from './definition.ts';
import { type Fault, isFault as hasFaultShape } from './fault.ts';
import { safely } from './inspect.ts';

/**
 * Whether a value is a fault of a definition, a catalog, or an array of either.
 * @example
 * if (isFault(error, [NOT_FOUND, billing])) console.log(error.context);
 */
export function isFault<const Known extends Expected>(value: unknown, expected: Known): value is FaultOf<Known>;
/**
 * Tests for the shape of a fault, so it also knows one from a worker or another copy of this package.
 * An `Error` is never a fault.
 * @example
 * if (isFault(value)) console.log(value.code);
 */
export function isFault(value: unknown): value is Fault;
export function isFault(value: unknown, expected?: Expected): boolean {
  if (!hasFaultShape(value)) return false;
  // `list.filter(isFault)` passes an index, and other libraries' filters a key.
  if (!expected || (typeof expected !== 'function' && typeof expected !== 'object')) return true;
  return safely(() => definitionsIn(expected).some((definition) => definition.is(value)), false);
}
