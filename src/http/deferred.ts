// tRPC and React send a promise or a stream that is in the value, and later what it gives.

import { isThenable } from '../bridge/outcome.ts';
import { isPlain } from '../fault/fault.ts';
import { hasMethod, read, safely } from '../fault/inspect.ts';
import { refuseFailures } from './ok-value.ts';
import { isIterator, mapPromise, mapStream } from './streams.ts';

export interface Deferred {
  /** What to send for an item that arrives later. The default is the item. */
  readonly open?: (item: unknown) => unknown;
  /** How many levels below the value the framework still sends a promise or a stream. */
  readonly depth: number;
  /** The error with which a promise or a stream fails, for an item that cannot be sent. */
  readonly errorFor: (failure: unknown) => unknown;
}

/** What is sent for each promise, whose value may lead back to it. */
type Promises = WeakMap<object, object>;

/** What to send for an item that has arrived. Throws what `errorFor` gives. */
export function arrived(item: unknown, deferred: Deferred, promises?: Promises): unknown {
  try {
    return sendable(deferred.open ? deferred.open(item) : item, deferred, promises);
  } catch (failure) {
    throw deferred.errorFor(failure);
  }
}

/** A value that holds no failure, and will give none. It is the same value unless a part of it comes later. */
export function sendable(value: unknown, deferred: Deferred, promises: Promises = new WeakMap()): unknown {
  let hasLaterPart = false;
  refuseFailures(value, (part) => {
    hasLaterPart ||= isThenable(part) || isIterator(part) || hasMethod(part, Symbol.asyncIterator);
  });
  if (!hasLaterPart) return value;

  const each = (item: unknown): unknown => arrived(item, deferred, promises);
  const watched = new Map<object, unknown>();
  const watch = (part: unknown, depth: number): unknown => {
    if (typeof part !== 'object' || !part) return part;
    if (isThenable(part) && !promises.has(part)) promises.set(part, mapPromise(part, each));
    const later = promises.get(part) ?? mapStream(part, each);
    if (later !== part || depth === 0 || !(Array.isArray(part) || isPlain(part))) return later;
    if (watched.has(part)) return watched.get(part);
    watched.set(part, part);
    const changes = Object.keys(part).flatMap((key) => {
      const member = read(part, key);
      const sent = safely(() => watch(member, depth - 1), member);
      return Object.is(sent, member) ? [] : [[key, sent]];
    });
    if (changes.length === 0) return part;
    const changed = Object.fromEntries(changes);
    watched.set(part, Array.isArray(part) ? Object.assign([...part], changed) : { ...part, ...changed });
    return watched.get(part);
  };
  return safely(() => watch(value, deferred.depth), value);
}
