import { ABORTED, TIMEOUT } from '../fault/built-in.ts';
import { type Draft, type Fault, isFault, isPlain, type Traits } from '../fault/fault.ts';
import { type Fields, fieldsOf } from '../fault/fields.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { soundTraits } from '../fault/traits.ts';
import { contextOf, copyFields } from '../foreign/context.ts';
import { describeUncalled, isDefinition } from '../foreign/uncalled.ts';
import { isErrorLike, messageOf, sayMembers, sayValue } from './message.ts';
import { nameOf } from './name.ts';
import { inferredTraits } from './nature.ts';
import type { Stated } from './stated.ts';
import { innerKeyOf, isEmpty, statedCauseOf } from './wrappers.ts';

export const FAULT_KEYS = /^(code|message|name|stack|cause|context|traits|timestamp)$/;

export interface DescribeOptions {
  /** Leaves out the stack, which the engine formats when it is first read. That costs more than all the rest. */
  readonly withoutStack?: boolean;
  /** Leaves an error that has no name without one, rather than calling it `Error`. A name marks a fault as foreign. */
  readonly nameless?: boolean;
}

/** Whether a fault can be used as it is. A clone, or one made by hand, may hold anything. */
function isSound(fault: Fault): boolean {
  const { name = '', stack = '', traits } = fault;
  const soundParts = typeof name === 'string' && typeof stack === 'string';
  return soundParts && Object.isFrozen(fault) && (traits === undefined || (isPlain(traits) && Object.isFrozen(traits)));
}

function draftOfFault(value: Fault): Draft {
  const context = {};
  copyFields(value, context, FAULT_KEYS);
  copyFields(read(value, 'context'), context);
  const [code, name, timestamp, cause] = ['code', 'name', 'timestamp', 'cause'].map((key) => read(value, key));
  const traits = soundTraits(read(value, 'traits'));

  const draft: Draft = { code: (typeof code === 'string' && code) || 'UNEXPECTED', message: messageOf(value), context };
  if (traits) draft.traits = traits;
  if (typeof name === 'string' && name) draft.name = name;
  if (typeof timestamp === 'number') draft.timestamp = timestamp;
  if (cause !== undefined) draft.cause = cause;
  return draft;
}

/** The platform's own aborts and timeouts have no code of use, so they get ours. */
function builtInFor(code: unknown, name: unknown, cause: unknown): typeof ABORTED | typeof TIMEOUT | undefined {
  if (code !== 'ABORT_ERR' && (code || (name !== 'AbortError' && name !== 'TimeoutError'))) return undefined;
  // Node wraps the reason of `AbortSignal.timeout` in an AbortError.
  return name === 'TimeoutError' || read(cause, 'name') === 'TimeoutError' ? TIMEOUT : ABORTED;
}

function draftOfError(error: Fields, nameless?: boolean): Draft {
  const givenCode = read(error, 'code');
  const code = typeof givenCode === 'string' ? givenCode : '';
  const statedName = read(error, 'name');
  const name = nameOf(error) ?? (nameless ? undefined : 'Error');
  const statedCause = statedCauseOf(error);
  const emptyCause = isEmpty(statedCause);
  const hasCause = statedCause !== undefined && !emptyCause;
  const causeKey = hasCause ? undefined : innerKeyOf(error);
  const cause = hasCause ? statedCause : causeKey && read(error, causeKey);

  const builtIn = builtInFor(code, statedName, cause);
  let traits: (Traits & Stated) | undefined = builtIn?.traits ?? inferredTraits(error);
  if (causeKey) traits = { ...traits, causeKey };
  if (emptyCause) traits = { ...traits, emptyCause };
  if (code && statedName && typeof statedName === 'string' && statedName !== name) traits = { ...traits, statedName };

  const context = contextOf(error);
  const draft: Draft = { code: builtIn?.code ?? (code || 'UNEXPECTED'), message: messageOf(error), context };
  if (traits) draft.traits = Object.freeze(traits);
  if (name) draft.name = name;
  if (cause !== undefined) draft.cause = cause;
  return draft;
}

function draftOfValue(value: unknown): Draft {
  // neverthrow's `combineWithAllErrors` gives a list of errors as its Err.
  const isList = safely(() => Array.isArray(value) && (isFault(value[0]) || isError(value[0])));
  if (isList && Array.isArray(value)) {
    const message = `${read(value, 'length')} failed: ${sayMembers(value)}`;
    return {
      code: 'MULTIPLE',
      message,
      context: { errors: value },
      traits: Object.freeze({ errorName: 'AggregateError' }),
    };
  }
  const draft: Draft = { code: 'UNEXPECTED', message: sayValue(value), context: {} };
  const traits = inferredTraits(value);
  if (traits) draft.traits = Object.freeze(traits);
  if (value !== undefined) draft.cause = value;
  return draft;
}

function addStack(draft: Draft, error: unknown): void {
  const stack = read(error, 'stack', UNREADABLE);
  if (!stack) return;
  if (typeof stack !== 'string') draft.stack = UNREADABLE;
  else {
    // A stack starts with the message, and must not bring back what the fault has put into better words.
    const stated = read(error, 'message');
    const isReworded = typeof stated === 'string' && stated !== '' && stated !== draft.message;
    draft.stack = isReworded ? stack.replace(stated, () => draft.message) : stack;
  }
}

/** Anything as a frozen fault. Unlike `fromThrown` it does not remember the error, which is slow. */
export function describe(value: unknown, options?: DescribeOptions): Fault {
  const shaped = !!read(value, 'context') && isFault(value);
  if (shaped && safely(() => isSound(value))) return value;
  const carried = carriedBy(value);
  if (carried) return carried;
  if (isDefinition(value)) return describeUncalled(value);

  const isFailure = shaped || isErrorLike(value);
  const draft = shaped
    ? draftOfFault(value)
    : isFailure
      ? draftOfError(fieldsOf(value), options?.nameless)
      : draftOfValue(value);
  if (isFailure && !options?.withoutStack) addStack(draft, value);
  Object.freeze(draft.context);
  return Object.freeze(draft);
}

/** The stack that belongs to a value: its fault's, or else that of the error in which the fault was thrown. */
export function stackOf(value: unknown, fault: Fault): string | undefined {
  const stack = read(fault, 'stack') ?? (value !== fault && carriedBy(value) ? read(value, 'stack') : undefined);
  return typeof stack === 'string' ? stack : undefined;
}
