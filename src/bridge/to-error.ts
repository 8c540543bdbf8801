import { errorPartsOf } from '#policy';
import { describe } from '#reader';
import type { AnyFault } from '../fault/fault.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { hasLocalStack, origins } from '../fault/origin.ts';
import { type Callee, hooks } from '../fault/trace.ts';
import { blankError, borrowStack } from '../thrown/blank-error.ts';
import { type ErrorMaker, madeBy } from './error-maker.ts';

/** What `toError` adds to an error that it makes. */
export interface FaultFields<Code extends string = string> {
  code: Code;
  /** A redacted copy, without the secret keys. */
  context: Record<string, unknown>;
}

/** The error that a fault describes, or that was given in its place. */
function nativeOf(value: unknown): Error | undefined {
  if (isError(value)) return value;
  return origins.get(value);
}

/** `toError`, with a stack that starts at the caller of `callee`. With `make`, not even a native error is handed back. */
export function errorFor(value: unknown, callee: Callee, make?: (message: string) => Error): Error {
  const native = nativeOf(value);
  if (native && !make) return native;
  const fault = describe(value);
  const [safe, fill] = errorPartsOf(fault);
  const error = make ? blankError(fault, safe, make) : (safely(() => blankError(fault, safe)) ?? Error(UNREADABLE));
  fill(error);
  // Where the fault arose in this process says more than where it is thrown.
  if (read(fault, 'stack') && (native || hasLocalStack(fault))) return borrowStack(error, safe);
  // Not through `startStackAt`: each frame that the engine must step over costs a tenth of a throw.
  Error.captureStackTrace?.(error, hooks.boundary ?? callee);
  return error;
}

/**
 * A real `Error` for a fault, with a redacted message and context. `fromThrown` gives the fault back. Its stack is the
 * fault's own, or else starts here. For a fault that describes a native error, it is that error.
 * @example
 * throw toError(NOT_FOUND({ id }));
 */
export function toError<Source extends AnyFault, Instance extends Error = Error>(
  fault: Source,
  options?: { readonly as?: (new (message: string) => Instance) | ((message: string) => Instance) },
): Instance & (string extends Source['code'] ? Partial<FaultFields> : FaultFields<Source['code']>);
export function toError(fault: unknown, options?: { readonly as?: ErrorMaker }): Error {
  const as = options?.as;
  // An arrow function has no instances, and `instanceof` throws on it.
  const isMade = !as || (as.prototype && nativeOf(fault) instanceof as);
  return errorFor(fault, toError, isMade ? undefined : (message) => madeBy(as, message));
}
