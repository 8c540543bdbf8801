// What the functions that take or return a Result, sync or async, have in common.
import { type Err, type Ok, type Result, ResultAsync } from 'neverthrow';
import type { Unnamed } from '../fault/built-in.ts';

// The index does for a union what `Unnamed` does for other types.
export type AnyResult = [Result<unknown, unknown>][0];

// Bounds for type parameters. They name no generic type, or `ok(1)` in a callback would infer `unknown` errors from them.
export type SomeResult = Unnamed<{ isOk(): boolean; isErr(): boolean }>;
// Not `PromiseLike`, which a ResultAsync does not fit under every set of compiler options.
export type Thenable = Unnamed<{ then(...args: never): unknown }>;
export type SomeAsyncResult = Unnamed<{ then(onSettled: (result: SomeResult) => unknown): unknown }>;

// For compile errors, which print this name. The last member admits nothing new. It is the nearest to a promise, so the
// compiler says which key a promise of a bare value lacks, where it would compare the two `then`s at length.
type ResultFromOkOrErr = SomeResult | SomeAsyncResult | NotABareValue;
type NotABareValue = { then: SomeAsyncResult['then']; catch: unknown; 'Return ok(value) or err(fault)': never };

/**
 * A Result, a ResultAsync or a promise of a Result: the bound for a generic function that takes any of them.
 * @example
 * const patiently = <R extends Outcome>(task: () => R) => retry(task, { attempts: 5 });
 */
export type Outcome = ResultFromOkOrErr;

export type Awaitable<Value> = Value | PromiseLike<Value>;

/**
 * The Ok type of a Result, a ResultAsync or a promise of a Result.
 * @example
 * type User = OkOf<ReturnType<typeof findUser>>;
 */
export type OkOf<Input> =
  Awaited<Input> extends infer Each ? (Each extends Ok<infer Value, unknown> ? Value : never) : never;

/**
 * The Err type of a Result, a ResultAsync or a promise of a Result.
 * @example
 * type CheckoutFault = ErrOf<ReturnType<typeof checkout>>;
 */
export type ErrOf<Input> =
  Awaited<Input> extends infer Each ? (Each extends Err<unknown, infer Failure> ? Failure : never) : never;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Any value can be asked for a property; null and undefined are stepped over.
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export function toAsync<Value, Failure>(result: Awaitable<Result<Value, Failure>>): ResultAsync<Value, Failure> {
  return new ResultAsync(Promise.resolve(result));
}
