import type { Fault } from '../../fault/fault.ts';

/** One link of a chain, with only what is known to be safe. Its cause and its members are still the originals. */
export function allowedPartOf(fault: Fault, _source: unknown): Fault {
  return { code: 'UNEXPECTED', message: 'UNEXPECTED', context: {}, cause: fault.cause };
}
