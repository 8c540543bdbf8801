import { type Draft, type Fault, isFault, type Traits } from '../fault/fault.ts';
import { type Fields, fieldsOf } from '../fault/fields.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { soundTraits } from '../fault/traits.ts';
import { inferredTraits, traitsFor } from '../thrown/inferred.ts';
import { FAULT_KEYS, isErrorLike, isSound, ownFields } from '../thrown/own-fields.ts';
import { builtInFor } from '../thrown/platform.ts';
import type { DescribeOptions } from '../thrown/reader.ts';
import type { Stated } from '../thrown/stated.ts';
import { contextOf } from './context.ts';
import { innerOf } from './inner.ts';
import { messageOf, sayMembers, sayValue } from './message.ts';
import { nameOf } from './name.ts';
import { type Natures, natureOf } from './nature.ts';
import { faultMeantBy } from './uncalled.ts';

function draftOfFault(value: Fault): Draft {
  const context = ownFields(read(value, 'context'), undefined, ownFields(value, FAULT_KEYS));
  const [code, name, timestamp, cause] = ['code', 'name', 'timestamp', 'cause'].map((key) => read(value, key));
  const traits = soundTraits(read(value, 'traits'));

  const draft: Draft = { code: (typeof code === 'string' && code) || 'UNEXPECTED', message: messageOf(value), context };
  if (traits) draft.traits = traits;
  if (typeof name === 'string' && name) draft.name = name;
  if (typeof timestamp === 'number') draft.timestamp = timestamp;
  if (cause !== undefined) draft.cause = cause;
  return draft;
}

function draftOfError(error: unknown, context: Fields, nameless?: boolean, natures?: Natures): Draft {
  const givenCode = read(error, 'code');
  const code = typeof givenCode === 'string' ? givenCode : '';
  const statedName = read(error, 'name');
  const name = nameOf(error) ?? (nameless ? undefined : 'Error');
  const { cause, causeKey, emptyCause } = innerOf(error);
  const builtIn = builtInFor(code, statedName, cause);
  const known = builtIn?.traits ?? traitsFor(natureOf(error, natures));
  const isRenamed = !!code && !!statedName && typeof statedName === 'string' && statedName !== name;
  const stated: Stated | false = (isRenamed || !!causeKey || !!emptyCause) && {
    ...(causeKey && { causeKey }),
    ...(emptyCause && { emptyCause }),
    ...(isRenamed && { statedName }),
  };
  const traits: (Traits & Stated) | undefined = stated ? Object.freeze({ ...known, ...stated }) : known;

  const draft: Draft = { code: builtIn?.code ?? (code || 'UNEXPECTED'), message: messageOf(error), context };
  if (traits) draft.traits = traits;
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
  const stack = safely(() => fieldsOf(error).stack, UNREADABLE);
  if (!stack) return;
  if (typeof stack !== 'string') draft.stack = UNREADABLE;
  else {
    // A stack starts with the message, and must not bring back what the fault has put into better words.
    const stated = read(error, 'message');
    const isReworded = typeof stated === 'string' && stated !== '' && stated !== draft.message;
    draft.stack = isReworded ? stack.replace(stated, () => draft.message) : stack;
  }
}

/** `describe` for a native error that carries no fault, as the caller's own draft. Only a whole one has a context and a stack. */
export function describeNative(error: Error, natures: Natures, isWhole: boolean): Draft {
  const draft = draftOfError(error, isWhole ? contextOf(fieldsOf(error)) : {}, false, natures);
  if (isWhole) addStack(draft, error);
  return draft;
}

/** Anything as a frozen fault. Unlike `fromThrown` it does not remember the error, which is slow. */
export function describe(value: unknown, options?: DescribeOptions): Fault {
  const shaped = !!read(value, 'context') && isFault(value);
  if (shaped && safely(() => isSound(value))) return value;
  const meant = carriedBy(value) ?? faultMeantBy(value);
  if (meant) return meant;

  const isFailure = shaped || isErrorLike(value);
  const draft = shaped
    ? draftOfFault(value)
    : isFailure
      ? draftOfError(value, contextOf(fieldsOf(value)), options?.nameless)
      : draftOfValue(value);
  if (isFailure && !options?.withoutStack) addStack(draft, value);
  Object.freeze(draft.context);
  return Object.freeze(draft);
}

/** The message of an `Error` to which nothing was added. It has no code, and no secrets for the message to quote. */
function bareMessageOf(value: unknown): unknown {
  const isPlainError = value instanceof Error && value.constructor === Error && value.name === 'Error';
  return isPlainError && !('code' in value) && Object.keys(value).length === 0 && value.message;
}

export function outline(value: unknown): Fault {
  const message = safely(() => bareMessageOf(value));
  return typeof message === 'string' && message
    ? { code: 'UNEXPECTED', message, context: {} }
    : describe(value, { withoutStack: true });
}
