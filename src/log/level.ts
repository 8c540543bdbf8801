import { statusOf } from '../bridge/status.ts';
import type { Level } from '../fault/fault.ts';
import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';

/**
 * How serious a fault or any thrown value is: its `level` trait, else `warn` for a 4xx, else `error`.
 * @example
 * levelOf(NOT_FOUND({ id })); // 'warn'
 */
export function levelOf(value: unknown): Level {
  return traitsOf(describe(value, { withoutStack: true })).level ?? (statusOf(value) < 500 ? 'warn' : 'error');
}
