// Ways to look at a value that may fight back with getters, proxies or a foreign realm.

export const UNREADABLE = '[unreadable]';

/** A property, or `fallback` if reading it throws. */
export function read(value: unknown, key: PropertyKey, fallback?: unknown): unknown {
  try {
    // Any value can be indexed; null and undefined are stepped over.
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return fallback;
  }
}

/** A property that is a string, or else an empty one. */
export function textAt(value: unknown, key: string): string {
  const text = read(value, key);
  return typeof text === 'string' ? text : '';
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof read(value, key) === 'function';
}

/** What `body` returns, or `fallback` if it throws. */
export function safely<Value, Fallback = undefined>(body: () => Value, fallback?: Fallback): Value | Fallback {
  try {
    return body();
  } catch {
    // Left out, `fallback` is undefined, which is also its default type.
    return fallback as Fallback;
  }
}

/** The built-in kind of a value, such as `Date`, whichever realm made it. Throws on a revoked Proxy. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is a native error of any realm. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value));
  } catch {
    return false;
  }
}

/** Sets an own key, even `__proto__`. */
export function put(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  // Plain assignment is much faster, and right for every key that is not inherited. Any object takes any key.
  if (enumerable && !(key in target)) (target as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
