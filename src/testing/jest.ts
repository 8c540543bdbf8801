// Jest answers this import itself, so it works whether or not the package is installed.
import { expect } from '@jest/globals';
import { read } from '../fault/inspect.ts';
import { COMPARISONS, safeMessage } from './comparisons.ts';
import { matchers, type ResultMatchers } from './matchers.ts';
import type { Verdict } from './runner.ts';
import { refuseUnawaited } from './unawaited.ts';

// For the `expect` that `@jest/globals` exports.
declare module 'expect' {
  interface Matchers<R> extends ResultMatchers<R> {}
  interface AsymmetricMatchers extends ResultMatchers<{ asymmetricMatch(other: unknown): boolean }> {}
}

// For the global `expect` of `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R> extends ResultMatchers<R> {}
    interface Expect extends ResultMatchers<unknown> {}
    interface InverseAsymmetricMatchers extends ResultMatchers<unknown> {}
  }
}

expect.extend(matchers);
expect.addEqualityTesters([refuseUnawaited]);

type Matcher = (this: { isNot?: boolean }, subject: unknown, ...args: unknown[]) => Verdict;

// Jest keeps its own matchers under this key, which is how all its copies share them.
const registry = (read(read(globalThis, Symbol.for('$$jest-matchers-object')), 'matchers') ?? {}) as Record<
  string,
  Matcher
>;

for (const [name, original] of Object.entries(registry).filter(([key]) => COMPARISONS.test(key))) {
  const redacting: Matcher = function (subject, ...args) {
    const verdict = original.call(this, subject, ...args);
    const message = verdict.pass === !!this.isNot && safeMessage(this.isNot ? `not.${name}` : name, subject, args);
    return message ? { pass: verdict.pass, message: () => message } : verdict;
  };
  // With the mark by which Jest knows its own.
  registry[name] = Object.defineProperties(redacting, Object.getOwnPropertyDescriptors(original));
}
