// A library built on Faultline: generic wrappers whose return types are all inferred.
import type { Expected, Fault, Outcome, Result, ResultAsync } from 'faultline';
import * as f from 'faultline';
import { fromProblem } from 'faultline/http';

export const NOT_FOUND = f.defineFault('NOT_FOUND', { message: '{id}', context: f.shape<{ id: string }>() });
type NotFound = ReturnType<typeof NOT_FOUND>;
type Either<T, E> = Result<T, E> | ResultAsync<T, E>;
interface Standard<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => { readonly value: T };
    readonly types?: { readonly output: T };
  };
}

export const define = <const Code extends string>(code: Code) =>
  f.defineFault(code, { message: 'No {id}', status: 404 });
export const child = <const Code extends string>(code: Code) => NOT_FOUND.extend(code, { status: 410 });
export const family = <const Prefix extends string>(prefix: Prefix) => f.defineCatalog({ GONE: 'Gone' }, { prefix });
export const shaped = <Context extends object>() => f.shape<Context>();
export const tagged = <T>(value: T) => f.hasTag(value, 'billing');
export const known = <T, Known extends Expected>(value: T, expected: Known) =>
  f.isFault(value, expected) ? value : undefined;
export const listen = <T>(listener: (fault: Fault) => T) => f.onFault(listener);
export const trace = <T extends boolean>(enabled: T) => f.setTracing(enabled);

export const tryIt = <T>(fn: () => T) => f.attempt(fn);
export const tryFor = <T, Known extends Expected>(fn: () => T, expected: Known) => f.attempt(fn, expected);
export const tryAs = <T, E extends Fault>(fn: () => Promise<T>, make: (thrown: unknown) => E) => f.attempt(fn, make);
export const tryLater = <T, Known extends Expected>(fn: () => T, expected: Known) => f.attemptAsync(fn, expected);
export const lift = <Known extends Expected>(thrown: unknown, expected: Known) => f.fromThrown(thrown, expected);
export const insist = <E extends Fault>(condition: boolean, fault: E) => f.guard(condition, fault);
export const open = <R extends Outcome>(result: R) => f.unwrap(result);
export const raise = <E extends Fault>(fault: E) => f.toError(fault);

export const note = <E extends Fault>(fault: E) => f.annotate(fault, { message: 'While saving' });
export const find = <Known extends Expected>(thrown: unknown, expected: Known) => f.findCause(thrown, expected);
export const chain = <E>(error: E) => [f.causes(error), f.rootCause(error), f.fullContext(error)] as const;
export const texts = <E>(error: E) => [f.fullCode(error), f.fullMessage(error), f.fullStack(error)];

export const codeOf = <E extends Fault>(fault: E) => f.match(fault, { _: ({ code }) => code });
export const itself = <E extends Fault>(fault: E) => f.match(fault, { TIMEOUT: (slow) => slow, _: (rest) => rest });
export const fold = <T, E, U>(result: Result<T, E>, use: (value: T) => U) =>
  f.match(result, { ok: use, _: (error) => error });
export const foldAny = <R extends Outcome>(result: R) => f.match(result, { ok: (value) => value, _: (error) => error });
export const foldWith = <H extends { _: (fault: Fault) => unknown }>(fault: Fault, handlers: H) =>
  f.match(fault, { _: handlers._ as H['_'] });
export const orNull = <T>(result: Either<T, NotFound>) => f.recover(result, { NOT_FOUND: () => f.ok(null) });
export const orGuest = <T, E extends Fault>(result: Result<T, E | NotFound>, guest: T) =>
  f.recover(result, { NOT_FOUND: () => f.ok(guest) });
export const orAny = <R extends Outcome, S extends Outcome>(result: R, other: S) =>
  f.recover(result, { NOT_FOUND: () => other });
export const ignoring = <Known extends Expected>(expected: Known) => f.on(expected, () => f.ok(null));
export const truthy = <T, E extends Fault>(value: T, fault: E) => f.ensure(value, fault);
export const present = <T, E extends Fault>(value: T, fault: E) => f.fromNullable(value, fault);

export const allOf = <T, E>(results: Result<T, E>[]) => f.all(results);
export const allIn = <R extends readonly Outcome[]>(results: R) => f.all(results);
export const allLater = <R extends Record<string, Outcome>>(results: R) => f.allAsync(results);
export const collectIn = <R extends readonly Outcome[]>(results: R) => f.collect(results);
export const collectOf = <T, E>(results: ResultAsync<T, E>[], signal: AbortSignal) =>
  f.collectAsync(results, { signal });
export const partIn = <R extends readonly Outcome[]>(results: R) => f.partition(results);
export const partOf = <R extends Outcome, O extends { concurrency?: number }>(tasks: (() => R)[], options: O) =>
  f.partitionAsync(tasks, options);

export const again = <R extends Outcome>(task: () => R) => f.retry(task, { attempts: 3 });
export const againWith = <T, E>(task: () => ResultAsync<T, E>, options: f.RetryOptions<E>) => f.retry(task, options);
export const within = <R extends Outcome, O extends { signal?: AbortSignal }>(task: () => R, options: O) =>
  f.timeout(task, 100, options);
export const holding = <A, T, E, F, G>(
  acquire: () => Result<A, E>,
  use: (resource: A) => ResultAsync<T, F>,
  release: (resource: A) => G,
) => f.bracket(acquire, use, release);
export const atomic = <R extends Outcome>(body: () => R) => f.transactional((run) => run(1), body);
export const atOnce = <R extends Result<unknown, unknown>>(body: () => R) => f.transactionalSync((run) => run(1), body);
export const promised = <T>(fn: (done: (error: Error | null, value: T) => void) => void) => f.fromCallback(fn);
export const safely = <Args extends unknown[], Made extends Promise<Result<unknown, unknown>>>(
  body: (...args: Args) => Made,
) => f.safeFn(body);
export const twice = f.safeFn(async function* <T, E>(result: ResultAsync<T, E>) {
  return f.ok([yield* f.step(result), yield* f.step(result)]);
});
export const stepOf = <R extends Outcome>(result: R) => f.step(result);
export const parse = <S extends Standard<unknown>>(schema: S, input: unknown) => f.validate(schema, input);
export const parseNow = <S extends Standard<unknown>>(schema: S, input: unknown) => f.validateSync(schema, input);

export const write = <E>(error: E) => f.serialize(error);
export const writeResult = <R extends Outcome>(result: R) => f.serializeResult(result);
export const readBack = <Known extends Expected>(text: string, expected: Known) => f.deserialize(text, expected);
export const readResult = <Known extends Expected>(text: string, expected: Known) =>
  f.deserializeResult(text, expected);
export const made = <T, E>(value: T, error: E) =>
  [f.ok(value), f.err(error), f.okAsync(value), f.errAsync(error)] as const;
export const hide = <E>(error: E) => f.redact(error);
export const hideKeys = <Key extends string>(keys: Key[]) => f.setRedaction({ keys });
export const anyOutcome = (start: () => Outcome) => [start()];
export const received = fromProblem({}, [NOT_FOUND, f.VALIDATION_FAILED]);
