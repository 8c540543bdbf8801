// What `winstonFormat` puts in the place of a fault or an error. Later formats and transports look for an `Error`, and
// read its `stack`, so it is one. Only its enumerable members are written as JSON.

import { isFault, isPlain } from '../fault/fault.ts';
import { hasMethod, isError, put, safely } from '../fault/inspect.ts';
import { type SharedMap, sharedMap } from '../fault/realm.ts';
import { summaryOf } from '../foreign/live.ts';
import { isStrict } from '../redact/index.ts';
import { Entry, type LoggedFault } from './to-log.ts';

const written: SharedMap<true> = /* @__PURE__ */ sharedMap('winstonErrors');

/** An `Error` that reads as the logged fault does, and shows `members` alone. */
export function errorShowing<Members extends object>(logged: LoggedFault, members: Members): Error & Members {
  const error = Error();
  const hidden = { name: logged.type, message: logged.message, stack: logged.stack, cause: logged.cause };
  for (const [key, value] of Object.entries(hidden)) if (value !== undefined) put(error, key, value, false);
  // Deleting first keeps the members in their order.
  for (const key of Object.keys(members)) Reflect.deleteProperty(error, key);
  written.set(error, true);
  // The error gets every one of the members here.
  return Object.defineProperties(error, Object.getOwnPropertyDescriptors(members)) as Error & Members;
}

/** Whether this format made the value, as it has if it is on both the logger and a transport. */
export function isWrittenError(value: unknown): boolean {
  return !!written.get(value);
}

/** Whether a value is a fault or an error that is still to be written. */
export function isFailure(value: unknown): value is object {
  return isError(value) ? !isWrittenError(value) : isFault(value) && !('$fault' in value);
}

/** Other instances are looked into only in strict mode, since they may be vast. */
function valuesIn(object: object): unknown[] {
  const isData = Array.isArray(object) || isPlain(object) || hasMethod(object, 'isErr');
  if (!isData && (!isStrict() || ArrayBuffer.isView(object) || summaryOf(object))) return [];
  return object instanceof Map || object instanceof Set ? [...object.values()] : Object.values(object);
}

/** Whether there is a failure within four levels, or a hundred in strict mode. An object that many share is looked into once. */
export function holdsFailure(value: unknown): value is object {
  const met = new Set<unknown>();
  let level = [value];
  // A getter can make up levels for ever.
  const levels = isStrict() ? 100 : 4;
  for (let depth = 0; depth < levels && level.length > 0 && (depth < 4 || met.size < 100_000); depth++) {
    level = level.flatMap((item) => {
      if (typeof item !== 'object' || !item || met.has(item)) return [];
      met.add(item);
      return safely(() => valuesIn(item), []);
    });
    if (level.some(isFailure)) return true;
  }
  // In strict mode, what was not looked into is taken to hold one.
  return isStrict() && level.length > 0;
}

/** Writes the parts of one entry. Each part loses the secrets of every failure in the entry. */
export interface Parts {
  failure(value: unknown): Error & LoggedFault;
  text(text: string): string;
  /** The value of a member of the entry. Its key can mark it as a credential. */
  member(key: string, value: unknown): unknown;
  fields(fields: object): object;
}

/** Undefined if none of an entry's values is or holds a failure. */
export function partsFor(values: readonly unknown[]): Parts | undefined {
  const holders = values.filter((value) => isFailure(value) || holdsFailure(value));
  if (holders.length === 0) return undefined;
  const first = holders.find(isFailure);
  const entry = new Entry(first);
  // The others are read before anything is written, since an earlier part may quote the secret of a later one.
  for (const holder of holders) if (holder !== first) entry.fields({ holder });

  const failure = (value: unknown): Error & LoggedFault => {
    // Among fields, a failure is written as `toLog` writes it, but with no `stack` unless it has one.
    const logged = value === first ? entry.err : (entry.fields({ value }).value as LoggedFault);
    logged.stack ??= '';
    return errorShowing(logged, logged);
  };
  return {
    failure,
    text: (text) => entry.text(text),
    member: (key, value) => (isFailure(value) ? failure(value) : entry.fields({ [key]: value })[key]),
    fields: (fields) => entry.fields(fields),
  };
}
