import { err, ok, type Result } from 'neverthrow';
import { force, type Lazy } from '../bridge/guard.ts';
import type { AnyFault } from '../fault/fault.ts';

/**
 * `guard` as a Result: Ok with a truthy value, narrowed, or else Err with the fault.
 * @example
 * ensure(order.items.length > 0, () => EMPTY_ORDER());
 */
export function ensure<Value, Made extends AnyFault>(
  value: Value,
  fault: Lazy<Made>,
): Result<Exclude<NonNullable<Value>, false | 0 | 0n | ''>, Made>;
export function ensure(value: unknown, fault: Lazy<AnyFault>): Result<unknown, AnyFault> {
  return value ? ok(value) : err(force('ensure', fault));
}

/**
 * Ok with the value unless it is null or undefined, or else Err with the fault.
 * @example
 * fromNullable(users.get(id), () => NOT_FOUND({ id }));
 */
export function fromNullable<Value, Made extends AnyFault>(
  value: Value,
  fault: Lazy<Made>,
): Result<NonNullable<Value>, Made> {
  return value === null || value === undefined ? err(force('fromNullable', fault)) : ok(value);
}
