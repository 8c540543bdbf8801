// The error for one fault, before it has a context, a cause or a stack.
import type { Fault } from '../fault/fault.ts';
import { isError, put, read } from '../fault/inspect.ts';
import { CARRIED } from '../fault/origin.ts';
import { namesOf } from '../thrown/stated.ts';

type ErrorClass = new (message: string) => Error;

/** A class, or a function that returns an error. */
export type ErrorMaker = ErrorClass | ((message: string) => Error);

// Registered, so that every copy of this package knows such an error.
const BORROWED: symbol = /* @__PURE__ */ Symbol.for('faultline.borrowedStack');
const BUILT_IN = /^(?:Type|Range|Syntax|Reference|Eval|URI|Aggregate)Error$/;

function construct(Class: ErrorClass, message: string): Error {
  // AggregateError takes its members first.
  return new Class(Class.name === 'AggregateError' ? '' : message);
}

/** Capturing a stack is most of what an error costs, and this one's is about to be replaced. */
function withoutStack(Class: ErrorClass, message: string): Error {
  const limit = Error.stackTraceLimit;
  // An engine with no such limit, or a frozen `Error`, captures the stack after all.
  const isLowered =
    typeof limit === 'number' && 'captureStackTrace' in Error && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return construct(Class, message);
  } finally {
    if (isLowered) Error.stackTraceLimit = limit;
  }
}

function madeBy(as: ErrorMaker, message: string): Error {
  if (typeof as !== 'function')
    throw TypeError(`toError: as is of type ${typeof as}. Give a class, or (message) => error`);
  // Only a function with a prototype is surely a class. `new` also gives what an ordinary function returns.
  const error: unknown = as.prototype ? construct(as as ErrorClass, message) : callOrConstruct(as, message);
  if (typeof error === 'object' && error && (as.prototype || isError(error))) return error as Error;
  throw TypeError('toError: the function given for as returned no error. Give a class, or (message) => error');
}

/** A bound class has no prototype either. `Reflect.construct` tests for a constructor without running it. */
function callOrConstruct(as: ErrorMaker, message: string): unknown {
  try {
    Reflect.construct(Object, [], as);
  } catch {
    return Reflect.apply(as, undefined, [message]);
  }
  return Reflect.construct(as, [message]);
}

/** `safe` is the redacted copy of `fault`. */
export function blankError(fault: Fault, safe: Fault, as?: ErrorMaker): Error {
  const { code, message, traits } = safe;
  const name = `${traits?.errorName ?? safe.name ?? code}`;
  const builtIn = [name, ...(traits?.errorName ? [] : namesOf(fault))].find((each) => BUILT_IN.test(each));
  // Every name that the pattern admits is a global error class.
  const Class = ((builtIn && read(globalThis, builtIn)) || Error) as ErrorClass;
  const error = as ? madeBy(as, message) : withoutStack(Class, message);
  if (error.message !== message) put(error, 'message', message, false);
  if (!as && error.name !== name) put(error, 'name', name, false);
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
