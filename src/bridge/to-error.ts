import { type AnyFault, type Fault, isFault, isPlain } from '../fault/fault.ts';
import { isError, put, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { CARRIED, carriedBy, origins } from '../fault/origin.ts';
import { type Callee, startStackAt } from '../fault/trace.ts';
import { describe } from '../foreign/describe.ts';
import { isCredentialKey, REDACTED, safeMessage, withoutSecrets } from '../redact/index.ts';

type ErrorClass<Instance extends Error = Error> = new (message: string) => Instance;

/** What `toError` adds to an error that it makes. */
export interface FaultFields<Code extends string = string> {
  code: Code;
  /** A copy, without the secret keys, and with credentials redacted. */
  context: Record<string, unknown>;
}

// Ends the copying of a structure that getters make up as they go.
const MAX_COPIES = 500_000;

function blankError(fault: Fault, as?: ErrorClass): Error {
  const message = safeMessage(fault);
  const name = `${fault.traits?.errorName ?? fault.name ?? fault.code}`;
  const builtIn = /^(Type|Range|Syntax|Reference|Eval|URI|Aggregate)Error$/.test(name) && read(globalThis, name);
  // Every name that the pattern admits is a global error class.
  const Class = as ?? ((builtIn || Error) as ErrorClass);
  // AggregateError takes its members first.
  const error = new Class(Class.name === 'AggregateError' ? '' : message);
  if (error.message !== message) put(error, 'message', message, false);
  if (!as && error.name !== name) put(error, 'name', name, false);
  put(error, 'code', fault.code);
  put(error, CARRIED, () => fault, false);
  return error;
}

/** Gives the error its context and cause, as unfrozen copies in which every fault is an error too. */
function fill(root: Fault, rootError: Error): void {
  const copies = new Map<unknown, object>([[root, rootError]]);
  const copy = (value: unknown): unknown => {
    if (copies.has(value)) return copies.get(value);
    if (copies.size > MAX_COPIES) return '[cut]';
    let target: object;
    if (isFault(value) || (isError(value) && Object.isFrozen(value))) {
      const origin = origins.get(value);
      if (origin && !Object.isFrozen(origin)) return origin;
      const fault = describe(value);
      const error = blankError(fault);
      // The place where it is converted says nothing about a cause.
      put(error, 'stack', withoutSecrets(fault.stack ?? `${error}`, fault), false);
      target = error;
    } else if (Array.isArray(value)) target = [];
    else if (isPlain(value)) target = {};
    else return value;
    copies.set(value, target);
    return target;
  };
  const copyKeys = (source: unknown, target: object, except?: readonly string[]): void => {
    for (const key of Object.keys(Object(source))) {
      if (!except?.includes(key))
        put(target, key, isCredentialKey(key) ? REDACTED : safely(() => copy(Object(source)[key]), UNREADABLE));
    }
  };

  // A Map's iterator also visits what is added on the way, so no depth can overflow the stack.
  for (const [source, target] of copies) {
    safely(() => {
      const fault = carriedBy(target);
      if (!fault) return copyKeys(source, target);
      const context: { errors?: unknown } = {};
      put(target, 'context', context);
      if ('cause' in fault) put(target, 'cause', isFault(fault.cause) ? copy(fault.cause) : fault.cause, false);
      copyKeys(fault.context, context, fault.traits?.secret);
      if (target instanceof AggregateError && Array.isArray(context.errors)) target.errors = context.errors;
    });
  }
}

/** `toError`, with a stack that starts at the caller of `callee`. */
export function errorFor(value: unknown, callee: Callee, as?: ErrorClass): Error {
  const native = isError(value) ? value : origins.get(Object(value));
  if (native && (!as || native instanceof as)) return native;
  const fault = describe(value);
  const error = as ? blankError(fault, as) : safely(() => blankError(fault), Error(UNREADABLE));
  fill(fault, error);
  return startStackAt(error, callee);
}

/**
 * A real `Error` for a fault, with a stack that starts here. `fromThrown` gives the fault back.
 * For a fault that describes a native error, it is that error.
 * @example
 * throw toError(NOT_FOUND({ id }));
 */
export function toError<Source extends AnyFault, Instance extends Error = Error>(
  fault: Source,
  options?: { readonly as?: ErrorClass<Instance> },
): Instance & (string extends Source['code'] ? Partial<FaultFields> : FaultFields<Source['code']>);
export function toError(fault: unknown, options?: { readonly as?: ErrorClass }): Error {
  return errorFor(fault, toError, options?.as);
}
