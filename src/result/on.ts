import { definitionsIn } from '../fault/catalog.ts';
import type { Expected, FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { misuse, requireFunction } from '../fault/misuse.ts';
import type { LiteralCode } from './by-code.ts';
import type { Shared } from './handlers.ts';

const RIGHT_CALL = '...on([NOT_FOUND, billing], (fault) => …)';

/**
 * One handler for every code of a definition, a catalog, or an array of either, to spread into `match` or `recover`.
 * The Result need not have all of those codes.
 * @example
 * match(pay(order), { ok: showReceipt, ...on(billing, (fault) => showRefusal(fault.message)) });
 */
export function on<const Known extends Expected, Handler extends (fault: FaultOf<Known>) => unknown>(
  expected: Known,
  handler: Handler,
): { [Code in LiteralCode<FaultOf<Known>>]: Handler & Shared };
export function on(expected: Expected, handler: unknown): unknown {
  const codes = safely(() => definitionsIn(expected).map(({ code }) => code));
  const isPrimitive = !expected || (typeof expected !== 'object' && typeof expected !== 'function');
  if (isPrimitive || !codes?.every((code) => typeof code === 'string')) {
    throw misuse('on', 'a definition, a catalog or an array of them', expected, RIGHT_CALL);
  }
  requireFunction('on', handler, RIGHT_CALL);
  return Object.fromEntries(codes.map((code) => [code, handler]));
}
