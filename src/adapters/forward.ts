// `route` hands a failure to the framework's error handling, where hooks, other middleware and loggers expect a real,
// unfrozen Error: Hono ignores anything else, and Express takes the string 'route' for an instruction.

import { statusOf } from '../bridge/status.ts';
import { errorFor } from '../bridge/to-error.ts';
import { put, safely } from '../fault/inspect.ts';
import { origins } from '../fault/origin.ts';
import { describe } from '../foreign/describe.ts';

const forwarded: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();

export function forward(failure: unknown): Error {
  const native: unknown = origins.get(Object(failure)) ?? failure;
  const usable = safely(() => native instanceof Error && Object.isExtensible(native) && native);
  if (usable) return usable;
  const error = errorFor(describe(native), forward);
  // Error trackers and the frameworks' default handlers go by this.
  put(error, 'statusCode', statusOf(failure), false);
  forwarded.set(error, failure);
  return error;
}

/** The failure as it was, without the stack that `forward` gave it, which says nothing about where it arose. */
export function unforward(error: unknown): unknown {
  return forwarded.has(Object(error)) ? forwarded.get(Object(error)) : error;
}
