import { put, read, safely, UNREADABLE } from './inspect.ts';

/**
 * Several contexts as one, in which the later value of a key wins. A key that is not enumerable, as those are that an
 * error's `toJSON` leaves out, stays so: a program can read it, and no exit writes it.
 */
export function mergeContexts(contexts: readonly (object | undefined)[]): Record<string, unknown> {
  const merged = {};
  for (const context of contexts) {
    safely(() => {
      for (const [key, { enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(context ?? {})))
        put(merged, key, read(context, key, UNREADABLE), enumerable);
    });
  }
  return merged;
}
