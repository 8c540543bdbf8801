import type { Result, ResultAsync } from 'neverthrow';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  isThenable,
  type OkOf,
  type Outcome,
  toAsync,
} from '../bridge/outcome.ts';
import type { OnlyCodes, Returned, WithCode, Without } from './handlers.ts';
import { type HandlerTable, handlerFor } from './match.ts';

type Recovered<Input, Next, Value, Failure> = Input extends AnyResult
  ? [Next] extends [AnyResult]
    ? Result<Value, Failure>
    : // Only the path that reaches an async handler is async.
      Result<Value, Failure> | ResultAsync<Value, Failure>
  : ResultAsync<Value, Failure>;

/**
 * Replaces the faults of some codes with what their handlers return, and takes those codes out of the type.
 * @example
 * const user = recover(findUser(id), { NOT_FOUND: () => ok(guest) });
 */
export function recover<Input extends Outcome, Keys extends PropertyKey, Given>(
  result: Input,
  handlers: OnlyCodes<ErrOf<Input>, Keys> & {
    readonly [Key in Keys]: (fault: WithCode<ErrOf<Input>, Key>) => Outcome;
  } & Given,
): Recovered<
  Input,
  Returned<Given>,
  OkOf<Input> | OkOf<Returned<Given>>,
  Without<ErrOf<Input>, Keys> | ErrOf<Returned<Given>>
>;
export function recover(
  result: Awaitable<AnyResult>,
  handlers: HandlerTable<Awaitable<AnyResult>>,
): Awaitable<AnyResult> {
  const apply = (settled: AnyResult): Awaitable<AnyResult> => {
    if (settled.isOk()) return settled;
    const handler = handlerFor(handlers, Object(settled.error).code);
    return handler ? handler(settled.error) : settled;
  };
  const next = 'then' in result ? result.then(apply) : apply(result);
  return isThenable(next) ? toAsync(next) : next;
}
