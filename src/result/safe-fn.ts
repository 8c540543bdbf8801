import { type Err, err, type Result, ResultAsync } from 'neverthrow';
import type { AnyResult, Awaitable, ErrOf, OkOf, Outcome, SomeAsyncResult, SomeResult } from '../bridge/outcome.ts';
import { isFault } from '../fault/fault.ts';
import { derive } from '../fault/origin.ts';

type Failure = Err<unknown, unknown>;
type Turn = IteratorResult<Failure, AnyResult>;
type Running = { next(): Awaitable<Turn>; return(value: undefined): Awaitable<Turn> };

// Only an Err is ever yielded, so a `yield` without its star does not compile.
type Yielded = { readonly error: unknown };
type Body = Generator<Yielded, SomeResult> | AsyncGenerator<Yielded, Outcome> | SomeAsyncResult;

type Safe<Made> =
  Made extends Generator<infer Early, infer Last>
    ? Result<OkOf<Last>, ErrOf<Early | Last>>
    : Made extends AsyncGenerator<infer Early, infer Last>
      ? ResultAsync<OkOf<Last>, ErrOf<Early | Last>>
      : ResultAsync<OkOf<Made>, ErrOf<Made>>;

/** Ends a generator that yielded an Err, which runs its `finally` blocks. Those may yield further Errs. */
function close(running: Running, first: Failure, suppressed: unknown[]): Awaitable<AnyResult> {
  const next = (turn: Turn): Awaitable<AnyResult> => {
    if (!turn.done) return close(running, first, [...suppressed, turn.value.error]);
    const { error } = first;
    if (!suppressed.length || !isFault(error)) return first;
    return err(derive(error, { context: Object.freeze({ ...error.context, suppressed }) }));
  };
  const turn = running.return(undefined);
  return 'then' in turn ? turn.then(next) : next(turn);
}

/**
 * Makes a function that returns a Result from a generator, or a ResultAsync from an async generator or async function.
 * In a generator, `yield* result` gives the Ok value or returns the Err, and `finally` blocks run either way.
 * @example
 * const checkout = safeFn(async function* (id: string) {
 *   const cart = yield* step(loadCart(id));
 *   return ok(yield* total(cart));
 * });
 */
export function safeFn<This, Args extends unknown[], Made extends Body>(
  body: (this: This, ...args: Args) => Made,
): (this: This, ...args: Args) => Safe<Made>;
export function safeFn(body: (...args: unknown[]) => Running | PromiseLike<AnyResult>): unknown {
  return function (this: unknown, ...args: unknown[]): unknown {
    const made = body.apply(this, args);
    if (!('next' in made)) return new ResultAsync(Promise.resolve(made));
    const finish = (turn: Turn): Awaitable<AnyResult> => (turn.done ? turn.value : close(made, turn.value, []));
    const turn = made.next();
    return 'then' in turn ? new ResultAsync(Promise.resolve(turn.then(finish))) : finish(turn);
  };
}

function turnFor(result: AnyResult): IteratorResult<Failure, unknown> {
  return result.isOk() ? { done: true, value: result.value } : { done: false, value: result };
}

// A class, so that every step has the same shape. It is its own iterator, and is done after one turn.
class Step {
  declare readonly source: Awaitable<AnyResult>;
  constructor(source: Awaitable<AnyResult>) {
    this.source = source;
  }
  [Symbol.asyncIterator](): this {
    return this;
  }
  next(): Awaitable<IteratorResult<Failure, unknown>> {
    return 'then' in this.source ? this.source.then(turnFor) : turnFor(this.source);
  }
}

/**
 * For `yield*` in an async `safeFn`. It is faster than yielding a ResultAsync itself, and also takes a promise.
 * @example
 * const user = yield* step(findUser(id));
 */
export function step<Input extends Outcome>(
  result: Input,
): {
  [Symbol.asyncIterator](): AsyncIterator<Err<never, ErrOf<Input>>, OkOf<Input>>;
};
export function step(result: Awaitable<AnyResult>): unknown {
  return new Step(result);
}
