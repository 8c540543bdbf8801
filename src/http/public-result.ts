import { type AnyResult, type ErrOf, isThenable, type OkOf, type Outcome } from '../bridge/outcome.ts';
import type { Expected, FaultOf } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { LogFunction } from '../log/loggers.ts';
import { answer } from './answer.ts';
import { sendable } from './deferred.ts';
import { valueOfOk } from './ok-value.ts';
import type { HandlerOptions } from './options.ts';
import type { Problem, ProblemOptions } from './problem.ts';

/**
 * A Result as plain data for a caller that is not trusted: the Ok's value, or the Err's problem.
 * @example
 * const state: PublicResult<User, 'EMAIL_TAKEN'> = toPublic(register(form));
 * if (!state.ok && state.error.code === 'EMAIL_TAKEN') show(state.error.detail);
 */
export type PublicResult<Value, Code extends string = string> =
  { ok: true; value: Value } | { ok: false; error: Problem<Code | 'UNEXPECTED'> };

/** What `toPublic` takes: the options of a handler and of a problem, and the language. */
export interface PublicOptions<Fn = never> extends HandlerOptions<Fn>, ProblemOptions {
  /** The language to pick from `messages`: a locale, or the value of an `Accept-Language` header. */
  readonly locale?: string | null | undefined;
}

// What is no fault is answered as `UNEXPECTED`, and a bare list as `MULTIPLE`.
type CodeOf<Failure> = Failure extends AnyFault
  ? Failure['code']
  : Failure extends readonly unknown[]
    ? 'MULTIPLE'
    : never;

/** The codes of a Result, and those that `catches` and `mapError` can put in their place. */
export type PublicCode<Input, Caught extends Expected, Mapped> =
  // Through `infer`, the union does not take the name of this type, which a user's declarations could not import.
  CodeOf<ErrOf<Input> | FaultOf<Caught> | Mapped> extends infer Code extends string ? Code : never;

/** The two options that add codes, in a form from which those are inferred. */
export type WithCodes<Options, Caught, Mapped> = Omit<Options, 'catches' | 'mapError'> & {
  readonly catches?: Caught | undefined;
  readonly mapError?: ((error: Error & { readonly [key: string]: unknown }) => Mapped | undefined) | undefined;
};

type Timed<Input, Data> = Input extends AnyResult ? Data : Promise<Data>;

export function publicFailure(failure: unknown, options: PublicOptions | undefined): PublicResult<never> {
  return { ok: false, error: answer(failure, { acceptLanguage: options?.locale }, options).problem };
}

/** Throws on a value that holds a failure. One that arrives later, in a promise or a stream, fails that part. */
export function publicSuccess(value: unknown, options: HandlerOptions | undefined): PublicResult<unknown> {
  const errorFor = (failure: unknown): Error => Error(answer(failure, {}, options).problem.detail);
  return { ok: true, value: sendable(value, { errorFor, depth: Infinity }) };
}

/**
 * A Result as plain data that a browser may see; a promise of it for an async Result. The Ok's value is untouched, and
 * an Err becomes its problem. A 5xx is logged.
 * @example
 * return { props: { user: await toPublic(findUser(id)) } };
 */
export function toPublic<
  Input extends Outcome,
  const Caught extends Expected = never,
  Mapped extends AnyFault = never,
  Fn = LogFunction,
>(
  result: Input,
  options?: WithCodes<PublicOptions<Extract<Fn, LogFunction>>, Caught, Mapped>,
): Timed<Input, PublicResult<OkOf<Input>, PublicCode<Input, Caught, Mapped>>>;
export function toPublic(input: unknown, options?: PublicOptions): unknown {
  const fail = (failure: unknown): PublicResult<never> => publicFailure(failure, options);
  const settle = (result: unknown): PublicResult<unknown> => {
    try {
      return publicSuccess(valueOfOk('toPublic', result), options);
    } catch (failure) {
      return fail(failure);
    }
  };
  return isThenable(input) ? Promise.resolve(input).then(settle, fail) : settle(input);
}
