// The Results that a procedure gives after it has returned: in a stream, a subscription or a deferred promise.

import { type Observable, observable } from '@trpc/server/observable';
import { hasMethod, read } from '../fault/inspect.ts';
import { arrived, type Deferred } from '../http/deferred.ts';
import { opened } from '../http/ok-value.ts';

/** The value of an item that may be a Result, inside or outside of `tracked`. */
export function openItem(given: unknown): unknown {
  const item = opened('resolver', given);
  // By shape, since each copy of tRPC marks the envelope with a symbol of its own.
  const isTracked = Array.isArray(item) && item.length === 3 && typeof item[2] === 'symbol';
  return isTracked ? [item[0], opened('resolver', item[1]), item[2]] : item;
}

/** Whether tRPC will subscribe to the value of a resolver that had these options. */
export function isObserved(value: unknown, options: unknown): value is Observable<unknown, unknown> {
  return read(options, 'type') === 'subscription' && hasMethod(value, 'subscribe');
}

export function openObservable(source: Observable<unknown, unknown>, deferred: Deferred): Observable<unknown, unknown> {
  return observable((observer) =>
    source.subscribe({
      next(item): void {
        try {
          observer.next(arrived(item, deferred));
        } catch (error) {
          observer.error(error);
        }
      },
      error: (error) => observer.error(error),
      complete: () => observer.complete(),
    }),
  );
}
