// tRPC and React send a promise or a stream, also under a key of the value, and later what it gives.
import { isPlain } from '../fault/fault.ts';
import { read, safely, tagOf } from '../fault/inspect.ts';
import { refuseFailures } from './ok-value.ts';
import { handled, mapStream } from './streams.ts';

export interface Deferred {
  /** What to send for an item that arrives later. The default is the item. */
  readonly open?: (item: unknown) => unknown;
  /** The error with which a promise or a stream fails, for an item that cannot be sent. */
  readonly errorFor: (failure: unknown) => unknown;
}

/** What to send for an item that has arrived. Throws what `errorFor` gives. */
export function arrived(item: unknown, deferred: Deferred): unknown {
  try {
    return sendable(deferred.open ? deferred.open(item) : item, deferred);
  } catch (failure) {
    throw deferred.errorFor(failure);
  }
}

/** A value that holds no failure, and will give none. It is the same value unless a part of it comes later. */
export function sendable(value: unknown, deferred: Deferred): unknown {
  refuseFailures(value);
  const each = (item: unknown): unknown => arrived(item, deferred);
  const watch = (part: unknown): unknown =>
    safely(() => {
      if (typeof part !== 'object') return part;
      // The tag is that of a promise of any realm. Other thenables, such as a query, would be started by `then`.
      return tagOf(part) === 'Promise' ? handled((part as Promise<unknown>).then(each)) : mapStream(part, each);
    }, part);

  const whole = watch(value);
  if (typeof value !== 'object' || !value || whole !== value || !safely(() => isPlain(value))) return whole;
  const changed = Object.keys(value).flatMap((key) => {
    const part = read(value, key);
    const watched = watch(part);
    return Object.is(watched, part) ? [] : [[key, watched]];
  });
  return changed.length > 0 ? { ...value, ...Object.fromEntries(changed) } : value;
}
