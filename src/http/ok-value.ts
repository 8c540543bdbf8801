import { isResult, requireResult } from '../bridge/is-result.ts';
import { isFault } from '../fault/fault.ts';
import { isError, read } from '../fault/inspect.ts';

/** Sent as it is, a failure inside an Ok would pass for a success, and show its secrets and causes. */
function refuseNested(caller: string, value: unknown): void {
  if (typeof read(value, 'andThen') !== 'function') return;
  const failure = isResult(value) && value.isErr() ? value.error : undefined;
  if (!isFault(failure) && !isError(failure) && !read(value, 'then')) return;
  const message = `${caller}() got a Result inside an Ok. Return the inner Result itself, or chain it with andThen or yield*`;
  throw TypeError(message, failure ? { cause: failure } : undefined);
}

/** The value of an Ok. An Err's error is thrown as it is, so that it takes the same path as what a handler throws. */
export function valueOfOk(caller: string, returned: unknown): unknown {
  const result = requireResult(caller, returned);
  if (result.isErr()) throw result.error;
  refuseNested(caller, result.value);
  return result.value;
}
