import { chai, type ExpectStatic, expect } from 'vitest';
import { read } from '../fault/inspect.ts';
import { COMPARISONS, safeMessage } from './comparisons.ts';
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

/** Leaves an assertion's error with its frames, this message, and nothing to make a diff of. */
function reword(error: unknown, message: string): void {
  const frames = `${read(error, 'stack')}`.split('\n').filter((line) => /^\s+at /.test(line));
  const stack = [`${read(error, 'name')}: ${message}`, ...frames].join('\n');
  Object.assign(Object(error), {
    message,
    stack,
    actual: undefined,
    expected: undefined,
    diff: undefined,
    showDiff: false,
  });
}

const { prototype } = chai.Assertion;
for (const name of Object.getOwnPropertyNames(prototype).filter((key) => COMPARISONS.test(key))) {
  const redacting = (original: (...args: unknown[]) => unknown) =>
    function (this: object, ...args: unknown[]): unknown {
      const flag = (key: string): unknown => chai.util.flag(this, key);
      const subject = flag('object');
      const redact = (error: unknown): void => {
        const message = safeMessage(flag('negate') ? `not.${name}` : name, subject, args);
        if (message) reword(error, flag('message') ? `${flag('message')}: ${message}` : message);
      };
      // `expect.soft` throws nothing, and adds its error to the test.
      const softErrors = (): unknown[] =>
        [(flag('soft') && read(read(flag('vitest-test'), 'result'), 'errors')) || []].flat();
      const earlier = softErrors().length;
      try {
        return original.apply(this, args);
      } catch (error) {
        redact(error);
        throw error;
      } finally {
        softErrors().slice(earlier).forEach(redact);
      }
    };
  chai.util.overwriteMethod(prototype, name, redacting);
}
