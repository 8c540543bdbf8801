import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import type { Unexpected } from '../fault/built-in.ts';
import type { AnyDefinition, Expected, FaultOf } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import { misuse } from '../fault/misuse.ts';
import { fromThrown } from './from-thrown.ts';
import { type AnyResult, isThenable, type Thenable, toAsync } from './outcome.ts';

/** Definitions to recognise, or a function that makes the fault from what was thrown. */
export type Catcher =
  // A definition's call signature is left out, so that a callback's parameter gets its type from the one below.
  Pick<AnyDefinition, 'code' | 'spec'> | Exclude<Expected, AnyDefinition> | ((thrown: unknown) => AnyFault);

// With nothing given, `With` is the whole of `Catcher`, which is spelled here in types that a user can name.
export type Caught<With> = Expected | ((thrown: unknown) => AnyFault) extends With
  ? Unexpected
  : With extends Expected
    ? FaultOf<With> | Unexpected
    : With extends (thrown: never) => infer Made
      ? Made
      : never;

// `any`, which `JSON.parse` returns, becomes `unknown`; a function that always throws is taken to be synchronous.
type Attempted<Returned, Failure> = 0 extends 1 & Returned
  ? Result<unknown, Failure>
  : [Returned] extends [never]
    ? Result<never, Failure>
    : [Returned] extends [Thenable]
      ? ResultAsync<Returned extends Promise<infer Value> ? Value : Awaited<Returned>, Failure>
      : [Extract<Returned, Thenable>] extends [never]
        ? Result<Returned, Failure>
        : Result<Awaited<Returned>, Failure> | ResultAsync<Awaited<Returned>, Failure>;

// `Promise<Value>` is unwrapped by hand, since the compiler does not know that `Awaited<Value>` is a generic `Value`.
type Settled<Returned> = 0 extends 1 & Returned
  ? unknown
  : Returned extends Promise<infer Value>
    ? Value
    : Awaited<Returned>;

export function caught(thrown: unknown, catcher: Catcher = []): AnyFault {
  // A definition is a function too, but has a code; all else that `Catcher` admits is `Expected`.
  return typeof catcher === 'function' && !('code' in catcher)
    ? catcher(thrown)
    : fromThrown(thrown, catcher as Expected);
}

type AttemptOptions = {
  /** Sees each thrown value first. To let it pass, return true, or throw it as Next's `unstable_rethrow` does. */
  readonly rethrow?: ((thrown: unknown) => boolean) | ((thrown: unknown) => void) | undefined;
};

function checkAttempt(caller: string, fn: unknown, expected: unknown): void {
  if (typeof fn !== 'function') throw misuse(caller, 'a function', fn, `${caller}(() => load(id))`);
  if (typeof expected === 'string') throw misuse(caller, 'definitions', expected, `${caller}(fn, [NOT_FOUND])`);
}

function failure(thrown: unknown, expected?: Catcher, options?: AttemptOptions): AnyResult {
  if (options?.rethrow?.(thrown)) throw thrown;
  return err(caught(thrown, expected));
}

function awaiting(value: unknown, expected?: Catcher, options?: AttemptOptions): ResultAsync<unknown, unknown> {
  return toAsync(Promise.resolve(value).then(ok, (thrown) => failure(thrown, expected, options)));
}

/**
 * Runs a function that may throw. Gives a `Result`, or a `ResultAsync` once the function has returned a promise.
 * For a function that may throw before it returns its promise, use `attemptAsync`.
 * @example
 * const config = attempt(() => JSON.parse(text), (cause) => BAD_CONFIG({ path }, { cause }));
 */
export function attempt<Returned, const With extends Catcher = Catcher>(
  fn: () => Returned,
  expected?: With,
  options?: AttemptOptions,
): Attempted<Returned, Caught<With>>;
export function attempt(
  fn: () => unknown,
  expected?: Catcher,
  options?: AttemptOptions,
): AnyResult | ResultAsync<unknown, unknown> {
  checkAttempt('attempt', fn, expected);
  try {
    const value = fn();
    return isThenable(value) ? awaiting(value, expected, options) : ok(value);
  } catch (thrown) {
    return failure(thrown, expected, options);
  }
}

/**
 * `attempt` that always gives a `ResultAsync`, whether the function returns, throws or rejects.
 * @example
 * attemptAsync(() => fetch(new URL(address)), [TIMEOUT]).map((response) => response.status);
 */
export function attemptAsync<Value, const With extends Catcher = Catcher>(
  fn: () => Value,
  expected?: With,
  options?: AttemptOptions,
): ResultAsync<Settled<Value>, Caught<With>>;
export function attemptAsync(
  fn: () => unknown,
  expected?: Catcher,
  options?: AttemptOptions,
): ResultAsync<unknown, unknown> {
  checkAttempt('attemptAsync', fn, expected);
  // The constructor turns a throw into a rejection.
  return awaiting(new Promise((resolve) => resolve(fn())), expected, options);
}
