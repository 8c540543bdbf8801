import { type AnyFault, type Fault, isFault } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { makerOf, makers } from '../fault/maker.ts';
import { carriedBy, hasLocalStack } from '../fault/origin.ts';
import { localStacks } from '../fault/trace.ts';
import { Redactor } from './redactor.ts';

/** Whether a value's stack was captured in this process. */
function isLocal(source: unknown): boolean {
  const carried = carriedBy(source);
  if (carried) return read(carried, 'stack') === undefined || hasLocalStack(carried);
  return isError(source) || (isFault(source) && hasLocalStack(source));
}

/**
 * A fault or any thrown value, as a fault whose whole chain is a redacted copy. Each link keeps its name and its stack.
 * Use it wherever a failure leaves by a way that is not this library's own. Never throws.
 * @example
 * Sentry.captureException(toError(redact(fault)));
 */
export function redact<Source>(
  value: Source,
): 0 extends 1 & Source
  ? Fault
  : Source extends Error
    ? Fault
    : Source extends AnyFault
      ? Fault<Source['code']>
      : Fault;
export function redact(value: unknown): Fault {
  const redactor = new Redactor();
  const fault = redactor.fault(value);
  for (const [source, copy] of redactor.copies) if (copy.stack && isLocal(source)) localStacks.set(copy, true);
  const maker = isFault(value) && safely(() => makerOf(value));
  if (maker) makers.set(fault, maker);
  return fault;
}
