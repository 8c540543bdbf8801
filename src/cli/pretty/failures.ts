// Finds the faults and errors in one parsed log entry.

import { MALFORMED } from '../../fault/built-in.ts';
import { type Fault, isFault } from '../../fault/fault.ts';
import { type Fields, hasFields } from '../../fault/fields.ts';
import { deserialize } from '../../receive/wire/deserialize.ts';
import { LIMITS } from '../../receive/wire/format.ts';
import { scan } from '../../stack/syntax/scan.ts';
import { FAULT_KEYS } from '../../thrown/own-fields.ts';
import { toCommonKeys } from './dialects.ts';
import { headingOf } from './heading.ts';

export interface Failure {
  /** Where it was in the entry; empty if it is the entry. */
  readonly path: readonly string[];
  readonly fault: Fault;
}

export const LEVEL_KEYS = ['level', 'log.level', 'severity'];
const MAX_DEPTH = 8;
const MAX_FAILURES = 20;

/** Whether an entry's level is below `warn`, in pino's numbers or in words. */
function isRoutine(entry: Fields): boolean {
  const level = LEVEL_KEYS.map((key) => entry[key]).find((value) => value !== undefined);
  if (typeof level === 'number') return level >= 10 && level < 40;
  return typeof level === 'string' && /^(trace|silly|debug|verbose|http|info|notice)$/i.test(level);
}

function isFailure(data: Fields, key: string | undefined, entry: Fields): boolean {
  const { message, stack, code, name, type } = data;
  if (typeof message !== 'string') return false;
  // Ordinary data can have a code, a message and a context too.
  if ('$fault' in data || (isFault(data) && ('traits' in data || !isRoutine(entry)))) return true;
  const isNamed = [code, name, type, stack].some((word) => typeof word === 'string');
  if (isNamed && /^(err|error|exception)$/.test(key ?? '')) return true;
  // A field named `stack` may also be a deployment's.
  return typeof stack === 'string' && (/^\w*Error(:|$)/.test(stack) || scan(stack, message).frames.length > 0);
}

/** Puts back what a logger took away: winston drops an error's name, and pino folds its causes into its stack. */
function restored(data: Fields): Fields {
  if ('$fault' in data || typeof data.stack !== 'string') return data;
  // pino's own serialiser gives a fault the class `Object` and an empty stack.
  if (data.type === 'Object')
    return restored(Object.fromEntries(Object.entries(data).filter(([key]) => key !== 'type')));
  const [stack = '', ...below] = data.stack.split('\ncaused by: ');
  const { name } = headingOf(stack);
  const named = name && !('type' in data) ? { name, ...data } : data;
  if (!below.length || below.length >= LIMITS.links || 'cause' in data) return named;
  const causes = below.map((each) => ({ name: 'Error', ...headingOf(each), stack: each }));
  const [message, suffix] = [`${data.message}`, causes.map((each) => `: ${each.message}`).join('')];
  const cause = causes.reduceRight((inner: Fields, outer) => ({ ...outer, cause: inner }));
  return { ...named, message: message.endsWith(suffix) ? message.slice(0, -suffix.length) : message, stack, cause };
}

/** Undefined for what is over a limit or of a newer format: that is better left as it is. */
function readFailure(data: Fields): Fault | undefined {
  const fault = deserialize(restored(data));
  return fault.code === MALFORMED.code && fault.message !== data.message ? undefined : fault;
}

/** winston makes one object of an entry and its error. The keys that are the error's are taken out of the entry. */
function takeOwn(entry: Fields): Fault | undefined {
  const isMixed = LEVEL_KEYS.some((key) => key in entry) && !('$fault' in entry);
  const isOwn = (key: string): boolean =>
    !isMixed || (FAULT_KEYS.test(key) && key !== 'timestamp') || (key === 'errors' && Array.isArray(entry.errors));
  const keys = Object.keys(entry).filter(
    (key) => isOwn(key) && !(key === 'timestamp' && typeof entry[key] !== 'number'),
  );
  const data = Object.fromEntries(keys.map((key) => [key, entry[key]]));
  // Its handler of uncaught exceptions repeats the stack in the message.
  if (entry.exception === true || entry.rejection === true)
    data.message = `${data.message}`.replace(`\n${data.stack}`, '');
  const fault = readFailure(data);
  if (fault) for (const key of keys) delete entry[key];
  return fault;
}

/** Takes the failures out of an entry, and leaves its other fields there. */
export function takeFailures(entry: Fields): Failure[] {
  toCommonKeys(entry);
  // `winstonFormat` repeats the stack of `err` at the top of the entry, for formats that read it there.
  if (hasFields(entry.err) && '$fault' in entry.err && entry.err.stack === entry.stack) delete entry.stack;
  const own = isFailure(entry, undefined, entry) && takeOwn(entry);
  const found: Failure[] = own ? [{ path: [], fault: own }] : [];
  const search = (parent: Fields, above: readonly string[]): void => {
    for (const [key, data] of Object.entries(parent)) {
      if (!hasFields(data) || found.length >= MAX_FAILURES) continue;
      const path = [...above, key];
      toCommonKeys(data);
      if (isFailure(data, key, entry)) {
        const fault = readFailure(data);
        if (!fault) continue;
        found.push({ path, fault });
        delete parent[key];
      } else if (path.length < MAX_DEPTH) search(data, path);
    }
  };
  search(entry, []);
  return found;
}
