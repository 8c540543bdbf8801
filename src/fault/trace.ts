import type { Fault } from './fault.ts';
import { type SharedMap, sharedMap } from './realm.ts';

/** Any function, as the place where a stack starts. */
export type Callee = (...args: never) => unknown;

/** What the whole process may switch on. Each feature sets its own member, so that unused ones are not bundled. */
export const hooks: {
  tracing?: boolean;
  /** While set, stacks start at this function's caller. */
  boundary?: Callee | undefined;
  notify?: ((fault: Fault) => void) | undefined;
} = {};

/** Faults whose stack was captured in this process. Only such a stack may lead to a file being read. */
export const localStacks: SharedMap<true> = /* @__PURE__ */ sharedMap('localStacks');

/**
 * Gives every new fault a stack and a timestamp, or stops doing so. `FAULTLINE_TRACE=1` switches it on from the start.
 * @example
 * setTracing(process.env.NODE_ENV !== 'production');
 */
export function setTracing(on: boolean): void {
  hooks.tracing = on;
}

export function tracingFromEnvironment(): boolean {
  try {
    return process.env.FAULTLINE_TRACE === '1';
  } catch {
    // There is no `process`, or Deno refused.
    return false;
  }
}

/** Makes the error's stack start at the caller of `callee`, where the engine can. */
export function startStackAt<Target extends Error>(error: Target, callee: Callee): Target {
  Error.captureStackTrace?.(error, hooks.boundary ?? callee);
  return error;
}
