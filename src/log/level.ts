import type { Level, Traits } from '../fault/fault.ts';
import { isError } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { isLevel, traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { intentOf, withoutWrappers } from '../foreign/servers.ts';
import { statusOf } from '../foreign/status.ts';
import { inferredTraits } from '../thrown/inferred.ts';

/** A foreign error declares nothing, so it need not be described. */
function isForeignError(value: unknown): boolean {
  return isError(value) && !carriedBy(value) && withoutWrappers(value) === value;
}

/** `levelOf`, for a caller that has worked out the value's traits already. */
export function levelByTraits(value: unknown, traits: Traits | undefined): Level {
  if (isLevel(traits?.level)) return traits.level;
  const status = isForeignError(value) ? (intentOf(value)?.status ?? 500) : statusOf(value);
  return status < 500 ? 'warn' : 'error';
}

/**
 * How serious a fault or any thrown value is: its `level` trait, else `warn` for a 4xx, else `error`.
 * @example
 * levelOf(NOT_FOUND({ id })); // 'warn'
 */
export function levelOf(value: unknown): Level {
  const traits = isForeignError(value) ? inferredTraits(value) : traitsOf(describe(value, { withoutStack: true }));
  return levelByTraits(value, traits);
}
