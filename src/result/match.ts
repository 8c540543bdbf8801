import type { Outcome, Thenable } from '../bridge/outcome.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { Exhaustive, Handlers, InferWanted, Returned } from './handlers.ts';

export type HandlerTable<Value = unknown> = Readonly<Record<string, ((value: unknown) => Value) | undefined>>;

// Asking for a member is faster than `in`, and works on a Result from another copy of neverthrow.
type AnyInput = Partial<PromiseLike<AnyInput>> & {
  code?: unknown;
  isOk?(): boolean;
  value?: unknown;
  error?: AnyInput;
};

/** `ok` and the members of `Object.prototype` start with `_` or a small letter. Most codes sort before those. */
function cannotClash(code: string): boolean {
  return code < '_';
}

/** The table's own handler for a code. A foreign error's code can be anything, `ok` and `toString` included. */
export function handlerFor<Value>(handlers: HandlerTable<Value>, code: unknown): HandlerTable<Value>[string] {
  if (typeof code !== 'string') return typeof code === 'number' ? handlers[code] : undefined;
  return cannotClash(code) || (code !== 'ok' && Object.hasOwn(handlers, code)) ? handlers[code] : undefined;
}

// `match` words its own errors rather than calling `misuse`, since it is in the smallest bundle that anyone makes.
function refusal(got: string, cause: unknown): Error {
  const error = TypeError(`match() got ${got}. Write match(result, { ok: fn, CODE: fn, _: fn })`);
  // An inspector does not call a getter, so the value and its secrets are not printed with the error.
  return Object.defineProperty(error, 'cause', { get: () => cause, configurable: true });
}

/**
 * Calls the handler for a Result's Ok value or for its fault's code, or for a bare fault's code. Every code needs a
 * handler, unless `_` takes the rest. An error without a literal code goes to `_`. For an async Result it returns a
 * promise.
 * @example
 * match(findUser(id), { ok: (user) => user.name, NOT_FOUND: ({ context }) => `no user ${context.id}` });
 */
export function match<Input extends AnyFault | Outcome | Error, Keys extends PropertyKey, Given, Wanted>(
  input: Input,
  handlers: Exhaustive<Input, Keys, Given> & Handlers<Input, Keys, Wanted> & Given,
): Input extends Thenable
  ? Promise<Awaited<Returned<Given>> | InferWanted<Wanted>>
  : Returned<Given> | InferWanted<Wanted>;
export function match(input: AnyInput | undefined, table?: HandlerTable): unknown {
  const handlers = table ?? {};
  let given: unknown = input;
  let code = input?.code;
  if (code === undefined || code === null) {
    // The public signature has checked the handlers against what the promise holds.
    if (input?.then) return input.then((settled) => match(settled as never, handlers as never));
    if (input?.isOk) {
      if (input.isOk()) {
        if (typeof handlers.ok !== 'function') throw refusal('no handler for ok', input);
        return handlers.ok(input.value);
      }
      given = input.error;
      code = input.error?.code;
    } else if (!(input instanceof Error)) {
      throw refusal(`${input === null ? null : typeof input}, not a Result or a fault`, input);
    }
  }
  const handler = handlerFor(handlers, code) || handlers._;
  if (typeof handler === 'function') return handler(given);
  throw refusal(
    `no handler for ${typeof code === 'string' || typeof code === 'number' ? JSON.stringify(code) : '_'}`,
    given,
  );
}
