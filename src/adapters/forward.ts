// `route` hands a failure to the framework's error handling, where hooks, other middleware and loggers expect a real,
// unfrozen Error: Hono ignores anything else, and Express takes the string 'route' for an instruction. Mostly only
// `problemHandler` sees that error, and goes straight back to the failure. So nothing is redacted until it is read.

import type { Fault } from '../fault/fault.ts';
import { put, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { hasLocalStack, origins } from '../fault/origin.ts';
import { type SharedMap, sharedMap } from '../fault/realm.ts';
import { type Callee, startStackAt } from '../fault/trace.ts';
import { describe } from '../foreign/describe.ts';
import { isErrorStatus } from '../foreign/servers.ts';
import { statusOf } from '../foreign/status.ts';
import { LIMITS } from '../receive/wire/format.ts';
import { errorPartsOf } from '../redact/index.ts';
import { blankError, borrowStack, withoutStack } from '../thrown/blank-error.ts';

const forwarded: SharedMap<{ failure: unknown }> = /* @__PURE__ */ sharedMap('forwarded');

/** Where `callee` was called, such as where a route is declared. A failure with no stack of its own gets those frames. */
export function siteOf(callee: Callee): Error {
  return startStackAt(withoutStack(Error, ''), callee);
}

/** What `toError` gives, within the limits of the wire. */
function redactedError(fault: Fault, site: Error): Error {
  const [safe, fill] = errorPartsOf(fault, LIMITS);
  const error = blankError(fault, safe);
  fill(error);
  return borrowStack(
    error,
    safe.stack && hasLocalStack(fault) ? safe : { ...safe, message: '', stack: `${site.stack}` },
  );
}

/** The key of a function that gives the redacted error. A key, unlike a WeakMap, is also found through a prototype. */
const REDACT: symbol = /* @__PURE__ */ Symbol('redact');

function accessor(key: string): [string, PropertyDescriptor] {
  const enumerable = key === 'code' || key === 'context';
  function get(this: Record<symbol, () => unknown>): unknown {
    return read(this[REDACT]?.(), key);
  }
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, key, { value, enumerable, writable: true, configurable: true });
  }
  return [key, { get, set, enumerable, configurable: true }];
}

// All errors share these accessors, which keeps them the same shape for the engine.
const OF_ALL = /* @__PURE__ */ ['stack', 'message', 'context'].map(accessor);
const OF_FOREIGN = /* @__PURE__ */ ['name', 'code'].map(accessor);
const CAUSE = /* @__PURE__ */ accessor('cause');
const MEMBERS = /* @__PURE__ */ accessor('errors');

function lazyError(fault: Fault, site: Error): Error {
  const error = blankError(fault, { ...fault, message: '' });
  // Another library's name and code may quote a secret, as its message may.
  const lazy = [...OF_ALL, ...(fault.name === undefined ? [] : OF_FOREIGN)];
  if ('cause' in fault) lazy.push(CAUSE);
  if (error instanceof AggregateError) lazy.push(MEMBERS);
  for (const [key, descriptor] of lazy) Object.defineProperty(error, key, descriptor);

  let redacted: Error | undefined;
  const redact = (): Error => {
    if (redacted) return redacted;
    redacted = safely(() => redactedError(fault, site)) ?? Error(UNREADABLE);
    // Plain values take the accessors' place, since an inspector shows no accessor's value.
    for (const [key, { get }] of lazy) {
      if (Object.getOwnPropertyDescriptor(error, key)?.get !== get) continue;
      Reflect.defineProperty(error, key, { value: read(redacted, key), writable: true });
    }
    return redacted;
  };
  put(error, REDACT, redact, false);
  return error;
}

export function forward(failure: unknown, site?: Error): Error {
  const native = origins.get(failure) ?? failure;
  const usable = safely(() => native instanceof Error && Object.isExtensible(native) && native);
  if (usable) return usable;

  const frames = site ?? siteOf(forward);
  const error = safely(() => lazyError(describe(native), frames)) ?? Error(UNREADABLE);
  // Error trackers and the frameworks' default handlers go by this.
  if (!isErrorStatus(read(error, 'statusCode'))) put(error, 'statusCode', statusOf(failure), false);
  forwarded.set(error, { failure });
  return error;
}

/** The failure as it was, without the stack that `forward` gave it, which says nothing about where it arose. */
export function unforward(error: unknown): unknown {
  return (forwarded.get(error) ?? { failure: error }).failure;
}
