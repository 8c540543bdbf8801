import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import type { Unexpected } from '../fault/built-in.ts';
import type { AnyDefinition, Expected, FaultOf } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import { fromThrown } from './from-thrown.ts';
import { type AnyResult, isThenable, type Thenable, toAsync } from './outcome.ts';

/** Definitions to recognise, or a function that makes the fault from what was thrown. */
export type Catcher =
  // A definition's call signature is left out, so that a callback's parameter gets its type from the one below.
  Pick<AnyDefinition, 'code' | 'spec'> | Exclude<Expected, AnyDefinition> | ((thrown: unknown) => AnyFault);

// With nothing given, `With` is the whole of `Catcher`.
export type Caught<With> = Catcher extends With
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

export function caught(thrown: unknown, catcher: Catcher = []): AnyFault {
  // A definition is a function too, but has a code; all else that `Catcher` admits is `Expected`.
  return typeof catcher === 'function' && !('code' in catcher)
    ? catcher(thrown)
    : fromThrown(thrown, catcher as Expected);
}

/**
 * Runs a function that may throw or reject. Gives a `Result`, or a `ResultAsync` if the function returns a promise.
 * What `rethrow` returns true for is thrown on.
 * @example
 * const config = attempt(() => JSON.parse(text), (cause) => BAD_CONFIG({ path }, { cause }));
 */
export function attempt<Returned, const With extends Catcher = Catcher>(
  fn: () => Returned,
  expected?: With,
  options?: { readonly rethrow?: (thrown: unknown) => boolean },
): Attempted<Returned, Caught<With>>;
export function attempt(
  fn: () => unknown,
  expected?: Catcher,
  options?: { readonly rethrow?: (thrown: unknown) => boolean },
): AnyResult | ResultAsync<unknown, unknown> {
  const fail = (thrown: unknown): AnyResult => {
    if (options?.rethrow?.(thrown)) throw thrown;
    return err(caught(thrown, expected));
  };
  try {
    const value = fn();
    return isThenable(value) ? toAsync(Promise.resolve(value).then(ok, fail)) : ok(value);
  } catch (thrown) {
    return fail(thrown);
  }
}
