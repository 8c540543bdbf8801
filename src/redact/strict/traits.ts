import type { Traits } from '../../fault/fault.ts';
import { isLevel } from '../../fault/traits.ts';
import { isBetween } from '../../foreign/facts/fact.ts';
import { isInferred } from '../../thrown/inferred.ts';

/** The definition's own traits. Of any others, only those that have too few values to hold data. */
export function allowedTraits(given: Traits | undefined, declared: Traits | undefined): Traits | undefined {
  if (!given || given === declared || (!declared && isInferred(given))) return given;
  const { status, level, retryable, exitCode } = given;
  const traits = {
    ...declared,
    ...(isBetween(status, 400, 599) && { status }),
    ...(isLevel(level) && { level }),
    ...(typeof retryable === 'boolean' && { retryable }),
    ...(isBetween(exitCode, 0, 255) && { exitCode }),
  };
  return Object.keys(traits).length > 0 ? traits : undefined;
}
