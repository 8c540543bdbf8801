import { describe } from '../bridge/describe.ts';
import type { Level } from '../fault/fault.ts';
import { statusOf, traitsOf } from './status.ts';

/**
 * How serious a fault or any thrown value is: its `level` trait, else `warn` for a 4xx, else `error`.
 * @example
 * levelOf(NOT_FOUND({ id })); // 'warn'
 */
export function levelOf(value: unknown): Level {
  return traitsOf(describe(value)).level ?? (statusOf(value) < 500 ? 'warn' : 'error');
}
