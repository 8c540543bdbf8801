import { traitsOf } from '../fault/traits.ts';
import { describe } from '../foreign/describe.ts';
import { intentOf } from '../foreign/servers.ts';

/**
 * The status of the response for a fault or any thrown value: the one that it declares, or else 500.
 * @example
 * statusOf(NOT_FOUND({ id })); // 404
 */
export function statusOf(value: unknown): number {
  return traitsOf(describe(value)).status ?? intentOf(value)?.status ?? 500;
}
