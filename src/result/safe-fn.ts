import { type Err, err, type Result, type ResultAsync } from 'neverthrow';
import { isResult } from '../bridge/is-result.ts';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  type OkOf,
  type Outcome,
  type SomeAsyncResult,
  type SomeResult,
  type Thenable,
  toAsync,
} from '../bridge/outcome.ts';
import { isFault } from '../fault/fault.ts';
import { misuse, requireFunction } from '../fault/misuse.ts';
import { restate } from '../fault/origin.ts';
import type { Anything, OrIfGeneric } from './generic.ts';

export { step } from './step.ts';

type Failure = Err<unknown, unknown>;
type Turn = IteratorResult<unknown, unknown>;
type Running = { next(): Awaitable<Turn>; return(value: undefined): Awaitable<Turn> };

// Only an Err is ever yielded, so a `yield` without its star does not compile.
type Yielded = { readonly error: unknown };
type Body = Generator<Yielded, SomeResult> | AsyncGenerator<Yielded, Outcome> | SomeAsyncResult;

type BareValue = 'Return ok(value) or err(fault), not a bare value';

/** What is wrong with a body, as a type that it does not fit, so that the compiler prints it. */
type Mistake<Made> = Made extends Generator<infer Early, infer Last> | AsyncGenerator<infer Early, infer Last>
  ? [Early] extends [Yielded]
    ? [Last] extends [Outcome]
      ? 'Write async function* to return an async Result'
      : BareValue
    : 'Write yield* result, with the star'
  : Made extends Thenable
    ? BareValue
    : 'Pass a generator or an async function';

// `Parameters<typeof safeFn>` puts in the whole bound, and must not get the wording of the mistakes.
type Checked<Made> = OrIfGeneric<
  Anything extends Made ? Body : Made extends Body ? Made : Mistake<Made>,
  { fallback: Made & Body }
>;

type Safe<Made> =
  Made extends Generator<infer Early, infer Last>
    ? Result<OkOf<Last>, ErrOf<Early | Last>>
    : Made extends AsyncGenerator<infer Early, infer Last>
      ? ResultAsync<OkOf<Last>, ErrOf<Early | Last>>
      : ResultAsync<OkOf<Made>, ErrOf<Made>>;

const RIGHT_CALL = 'safeFn(async function* (id) { … })';

function isRunning(made: unknown): made is Running {
  // Any value can be asked for a property; null and undefined are stepped over.
  return typeof (made as Running | undefined)?.next === 'function';
}

function returned(value: unknown): AnyResult {
  if (isResult(value)) return value;
  throw misuse('safeFn', 'its body to return a Result', value, 'return ok(value)');
}

/** The first Err that a generator yielded, with the errors of any later ones in its context. */
function firstFailure(yielded: readonly unknown[]): AnyResult {
  const failures = yielded.map((value): Failure => {
    if (isResult(value) && value.isErr()) return value;
    throw misuse('safeFn', 'yield* with its star', value, 'yield* result');
  });
  // A generator is only closed after a yield.
  const [first, ...later] = failures as [Failure, ...Failure[]];
  const { error } = first;
  if (later.length === 0 || !isFault(error)) return first;
  const suppressed = later.map((failure) => failure.error);
  return err(restate(error, { context: Object.freeze({ ...error.context, suppressed }) }));
}

/** Ends a generator that has yielded, which runs its `finally` blocks. Those may yield again. */
function close(running: Running, yielded: unknown[]): Awaitable<AnyResult> {
  const next = (turn: Turn): Awaitable<AnyResult> => {
    if (turn.done) return firstFailure(yielded);
    yielded.push(turn.value);
    return close(running, yielded);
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
export function safeFn<This, Args extends unknown[], Made extends Body | Anything>(
  body: (this: This, ...args: Args) => Checked<Made>,
): (this: This, ...args: Args) => Safe<Made>;
export function safeFn(body: (...args: unknown[]) => unknown): unknown {
  requireFunction('safeFn', body, RIGHT_CALL);
  return function (this: unknown, ...args: unknown[]): unknown {
    const made = body.apply(this, args);
    if (!isRunning(made)) return toAsync(Promise.resolve(made).then(returned));
    const finish = (turn: Turn): Awaitable<AnyResult> => (turn.done ? returned(turn.value) : close(made, [turn.value]));
    const turn = made.next();
    return 'then' in turn ? toAsync(turn.then(finish)) : finish(turn);
  };
}
