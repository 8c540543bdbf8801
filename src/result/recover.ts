import type { Result, ResultAsync } from 'neverthrow';
import { requireResult } from '../bridge/is-result.ts';
import {
  type AnyResult,
  type Awaitable,
  type ErrOf,
  isThenable,
  type OkOf,
  type Outcome,
  type SomeResult,
  toAsync,
} from '../bridge/outcome.ts';
import { read } from '../fault/inspect.ts';
import { misuse, requireFunction } from '../fault/misuse.ts';
import type { OnlyCodes, Recoveries, Returned } from './handlers.ts';
import { type HandlerTable, handlerFor } from './match.ts';

type Recovered<Input, Next, Value, Failure> = Input extends SomeResult
  ? [Next] extends [SomeResult]
    ? Result<Value, Failure>
    : // Only the path that reaches an async handler is async.
      Result<Value, Failure> | ResultAsync<Value, Failure>
  : ResultAsync<Value, Failure>;

const RIGHT_CALL = 'recover(result, { CODE: (fault) => ok(value) })';

/**
 * Replaces the faults of some codes with what their handlers return, and takes those codes out of the type.
 * Any other error passes through.
 * @example
 * const user = recover(findUser(id), { NOT_FOUND: () => ok(guest) });
 */
export function recover<Input extends Outcome, Keys extends PropertyKey, Given>(
  result: Input,
  handlers: OnlyCodes<ErrOf<Input>, Keys, Given> & Recoveries<ErrOf<Input>, Keys, Outcome> & Given,
): Recovered<
  Input,
  Returned<Given>,
  OkOf<Input> | OkOf<Returned<Given>>,
  Exclude<ErrOf<Input>, { readonly code: Keys }> | ErrOf<Returned<Given>>
>;
export function recover(
  result: Awaitable<AnyResult>,
  handlers: HandlerTable<Awaitable<AnyResult>>,
): Awaitable<AnyResult> {
  if (typeof handlers !== 'object' || !handlers) {
    throw misuse('recover', 'handlers', handlers, RIGHT_CALL);
  }
  const apply = (given: unknown): Awaitable<AnyResult> => {
    const settled = requireResult('recover', given);
    if (settled.isOk()) return settled;
    const handler = handlerFor(handlers, read(settled.error, 'code'));
    if (!handler) return settled;
    requireFunction('recover', handler, RIGHT_CALL);
    const replacement = handler(settled.error);
    return isThenable(replacement)
      ? replacement.then((later) => requireResult('recover', later))
      : requireResult('recover', replacement);
  };
  const next = isThenable(result) ? result.then(apply) : apply(result);
  return isThenable(next) ? toAsync(next) : next;
}
