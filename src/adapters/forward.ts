// `route` hands a failure to the framework's error handling, where hooks, other middleware and loggers expect a real,
// unfrozen Error: Hono ignores anything else, and Express takes the string 'route' for an instruction.

import { errorFor } from '../bridge/to-error.ts';
import { put, safely } from '../fault/inspect.ts';
import { origins } from '../fault/origin.ts';
import { type SharedMap, sharedMap } from '../fault/realm.ts';
import { describe } from '../foreign/describe.ts';
import { statusOf } from '../foreign/status.ts';
import { deferredError, isRoutineFault } from './deferred-error.ts';

const forwarded: SharedMap<{ failure: unknown }> = /* @__PURE__ */ sharedMap('forwarded');

/** Where a route is declared. That is the stack of its routine failures, for which none is captured. */
export function declarationSite(route: (...args: never) => unknown): Error {
  const site = Error();
  Error.captureStackTrace?.(site, route);
  return site;
}

export function forward(failure: unknown, site?: Error): Error {
  const native = origins.get(failure) ?? failure;
  const usable = safely(() => native instanceof Error && Object.isExtensible(native) && native);
  if (usable) return usable;

  let error: Error;
  if (site && isRoutineFault(native)) error = deferredError(native, site);
  else {
    error = errorFor(describe(native), forward);
    // Error trackers and the frameworks' default handlers go by this.
    put(error, 'statusCode', statusOf(failure), false);
  }
  forwarded.set(error, { failure });
  return error;
}

/** The failure as it was, without the stack that `forward` gave it, which says nothing about where it arose. */
export function unforward(error: unknown): unknown {
  return (forwarded.get(error) ?? { failure: error }).failure;
}
