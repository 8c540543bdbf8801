import { type ExpectStatic, expect } from 'vitest';
import { matchers, type ResultMatchers } from './matchers.ts';
import { refuseUnawaited } from './unawaited.ts';

declare module 'vitest' {
  interface Assertion<T> extends ResultMatchers<void> {}
  // Naming one of Vitest's types keeps its import in our declarations. If they load before its own, they have no effect.
  // An alias for it would be an export, as every name in a declaration file without exports is.
  interface AsymmetricMatchersContaining {
    toBeOk: ResultMatchers<ReturnType<ExpectStatic['anything']>>['toBeOk'];
    toBeErr: ResultMatchers<ReturnType<ExpectStatic['anything']>>['toBeErr'];
  }
}

expect.extend(matchers);
expect.addEqualityTesters([refuseUnawaited]);
