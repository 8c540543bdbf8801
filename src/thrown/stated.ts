import type { AnyFault, Fault } from '../fault/fault.ts';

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

/** These and an annotation belong to one failure, and stay when it takes a definition's traits. */
export function statedOf({ traits = {} }: Fault): Stated {
  const isStated = ([key]: [string, unknown]): boolean => /^(statedName|causeKey|emptyCause|annotation)$/.test(key);
  return Object.fromEntries(Object.entries(traits).filter(isStated));
}

/** Whether a fault has no traits but those that are read from an error, and so none that a definition gave it. */
export function hasOnlyInferredTraits({ traits = {} }: Fault): boolean {
  return Object.keys(traits).every((key) => /^(retryable|level|statedName|causeKey|emptyCause)$/.test(key));
}

/** Whether a fault stands in for a framework's error in a problem. Nobody has declared its public keys. */
export function isStandIn({ traits = {} }: AnyFault): boolean {
  return 'standsIn' in traits;
}
