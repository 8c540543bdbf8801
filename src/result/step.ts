import type { Err } from 'neverthrow';
import { requireResult } from '../bridge/is-result.ts';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  isThenable,
  type OkOf,
  type Outcome,
  type Thenable,
} from '../bridge/outcome.ts';
import { misuse } from '../fault/misuse.ts';

type Turn = IteratorResult<Err<unknown, unknown>, unknown>;

function turnFor(given: unknown): Turn {
  const result = requireResult('step', given);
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
  [Symbol.iterator](): this {
    if (!isThenable(this.source)) return this;
    throw misuse('step', 'a plain Result in a synchronous generator', this.source, 'safeFn(async function* () { … })');
  }
  next(): Awaitable<Turn> {
    return isThenable(this.source) ? this.source.then(turnFor) : turnFor(this.source);
  }
}

/**
 * For `yield*` in `safeFn`. It is faster than yielding a ResultAsync itself, also takes a promise, and works with
 * versions of neverthrow whose Results cannot be yielded.
 * @example
 * const user = yield* step(findUser(id));
 */
export function step<Input extends Outcome>(
  result: Input,
): {
  [Symbol.asyncIterator](): AsyncIterator<Err<never, ErrOf<Input>>, OkOf<Input>>;
} & ([Extract<Input, Thenable>] extends [never]
  ? { [Symbol.iterator](): Iterator<Err<never, ErrOf<Input>>, OkOf<Input>> }
  : unknown);
export function step(result: Awaitable<AnyResult>): unknown {
  return new Step(result);
}
