// What a promise, an iterator or a stream gives after its handler has returned.

import { isThenable } from '../bridge/outcome.ts';
import { hasMethod, read, safely, tagOf } from '../fault/inspect.ts';

type Convert = (value: unknown) => unknown;
type Each = (item: unknown, isLast: boolean) => unknown;
type Step = IteratorResult<unknown, unknown>;
type AnyIterator = Iterator<unknown, unknown, unknown> | AsyncIterator<unknown, unknown, unknown>;

/** A promise that nobody may come to await must not end the process when it rejects. */
export function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

export function isIterator(value: unknown): value is AnyIterator {
  return hasMethod(value, 'next') && (hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator));
}

/** The same object but for some members, since what can be iterated may be much else, such as a page of an SDK. */
export function overriding(source: object, members: object): object {
  // A Proxy must repeat the members of a frozen target.
  return new Proxy(Object.isFrozen(source) ? { ...source } : source, {
    has: (_, key) => key in source,
    get(_, key): unknown {
      if (Object.hasOwn(members, key)) return read(members, key);
      const member: unknown = Reflect.get(source, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(source) : member;
    },
  });
}

/** A promise or another thenable whose value has been through `each`. */
export function mapPromise(source: PromiseLike<unknown>, each: Convert): object {
  let mapped: Promise<unknown> | undefined;
  const start = (): Promise<unknown> => (mapped ??= handled(Promise.resolve(source).then(each)));
  // The name is that of a promise of any realm.
  if (source.constructor?.name === 'Promise' && Object.keys(source).length === 0) return start();
  // Any other has members to keep, such as `abort`, and may be a query that `then` would start.
  const methods = (['then', 'catch', 'finally'] as const).filter((name) => name in source);
  const later = methods.map((name) => [name, (...args: unknown[]) => Reflect.apply(start()[name], start(), args)]);
  return overriding(source, Object.fromEntries(later));
}

/** It is no generator, whose `return` would wait for the next item before it reached the source. */
function mapIterator(source: AnyIterator, each: Each, onThrown: Convert): object {
  const end = (failure: unknown): never => {
    safely(() => handled(Promise.resolve(source.return?.())));
    throw failure;
  };
  const mapStep = async (step: Step): Promise<object> => ({ ...step, value: await each(step.value, !!step.done) });
  const next = (...args: [] | [unknown]): unknown => {
    const step = source.next(...args);
    if (isThenable(step)) {
      return Promise.resolve(step).then(
        (given) => mapStep(given).catch(end),
        (thrown: unknown) => Promise.reject(onThrown(thrown)),
      );
    }
    try {
      return { ...step, value: each(step.value, !!step.done) };
    } catch (failure) {
      return end(failure);
    }
  };
  const key = hasMethod(source, Symbol.iterator) ? Symbol.iterator : Symbol.asyncIterator;
  const mapped: object = overriding(source, { next, [key]: () => mapped });
  return mapped;
}

/** A real stream, since the platform takes no stand-in for one. It reads nothing until it is read. */
function mapWebStream(source: ReadableStream<unknown>, each: Each, onThrown: Convert): ReadableStream<unknown> {
  const givesBytes = safely(() => source.getReader({ mode: 'byob' }).releaseLock() === undefined);
  if (givesBytes || source.locked) return source;
  let reader: ReadableStreamDefaultReader<unknown> | undefined;
  const cancel = (reason?: unknown): Promise<void> => (reader ?? source).cancel(reason);
  const pull = async (controller: ReadableStreamDefaultController<unknown>): Promise<void> => {
    reader ??= source.getReader();
    const { done, value } = await reader.read().catch((thrown: unknown) => Promise.reject(onThrown(thrown)));
    try {
      if (done) controller.close();
      else controller.enqueue(await each(value, false));
    } catch (failure) {
      handled(cancel());
      throw failure;
    }
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/**
 * An iterator or a stream whose items, and last value, have been through `each`. If that throws, the source is closed.
 * `onThrown` gives the error for one of the source's own. Any other value is itself.
 */
export function mapStream(value: unknown, each: Each, onThrown: Convert = (thrown) => thrown): unknown {
  if (typeof value !== 'object' || value === null || read(value, 'readableObjectMode') === false) return value;
  // The tag is that of a web stream of any realm.
  if (tagOf(value) === 'ReadableStream') return mapWebStream(value as ReadableStream, each, onThrown);
  const iterate = read(value, Symbol.asyncIterator);
  if (isIterator(value) && !iterate) return mapIterator(value, each, onThrown);
  if (typeof iterate !== 'function') return value;
  return overriding(value, {
    ...(isIterator(value) && { next: read(mapIterator(value, each, onThrown), 'next') }),
    [Symbol.asyncIterator]: () => mapIterator(iterate.call(value), each, onThrown),
  });
}
