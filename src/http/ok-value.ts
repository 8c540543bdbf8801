import { requireResult } from '../bridge/is-result.ts';

/** The value of an Ok. An Err's error is thrown as it is, so that it takes the same path as what a handler throws. */
export function valueOfOk(caller: string, returned: unknown): unknown {
  const result = requireResult(caller, returned);
  if (result.isErr()) throw result.error;
  return result.value;
}
