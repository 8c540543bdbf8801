import { isFault } from './fault.ts';
import { read, safely, tagOf } from './inspect.ts';

/** What kind of thing a value is, such as `a promise`. Never its content, which could be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (isFault(value)) return 'a fault';
  if (read(value, 'then')) return 'a promise';
  if (read(value, 'isOk')) return 'a Result';
  const tag = safely(() => tagOf(value), 'Object');
  // A built-in such as a Map goes by its name, and all else by a plain word.
  const kind = typeof value !== 'object' ? typeof value : tag.replace(/^(Object|Array)$/, (name) => name.toLowerCase());
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** The error for a call that cannot work. It names the function, what it was given, and the right call. */
export function misuse(caller: string, wanted: string, given: unknown, rightCall: string): TypeError {
  return TypeError(`${caller}() expected ${wanted}, but got ${kindOf(given)}. Write ${rightCall}`);
}

export function requireFunction(caller: string, given: unknown, rightCall: string): void {
  if (typeof given !== 'function') throw misuse(caller, 'a function', given, rightCall);
}
