// The ties between a fault and its native error, which make `fromThrown` and `toError` inverses.
import { type AnyFault, type Fault, isFault } from './fault.ts';
import { read, safely } from './inspect.ts';
import { makerOf, makers } from './maker.ts';
import { type SharedMap, sharedMap } from './realm.ts';
import { localStacks } from './trace.ts';

/** The error that each fault from `fromThrown` describes. */
export const origins: SharedMap<Error> = /* @__PURE__ */ sharedMap('origins');

/** The error that each fault from `restate` says more about. Unlike an origin, it cannot stand in for the fault. */
const restatedErrors: SharedMap<Error> = /* @__PURE__ */ sharedMap('restatedErrors');

/** For a fault that the basic reader has made, and its copies: the error, and the fault as it first was. */
export const sketches: SharedMap<readonly [error: unknown, sketch: Fault]> = /* @__PURE__ */ sharedMap('sketches');

/** The native error that a fault describes, with or without annotations. */
export function errorBehind(fault: AnyFault): Error | undefined {
  return origins.get(fault) ?? restatedErrors.get(fault);
}

/**
 * The key under which an error from `toError` has a function that returns its fault. It is registered so that every
 * copy of this package finds it, and holds a function so that no inspector prints the fault's secrets.
 */
export const CARRIED: symbol = /* @__PURE__ */ Symbol.for('faultline.fault');

export function carriedBy(value: unknown): Fault | undefined {
  const get = read(value, CARRIED);
  if (typeof get !== 'function') return undefined;
  const fault: unknown = safely(() => get());
  return isFault(fault) ? fault : undefined;
}

/** Whether the fault's stack was captured in this process, rather than read from data. */
export function hasLocalStack(fault: AnyFault): boolean {
  return !!(localStacks.get(fault) ?? origins.get(fault));
}

export type Changes = { readonly [Key in keyof AnyFault]?: AnyFault[Key] | undefined };

/** A frozen copy of a fault with some members changed. One set to undefined is left out. */
export function derive<Source extends AnyFault>(fault: Source, changes: Changes): Source {
  const members = Object.entries({ ...fault, ...changes }).filter(([, value]) => value !== undefined);
  const copy = Object.freeze(Object.fromEntries(members));
  if (hasLocalStack(fault) && !changes.stack) localStacks.set(copy, true);
  const sketch = sketches.get(fault);
  if (sketch) sketches.set(copy, sketch);
  // The copy has the members of `fault`; callers keep the code and the context's type.
  return copy as Source;
}

/** `derive`, for a copy that is the same failure in other words: it has the same error behind it, and the same maker. */
export function restate<Source extends AnyFault>(fault: Source, changes: Changes): Source {
  const copy = derive(fault, changes);
  const [error, maker] = [errorBehind(fault), makerOf(fault)];
  if (error) restatedErrors.set(copy, error);
  if (maker) makers.set(copy, maker);
  return copy;
}
