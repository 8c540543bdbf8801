// A search through all that a serialiser would write of a value.

import { isPlain } from '../fault/fault.ts';
import { hasMethod, read, tagOf } from '../fault/inspect.ts';

/** No serialiser goes this deep, and a getter can make up levels for ever. */
const MAX_DEPTH = 100_000;

/** Remembering objects is most of a search's cost, so it starts only where a value may have cycles or shared parts. */
const TREE = { depth: 16, members: 2_000_000 };

/** Streams, replies and observables are no data, and their fields lead to the whole server. */
function isLive(value: object): boolean {
  if (hasMethod(value, 'pipe')) return hasMethod(value, 'on') || hasMethod(value, 'subscribe');
  return hasMethod(value, 'then') || (hasMethod(value, 'next') && hasMethod(value, Symbol.asyncIterator));
}

function membersOf(value: object): readonly unknown[] {
  if (ArrayBuffer.isView(value) || value instanceof Date) return [];
  const toJSON = read(value, 'toJSON');
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (data !== value) return [data];
  if (Array.isArray(value)) return value;
  if (!isPlain(value)) {
    // The tag is that of a collection of any realm.
    if (/^(Map|Set)$/.test(tagOf(value))) return [...(value as Iterable<unknown>)];
    if (isLive(value)) return [];
  }
  return Object.keys(value).map((key) => read(value, key));
}

/**
 * The first thing that `pick` makes of an object in `root`. It may be given an object more than once, but not over
 * searches that share `seen`. Throws on a value without end.
 */
export function search<Found>(
  root: unknown,
  pick: (each: object) => Found | undefined,
  seen?: Set<object>,
): Found | undefined {
  const pending: object[] = [];
  const depths: number[] = [];
  let count = 0;
  const add = (value: unknown, depth: number): void => {
    if (++count > TREE.members || depth > TREE.depth) seen ??= new Set();
    if (typeof value !== 'object' || value === null || seen?.has(value)) return;
    seen?.add(value);
    pending.push(value);
    depths.push(depth);
  };
  add(root, 0);
  for (let value = pending.pop(); value; value = pending.pop()) {
    const depth = depths.pop() ?? 0;
    if (depth > MAX_DEPTH) throw RangeError('The value is nested too deeply to be sent');
    const found = pick(value);
    if (found !== undefined) return found;
    try {
      for (const member of membersOf(value)) add(member, depth + 1);
    } catch {
      // What cannot be read cannot be sent either.
    }
  }
  return undefined;
}
