import { ABORTED, summarise, TIMEOUT } from '../fault/built-in.ts';
import { type Draft, type Fault, isFault, isPlain } from '../fault/fault.ts';
import { isError, put, read, safely, tagOf, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { toText } from '../fault/template.ts';
import { soundTraits } from '../fault/traits.ts';

export const FAULT_KEYS = /^(code|message|name|stack|cause|context|traits|timestamp)$/;
const ERROR_KEYS = /^(code|message|name|stack|cause)$/;

/** Whether a value has fields to describe, as opposed to being a bare value that someone threw. */
export function isErrorLike(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (isError(value) || typeof read(value, 'message') === 'string' || typeof read(value, 'code') === 'string')
  );
}

/** One line that says what a value is, for one that is no error. */
export function sayValue(value: unknown): string {
  if (typeof value === 'string') return value || 'Non-error value: ""';
  const named = (): string => {
    if (Object(value) !== value || isPlain(value) || Array.isArray(value)) return toText(value);
    const detail = read(value, typeof value === 'function' ? 'name' : 'type') ?? (tagOf(value) === 'Date' ? value : '');
    return `${read(read(value, 'constructor'), 'name') || tagOf(value)} ${toText(detail)}`.trim();
  };
  return `Non-error value: ${safely(named, UNREADABLE).slice(0, 500)}`;
}

export function causeOf(error: unknown): unknown {
  const cause = read(error, 'cause', UNREADABLE);
  // verror and its kin have a method in place of the property.
  return typeof cause === 'function' ? safely(() => (cause.length ? cause : cause.call(error)), UNREADABLE) : cause;
}

function membersOf(error: unknown): readonly unknown[] | undefined {
  if (read(error, 'name') === 'SuppressedError') return [read(error, 'error'), read(error, 'suppressed')];
  const members = read(error, 'errors');
  return safely(() => (Array.isArray(members) ? members : undefined));
}

function messageOf(error: unknown, depth: number): string {
  const message = toText(read(error, 'message', UNREADABLE) ?? '');
  if (message) return message;
  const members = depth < 3 && membersOf(error);
  const say = (member: unknown): string => (isErrorLike(member) ? messageOf(member, depth + 1) : sayValue(member));
  return (
    (members && safely(() => summarise(members, say))) || toText(read(error, 'code') || read(error, 'name') || 'Error')
  );
}

function copyFields(source: unknown, context: object, except?: RegExp): void {
  for (const key of safely(() => Object.keys(Object(source)), [])) {
    const value = read(source, key, UNREADABLE);
    // A numeric code is data, since a fault's code is a string.
    if (!except?.test(key) || (key === 'code' && typeof value !== 'string')) put(context, key, value);
  }
}

/** Whether a fault can be used as it is. A clone, or one made by hand, may hold anything. */
function isSound(fault: Fault): boolean {
  const { name = '', stack = '', traits } = fault;
  const soundParts = typeof name === 'string' && typeof stack === 'string';
  return soundParts && Object.isFrozen(fault) && (traits === undefined || (isPlain(traits) && Object.isFrozen(traits)));
}

/**
 * Anything as a frozen fault. Unlike `fromThrown` it does not remember the error, which is slow.
 * `nameless` is the name for an error that has none; it marks the fault as foreign.
 */
export function describe(value: unknown, nameless: string | null = 'Error'): Fault {
  const shaped = isFault(value);
  if (shaped && safely(() => isSound(value))) return value;
  const carried = carriedBy(value);
  if (carried) return carried;

  const context = {};
  const fault: Draft = { code: 'UNEXPECTED', message: '', context };
  let cause = value;
  if (isErrorLike(value)) {
    const code = read(value, 'code');
    const name = read(value, 'name');
    const stack = read(value, 'stack', UNREADABLE);
    const timestamp = shaped && read(value, 'timestamp');
    let traits = shaped && soundTraits(read(value, 'traits'));
    cause = shaped ? read(value, 'cause') : causeOf(value);

    if (typeof code === 'string' && code && code !== 'ABORT_ERR') fault.code = code;
    else if (name === 'AbortError' || name === 'TimeoutError' || code === 'ABORT_ERR') {
      // Node wraps the reason of `AbortSignal.timeout` in an AbortError.
      const known = name === 'TimeoutError' || read(cause, 'name') === 'TimeoutError' ? TIMEOUT : ABORTED;
      fault.code = known.code;
      traits = known.traits;
    }
    fault.message = messageOf(value, 0);
    copyFields(value, context, shaped ? FAULT_KEYS : ERROR_KEYS);
    if (shaped) copyFields(read(value, 'context'), context);
    const members = membersOf(value);
    if (members) put(context, 'errors', members);

    if (traits) fault.traits = traits;
    if (name && typeof name === 'string') fault.name = name;
    else if (!shaped && nameless) fault.name = nameless;
    if (stack) fault.stack = typeof stack === 'string' ? stack : UNREADABLE;
    if (typeof timestamp === 'number') fault.timestamp = timestamp;
  } else {
    fault.message = sayValue(value);
  }
  if (cause !== undefined) fault.cause = cause;
  Object.freeze(context);
  return Object.freeze(fault);
}

/** The stack that belongs to a value: its fault's, or else that of the error in which the fault was thrown. */
export function stackOf(value: unknown, fault: Fault): string | undefined {
  const stack = read(fault, 'stack') ?? (value !== fault && carriedBy(value) ? read(value, 'stack') : undefined);
  return typeof stack === 'string' ? stack : undefined;
}
