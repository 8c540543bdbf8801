// What every `route` does with the Result of its handler.

import { isResult } from '../bridge/is-result.ts';
import { hasMethod, read, tagOf } from '../fault/inspect.ts';
import { kindOf } from '../fault/misuse.ts';
import { refuseFailures, valueOfOk } from './ok-value.ts';
import { isIterator } from './streams.ts';

type HeaderMap = Readonly<Record<string, string>>;

export interface RouteOptions<Value = unknown> {
  /** The status of an Ok, from 200 to 399. The default is 200, or 204 for `ok(undefined)`. */
  readonly status?: number | undefined;
  /** The headers of an Ok, or a function that makes them from its value. */
  readonly headers?: HeaderMap | ((value: Value) => HeaderMap) | undefined;
}

export function checkRoute({ status = 200 }: RouteOptions<never> = {}): void {
  if (Number.isInteger(status) && status >= 200 && status < 400) return;
  throw TypeError(`${status} is no status for an Ok: use one from 200 to 399, and give a failure's to its definition`);
}

export function routeValue(returned: unknown): unknown {
  if (isResult(returned)) return valueOfOk('route', returned);
  throw TypeError(
    `A route must return a Result, not ${kindOf(returned)}: return ok(value), ok(undefined) or err(fault)`,
  );
}

/** The bytes of a Buffer or another view, which are sent as they are, as Fastify does. */
export function bytesOf(value: unknown): Uint8Array<ArrayBuffer> | undefined {
  if (!ArrayBuffer.isView(value) || !(value.buffer instanceof ArrayBuffer)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** The JSON of `ids.map(async …)` is `[{}]`, whatever became of each call. */
export function refusePromises(list: object): void {
  if (Array.isArray(list) && list.some((item) => item instanceof Promise)) {
    throw TypeError('JSON cannot hold a list of promises. Wait for them, as with allAsync');
  }
}

/** Throws on a value whose JSON would show a failure, or drop one along with all else that comes later. */
export function requireJson(value: unknown): void {
  refuseFailures(value, refusePromises);
  // A page of an SDK can be iterated too, but has data of its own.
  const isOnlyIterable = hasMethod(value, Symbol.asyncIterator) && Object.keys(Object(value)).length === 0;
  const isStream = isIterator(value) || hasMethod(value, 'getReader') || read(value, 'readableObjectMode') === true;
  if ((isStream || isOnlyIterable || tagOf(value) === 'Promise') && !hasMethod(value, 'toJSON')) {
    throw TypeError('JSON cannot hold an iterator, a stream or a promise. Return an Ok of what it gives');
  }
}

export interface Success {
  readonly status: number;
  readonly headers: HeaderMap;
  readonly hasBody: boolean;
}

/** `current` is the status that the handler has set through its framework, which is 200 if it has set none. */
export function success(value: unknown, current: number, options: RouteOptions<never> = {}): Success {
  const status = current !== 200 ? current : (options.status ?? (value === undefined ? 204 : 200));
  // Each public signature ties the function's parameter to the Ok type.
  const headers = typeof options.headers === 'function' ? options.headers(value as never) : (options.headers ?? {});
  return { status, headers, hasBody: value !== undefined && ![204, 205, 304].includes(status) };
}
