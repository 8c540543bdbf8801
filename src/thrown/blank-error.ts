// The error for one fault, before it has a context, a cause or a stack.

import { namesOf } from '#reader';
import type { Fault } from '../fault/fault.ts';
import { put, read } from '../fault/inspect.ts';
import { CARRIED } from '../fault/origin.ts';

export type ErrorClass = new (message: string) => Error;

// Registered, so that every copy of this package knows such an error.
const BORROWED: symbol = /* @__PURE__ */ Symbol.for('faultline.borrowedStack');
const BUILT_IN = /^(?:Type|Range|Syntax|Reference|Eval|URI|Aggregate)Error$/;

export function construct(Class: ErrorClass, message: string): Error {
  // AggregateError takes its members first.
  return new Class(Class.name === 'AggregateError' ? '' : message);
}

/** Capturing a stack is most of what an error costs, and this one's is about to be replaced. */
export function withoutStack(Class: ErrorClass, message: string): Error {
  const limit = Error.stackTraceLimit;
  // With no limit at all, V8 does not even begin a stack. An engine that cannot capture one later must do so now, and
  // `Reflect.set` does not throw where the built-ins are frozen.
  const isLowered = limit && 'captureStackTrace' in Error && Reflect.set(Error, 'stackTraceLimit', undefined);
  const error = construct(Class, message);
  if (isLowered) Error.stackTraceLimit = limit;
  return error;
}

/** `safe` is the redacted copy of `fault`. */
export function blankError(fault: Fault, safe: Fault, make?: (message: string) => Error): Error {
  const { code, message, traits } = safe;
  const name = `${traits?.errorName ?? safe.name ?? code}`;
  const builtIn = [name, ...(traits?.errorName ? [] : namesOf(fault))].find((each) => BUILT_IN.test(each));
  // Every name that the pattern admits is a global error class.
  const Class = ((builtIn && read(globalThis, builtIn)) || Error) as ErrorClass;
  const error = make ? make(message) : withoutStack(Class, message);
  if (error.message !== message) put(error, 'message', message, false);
  if (!make && error.name !== name) put(error, 'name', name, false);
  put(error, 'code', code);
  put(error, CARRIED, () => fault, false);
  // Error trackers and the frameworks' own handlers tell a client's mistake from a crash by this.
  if (traits?.status && !('statusCode' in error)) put(error, 'statusCode', traits.status, false);
  return error;
}

/** Gives the error the stack of its redacted fault, in place of one that starts where it is made. */
export function borrowStack(error: Error, safe: Fault): Error {
  put(error, 'stack', stackFor(error, safe), false);
  put(error, BORROWED, true, false);
  return error;
}

export function hasBorrowedStack(error: unknown): boolean {
  return read(error, BORROWED) === true;
}

/** The fault's frames under the error's own heading, which is what Node prints of it. */
function stackFor(error: Error, { stack = '', message }: Fault): string {
  const heading = Error.prototype.toString.call(error);
  const quoted = message ? stack.indexOf(message) : -1;
  const frames = stack.indexOf('\n    at ', quoted >= 0 && quoted < 200 ? quoted + message.length : 0);
  // Firefox and Safari write no heading.
  return frames < 0 ? stack || heading : heading + stack.slice(frames);
}
