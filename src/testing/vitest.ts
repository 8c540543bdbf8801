import { type ExpectStatic, expect } from 'vitest';
import { matchers, type ResultMatchers } from './matchers.ts';
import { refuseUnawaited } from './unawaited.ts';

// Naming one of Vitest's types keeps its import in our declarations. If they load before its own, they have no effect.
type Asymmetric = ResultMatchers<ReturnType<ExpectStatic['anything']>>;

declare module 'vitest' {
  interface Assertion<T> extends ResultMatchers<void> {}
  interface AsymmetricMatchersContaining {
    toBeOk: Asymmetric['toBeOk'];
    toBeErr: Asymmetric['toBeErr'];
  }
}

expect.extend(matchers);
expect.addEqualityTesters([refuseUnawaited]);
