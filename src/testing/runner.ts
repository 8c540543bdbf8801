// What Vitest and Jest both give a matcher as `this`, and what the matchers make of it.
import { holdsSecrets, show } from './show.ts';

// Each runner has its own types for testers. They are only handed back to it.
type Testers = readonly unknown[];

export interface Runner {
  readonly isNot?: boolean | undefined;
  readonly customTesters?: Testers;
  equals(a: unknown, b: unknown, testers?: Testers): boolean;
  readonly utils: {
    readonly iterableEquality: unknown;
    stringify(value: unknown): string;
    diff(expected: unknown, received: unknown): string | null | undefined;
  };
}

/** It has no `actual` or `expected`, which a runner would print with their secrets. */
export interface Verdict {
  readonly pass: boolean;
  message(): string;
}

/** Compares as `toEqual` does, so asymmetric matchers and the project's own testers apply. */
export function equals(runner: Runner, received: unknown, expected: unknown, more: Testers = []): boolean {
  return runner.equals(received, expected, [...(runner.customTesters ?? []), ...more, runner.utils.iterableEquality]);
}

/** The runner's printer knows its asymmetric matchers, but not what is secret. */
export function print(runner: Runner, value: unknown): string {
  return holdsSecrets(value) ? show(value) : runner.utils.stringify(value);
}

/** A failure with and without `.not`, for a test that cannot mean what it says. */
export function misuse(runner: Runner, message: string): Verdict {
  return { pass: runner.isNot === true, message: () => message };
}

/** `expected` and `received` are called only for a test that fails. */
export function verdict(runner: Runner, pass: boolean, expected: () => string, received: () => string): Verdict {
  return { pass, message: () => `Expected: ${runner.isNot ? 'not ' : ''}${expected()}\nReceived: ${received()}` };
}
