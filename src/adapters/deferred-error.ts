// A 4xx is everyday traffic, and mostly only `problemHandler` sees its error, which goes straight back to the fault.
// So that error's redacted message, its copy of the context and its stack are made when somebody first reads one.

import { errorFor } from '../bridge/to-error.ts';
import { type Fault, isFault } from '../fault/fault.ts';
import { put, read, safely } from '../fault/inspect.ts';
import { CARRIED } from '../fault/origin.ts';

/** Whether a value is a fault with a 4xx status, whose error is a plain `Error` with no stack of its own. */
export function isRoutineFault(value: unknown): value is Fault {
  return safely(() => {
    if (!isFault(value) || value.name || value.stack || value.traits?.errorName) return false;
    const status = value.traits?.status;
    return Number.isInteger(status) && Number(status) >= 400 && Number(status) < 500;
  }, false);
}

function errorWithoutStack(): Error {
  const limit = Error.stackTraceLimit;
  // With no limit at all, V8 does not even begin a stack. `Reflect.set` does not throw where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', undefined);
  const error = Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return error;
}

function framesOf({ stack = '' }: Error): string {
  const headingEnd = stack.indexOf('\n');
  return headingEnd < 0 ? '' : stack.slice(headingEnd);
}

function completeError(fault: Fault, site: Error): Error {
  const error = errorFor(fault, completeError);
  put(error, 'stack', `${error}${framesOf(site)}`, false);
  return error;
}

/** The key of a function that gives the complete error. A key, unlike a WeakMap, is also found through a prototype. */
const COMPLETE: symbol = /* @__PURE__ */ Symbol('complete');

// All errors share these accessors, which keeps them the same shape for the engine.
function accessor(key: string, enumerable: boolean): PropertyDescriptor {
  const complete = (error: unknown): unknown => {
    const make = read(error, COMPLETE);
    return typeof make === 'function' ? make() : undefined;
  };
  return {
    configurable: true,
    enumerable,
    get(this: object): unknown {
      return read(complete(this), key);
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, key, { value, enumerable, writable: true, configurable: true });
    },
  };
}

const DEFERRED = {
  stack: /* @__PURE__ */ accessor('stack', false),
  message: /* @__PURE__ */ accessor('message', false),
  context: /* @__PURE__ */ accessor('context', true),
  cause: /* @__PURE__ */ accessor('cause', false),
};

/** What `toError` would give for a routine fault, with the frames of `site`. */
export function deferredError(fault: Fault, site: Error): Error {
  const error = errorWithoutStack();
  let whole: Error | undefined;
  const complete = (): Error => {
    if (whole) return whole;
    whole = completeError(fault, site);
    // Plain values take the accessors' place, since an inspector shows no accessor's value.
    for (const [key, { get, enumerable }] of Object.entries(DEFERRED)) {
      if (Object.getOwnPropertyDescriptor(error, key)?.get !== get) continue;
      Reflect.defineProperty(error, key, { value: read(whole, key), enumerable: enumerable === true, writable: true });
    }
    return whole;
  };

  Object.defineProperty(error, 'stack', DEFERRED.stack);
  Object.defineProperty(error, 'message', DEFERRED.message);
  put(error, 'name', fault.code, false);
  put(error, 'code', fault.code);
  Object.defineProperty(error, 'context', DEFERRED.context);
  if ('cause' in fault) Object.defineProperty(error, 'cause', DEFERRED.cause);
  put(error, 'statusCode', fault.traits?.status, false);
  put(error, CARRIED, () => fault, false);
  put(error, COMPLETE, complete, false);
  return error;
}
