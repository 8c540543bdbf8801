import { type AnyFault, type Fault, isFault } from '../fault/fault.ts';
import { isError, safely, UNREADABLE } from '../fault/inspect.ts';
import { hasLocalStack, origins } from '../fault/origin.ts';
import { type Callee, startStackAt } from '../fault/trace.ts';
import { fill } from '../redact/fill-error.ts';
import { Redactor } from '../redact/index.ts';
import { describe } from '../thrown/describe.ts';
import { blankError, borrowStack, type ErrorMaker } from './blank-error.ts';

/** What `toError` adds to an error that it makes. */
export interface FaultFields<Code extends string = string> {
  code: Code;
  /** A redacted copy, without the secret keys. */
  context: Record<string, unknown>;
}

/** The error that a fault describes, or that was given in its place. */
function nativeOf(value: unknown): Error | undefined {
  if (isError(value)) return value;
  return isFault(value) ? origins.get(value) : undefined;
}

/** `toError`, with a stack that starts at the caller of `callee`. */
export function errorFor(value: unknown, callee: Callee, as?: ErrorMaker): Error {
  const native = nativeOf(value);
  // An arrow function has no instances, and `instanceof` throws on it.
  if (native && (!as || (as.prototype && native instanceof as))) return native;
  const fault = describe(value);
  const redactor = new Redactor(undefined, 'program');
  const safe = redactor.fault(fault);
  const error = as
    ? blankError(fault, safe, as)
    : (safely(() => blankError(fault, safe), undefined) ?? Error(UNREADABLE));
  fill(error, fault, safe, redactor);
  return tellsWhere(fault, native) ? borrowStack(error, safe) : startStackAt(error, callee);
}

/** Whether the fault knows where it arose in this process, which says more than where it is thrown. */
function tellsWhere(fault: Fault, native: Error | undefined): boolean {
  return !!safely(() => fault.stack) && (!!native || hasLocalStack(fault));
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
  return errorFor(fault, toError, options?.as);
}
