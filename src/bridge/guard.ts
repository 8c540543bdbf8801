import type { AnyFault } from '../fault/fault.ts';
import { misuse } from '../fault/misuse.ts';
import { requireResult } from './is-result.ts';
import type { OkOf, Outcome, SomeResult } from './outcome.ts';
import { errorFor } from './to-error.ts';

/** A fault, or a function that makes it only when it is needed. */
export type Lazy<Made> = Made | (() => Made);

export function force<Made extends AnyFault>(caller: string, fault: Lazy<Made>): Made {
  const made = typeof fault === 'function' ? fault() : fault;
  if (made === undefined) throw misuse(caller, 'a fault', made, `${caller}(value, () => NOT_FOUND({ id }))`);
  return made;
}

/**
 * Throws the fault as a real `Error` unless the condition holds, and narrows its type.
 * @example
 * guard(viewer, () => UNAUTHENTICATED());
 */
export function guard(condition: unknown, fault: Lazy<AnyFault>): asserts condition {
  if (!condition) throw errorFor(force('guard', fault), guard);
}

/**
 * The value of an Ok. An Err is thrown as a real `Error`. For an async Result it returns a promise.
 * @example
 * const user = await unwrap(findUser(id));
 */
export function unwrap<Input extends Outcome>(
  result: Input,
): Input extends SomeResult ? OkOf<Input> : Promise<OkOf<Input>>;
export function unwrap(result: (object & { then?: unknown }) | undefined): unknown {
  // With `await`, unlike `then`, V8 keeps the awaiting callers in the stack.
  if (result?.then) return (async () => unwrap(requireResult('unwrap', await result)))();
  const settled = requireResult('unwrap', result);
  if (settled.isErr()) throw errorFor(settled.error, unwrap);
  return settled.value;
}
