// What `winstonFormat` puts in the place of a fault or an error. Later formats and transports look for an `Error`, and
// read its `stack`, so each stand-in is one. Only its enumerable members are written as JSON.

import { isFault, isPlain } from '../fault/fault.ts';
import { isError, put, safely } from '../fault/inspect.ts';
import { type LoggedFault, toLog, toLogFields } from './to-log.ts';

const standIns: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** An `Error` that reads as the logged fault does, and shows `members` alone. */
export function standIn<Members extends object>(logged: LoggedFault, members: Members): Error & Members {
  const error = Error();
  const hidden = { name: logged.type, message: logged.message, stack: logged.stack, cause: logged.cause };
  for (const [key, value] of Object.entries(hidden)) if (value !== undefined) put(error, key, value, false);
  // Deleting first keeps the members in their order.
  for (const key of Object.keys(members)) Reflect.deleteProperty(error, key);
  standIns.add(error);
  // The error gets every one of the members here.
  return Object.defineProperties(error, Object.getOwnPropertyDescriptors(members)) as Error & Members;
}

/** Whether this format made the value, as it has if it is on both the logger and a transport. */
export function isStandIn(value: unknown): boolean {
  return value instanceof Error && standIns.has(value);
}

/** Whether a value is a fault or an error that is still to be written. */
export function isFailure(value: unknown): value is object {
  return isError(value) ? !isStandIn(value) : isFault(value) && !('$fault' in value);
}

export function holdsFailure(value: unknown, depth = 4): value is object {
  if (typeof value !== 'object' || value === null || depth === 0) return false;
  const inside = (item: unknown): boolean => isFailure(item) || holdsFailure(item, depth - 1);
  return safely(() => (Array.isArray(value) || isPlain(value)) && Object.values(value).some(inside), false);
}

export function loggedError(failure: unknown): Error & LoggedFault {
  const logged = toLog(failure);
  return standIn(logged, logged);
}

/** A value with each fault and error in it as `toLog` writes it. Any other value stays as it is. */
export function convert(value: unknown): unknown {
  if (isFailure(value)) return loggedError(value);
  return holdsFailure(value) ? toLogFields({ value }).value : value;
}
