import type { AnyResult, Outcome, Thenable } from '../bridge/outcome.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { Exhaustive, Handlers, Returned, Wanting } from './handlers.ts';

export type HandlerTable<Value = unknown> = Readonly<Record<string, ((value: unknown) => Value) | undefined>>;

// Asking for a member is faster than `in`, and works on a Result from another copy of neverthrow.
type AnyInput = Partial<PromiseLike<AnyResult>> & { code: string; isOk(): boolean; value: unknown; error: AnyInput };

/** The table's own handler for a fault. A foreign error's code can be anything, `ok` and `toString` included. */
export function handlerFor<Value>(handlers: HandlerTable<Value>, code: string): HandlerTable<Value>[string] | false {
  // `ok` and the members of `Object.prototype` all start with `_` or a small letter, so most codes skip the slow test.
  return (code < '_' || (code !== 'ok' && Object.hasOwn(handlers, code))) && handlers[code];
}

/**
 * Calls the handler for a Result's Ok value or for its fault's code, or for a bare fault's code. Every code needs a
 * handler, unless `_` takes the rest. For an async Result it returns a promise.
 * @example
 * match(findUser(id), { ok: (user) => user.name, NOT_FOUND: ({ context }) => `no user ${context.id}` });
 */
export function match<Input extends AnyFault | Outcome, Keys extends PropertyKey, Given, Wanted>(
  input: Input,
  handlers: Exhaustive<Input, Keys> & Handlers<Input, Keys, Wanted> & Given,
): Input extends Thenable ? Promise<Awaited<Returned<Given>> | Wanting<Wanted>> : Returned<Given> | Wanting<Wanted>;
export function match(input: AnyInput, handlers: HandlerTable & { ok(value: unknown): unknown }): unknown {
  let code = input.code;
  if (code == null) {
    if (input.then) return input.then((settled) => match(settled as never, handlers as never));
    if (input.isOk()) return handlers.ok(input.value);
    input = input.error;
    code = input?.code;
  }
  const handler = handlerFor(handlers, code) || handlers._;
  if (!handler) throw Error(`add a handler for ${code}`, { cause: input });
  return handler(input);
}
