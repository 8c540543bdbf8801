import { statusOf } from '../bridge/status.ts';
import type { Level } from '../fault/fault.ts';
import { isError } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { inferredTraits } from '../foreign/nature.ts';
import { intentOf, withoutWrappers } from '../foreign/servers.ts';

const levelFor = (status: number): Level => (status < 500 ? 'warn' : 'error');

/**
 * How serious a fault or any thrown value is: its `level` trait, else `warn` for a 4xx, else `error`.
 * @example
 * levelOf(NOT_FOUND({ id })); // 'warn'
 */
export function levelOf(value: unknown): Level {
  // A foreign error declares nothing, so it need not be described.
  if (isError(value) && !carriedBy(value) && withoutWrappers(value) === value) {
    return inferredTraits(value)?.level ?? levelFor(intentOf(value)?.status ?? 500);
  }
  return traitsOf(describe(value, { withoutStack: true })).level ?? levelFor(statusOf(value));
}
