// fp-ts is imported as types only: its modules do not load under native ESM, and its values are plain objects.
import type { Either } from 'fp-ts/lib/Either.js';
import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import { err, ok, type Result, ResultAsync } from 'neverthrow';
import type { AnyResult, Awaitable, ErrOf, OkOf, Outcome, SomeResult } from '../bridge/outcome.ts';

/**
 * A Result as an Either; a promise of it for an async Result.
 * @example
 * pipe(toEither(findUser(id)), E.map((user) => user.name));
 */
export function toEither<Input extends Outcome>(
  result: Input,
): [Input] extends [SomeResult] ? Either<ErrOf<Input>, OkOf<Input>> : Promise<Either<ErrOf<Input>, OkOf<Input>>>;
export function toEither(result: Awaitable<AnyResult>): Awaitable<Either<unknown, unknown>> {
  if ('then' in result) return Promise.resolve(result).then(toEither);
  return result.isOk() ? { _tag: 'Right', right: result.value } : { _tag: 'Left', left: result.error };
}

/**
 * An Either as a Result.
 * @example
 * fromEither(E.right(1)); // ok(1)
 */
export function fromEither<Failure = never, Value = never>(either: Either<Failure, Value>): Result<Value, Failure> {
  return either._tag === 'Right' ? ok(either.right) : err(either.left);
}

/**
 * A TaskEither that calls the function each time it is run, and not before.
 * @example
 * const task = toTaskEither(() => loadUser(id));
 */
export function toTaskEither<Input extends Outcome>(start: () => Input): TaskEither<ErrOf<Input>, OkOf<Input>>;
export function toTaskEither(start: () => Awaitable<AnyResult>): TaskEither<unknown, unknown> {
  return async () => toEither(await start());
}

/**
 * Runs a TaskEither, and gives its outcome as a ResultAsync.
 * @example
 * await fromTaskEither(TE.right(1)); // ok(1)
 */
export function fromTaskEither<Failure = never, Value = never>(
  task: TaskEither<Failure, Value>,
): ResultAsync<Value, Failure> {
  return new ResultAsync(task().then(fromEither));
}
