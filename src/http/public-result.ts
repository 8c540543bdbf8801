import { err, ok, type Result } from 'neverthrow';
import { type AnyResult, type ErrOf, isThenable, type OkOf, type Outcome, type Thenable } from '../bridge/outcome.ts';
import { MALFORMED, type Unexpected } from '../fault/built-in.ts';
import type { Expected, FaultOf } from '../fault/definition.ts';
import type { AnyFault, Fault } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import type { LogFunction } from '../log/loggers.ts';
import { fromProblem } from '../receive/http/from-problem.ts';
import type { Received } from '../receive/http/received.ts';
import { expectDecoded } from '../receive/wire/deserialize.ts';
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
  return { ok: true, value: sendable(value, { errorFor }) };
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

type NoPromise<Data> = 0 extends 1 & Data ? unknown : Data extends Thenable ? 'await the promise first' : unknown;

type ValueOf<Data> = unknown extends Data ? unknown : Data extends { ok: true; value: infer Value } ? Value : never;

/**
 * The Result that `toPublic` was given, as far as its caller may know it. The error is read as `fromProblem` would, and
 * junk is an Err too.
 * @example
 * const user = fromPublic(await register(form), [EMAIL_TAKEN]);
 */
export function fromPublic<Data, const Known extends Expected>(
  data: Data & NoPromise<Data>,
  expected: Known,
): Result<ValueOf<Data>, Received<Known> | Unexpected>;
export function fromPublic<Data>(data: Data & NoPromise<Data>): Result<ValueOf<Data>, Fault>;
export function fromPublic(data: unknown, given?: Expected): Result<unknown, unknown> {
  // `list.map(fromPublic)` passes an index here.
  const expected = typeof given === 'number' ? undefined : given;
  const isOk = read(data, 'ok');
  if (isOk === true) return ok(read(data, 'value'));
  const problem = read(data, 'error');
  if (isOk === false) return err(expected ? fromProblem(problem, expected) : fromProblem(problem));
  const hint = read(data, 'then') ? 'await the promise first' : 'it takes { ok: true, value } or { ok: false, error }';
  return err(expectDecoded(MALFORMED({ reason: `fromPublic was not given what toPublic makes: ${hint}` }), expected));
}
