import { requireResult } from '../bridge/is-result.ts';
import type { AnyResult } from '../bridge/outcome.ts';
import { isFault } from '../fault/fault.ts';
import { hasMethod, isError } from '../fault/inspect.ts';
import { search } from './search.ts';

/** For a place that takes any data, which may well have an `isOk` of its own. */
export function isSurelyResult(value: unknown): value is AnyResult {
  return hasMethod(value, 'isOk') && hasMethod(value, 'isErr');
}

export const RESULT_INSIDE =
  'A Result inside a value cannot be sent. Return the Result itself, or join several with all or collect';

/**
 * Throws if a value holds an Err with a fault or an error in it, or a ResultAsync, which may become one. Sent as it is,
 * that would pass for a success, and show its secrets and causes. Other Results are only data. `visit` gets every other
 * object in the value.
 */
export function refuseFailures(value: unknown, visit?: (each: object) => void, message: string = RESULT_INSIDE): void {
  const seenInErrs = new Set<object>();
  const refusal = search(value, (each) => {
    if (!hasMethod(each, 'andThen')) return void visit?.(each);
    if (hasMethod(each, 'then')) return TypeError(message);
    if (!isSurelyResult(each) || !each.isErr()) return undefined;
    const cause = search(each.error, (inner) => (isFault(inner) || isError(inner) ? inner : undefined), seenInErrs);
    return cause && TypeError(message, { cause });
  });
  if (refusal) throw refusal;
}

/** The value of an Ok. An Err's error is thrown as it is, so that it takes the same path as what a handler throws. */
export function valueOfOk(caller: string, returned: unknown): unknown {
  const result = requireResult(caller, returned);
  if (result.isErr()) throw result.error;
  if (hasMethod(result.value, 'andThen')) {
    const advice = 'Return the inner Result itself, or chain it with andThen or yield*';
    refuseFailures(result.value, undefined, `${caller}() got a Result inside an Ok. ${advice}`);
  }
  return result.value;
}

/** `valueOfOk` for a place where a Result may stand, and need not. */
export function opened(caller: string, value: unknown): unknown {
  return isSurelyResult(value) ? valueOfOk(caller, value) : value;
}
