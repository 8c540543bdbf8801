import type { Fault } from '../fault/fault.ts';
import { fieldsOf } from '../fault/fields.ts';
import { read } from '../fault/inspect.ts';
import { errorBehind } from '../fault/origin.ts';

/**
 * Where a fault says more than the error that it describes did. Stored fingerprints were made from the error's own
 * words, so these travel with the fault, as traits.
 */
export interface Stated {
  /** The `name` that an error with a code inherited, where the fault has that of its class. */
  readonly statedName?: string;
  /** The field that held the cause, where that was not `cause`. */
  readonly causeKey?: string;
  /** Set if the `cause` was an empty object, which the fault leaves out. */
  readonly emptyCause?: true;
}

export function statedOf({ traits }: Fault): Stated {
  const { statedName, causeKey, emptyCause } = fieldsOf(traits);
  return {
    ...(typeof statedName === 'string' && { statedName }),
    ...(typeof causeKey === 'string' && { causeKey }),
    ...(emptyCause === true && { emptyCause }),
  };
}

/** The name of the error that a fault describes, and the built-in one that it inherits if its class sets none. */
export function namesOf(fault: Fault): string[] {
  const names = [fault.name, statedOf(fault).statedName ?? read(errorBehind(fault), 'name')];
  return names.filter((name) => typeof name === 'string');
}

/** Whether a fault has no traits but those that are read from an error, and so none that a definition gave it. */
export function hasOnlyInferredTraits({ traits = {} }: Fault): boolean {
  return Object.keys(traits).every((key) => /^(retryable|level|statedName|causeKey|emptyCause)$/.test(key));
}
