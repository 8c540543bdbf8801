import type { AnyResult, Awaitable, Outcome, Thenable } from '../bridge/outcome.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { Exhaustive, Handlers, Returned } from './handlers.ts';

export type HandlerTable<Value = unknown> = Readonly<Record<string, ((value: unknown) => Value) | undefined>>;

/** The table's own handler for a fault. A foreign error's code can be anything, `ok` and `toString` included. */
export function handlerFor<Value>(handlers: HandlerTable<Value>, code: string): HandlerTable<Value>[string] | false {
  return code !== 'ok' && Object.hasOwn(handlers, code) && handlers[code];
}

/**
 * Calls the handler for a Result's Ok value or for its fault's code, or for a bare fault's code. Every code needs a
 * handler, unless `_` takes the rest. For an async Result it returns a promise.
 * @example
 * match(findUser(id), { ok: (user) => user.name, NOT_FOUND: ({ context }) => `no user ${context.id}` });
 */
export function match<Input extends AnyFault | Outcome, Keys extends PropertyKey, Given>(
  input: Input,
  handlers: Exhaustive<Input, Keys> & Handlers<Input, Keys> & Given,
): Input extends Thenable ? Promise<Awaited<Returned<Given>>> : Returned<Given>;
export function match(
  input: AnyFault | Awaitable<AnyResult>,
  handlers: HandlerTable & { ok(value: unknown): unknown },
): unknown {
  // Asking for the members is faster than `in`, and works on a Result from another copy of neverthrow.
  const either = input as Partial<PromiseLike<AnyResult>> & {
    isOk?(): boolean;
    value: unknown;
    error: AnyFault;
  } & AnyFault;
  if (either.then) return either.then((settled) => match(settled, handlers as never));
  if (either.isOk?.()) return handlers.ok(either.value);
  const cause = either.isOk ? either.error : either;
  const handler = handlerFor(handlers, cause?.code) || handlers._;
  if (!handler) throw Error(`add a handler for ${cause?.code}`, { cause });
  return handler(cause);
}
