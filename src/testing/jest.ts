// Jest answers this import itself, so it works whether or not the package is installed.
import { expect } from '@jest/globals';
import { matchers, type ResultMatchers } from './matchers.ts';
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
