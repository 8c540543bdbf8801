// Where one error keeps another.
import { isFault, isPlain } from '../fault/fault.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { fieldsOf, isBare } from './fields.ts';

/** The fields in which libraries kept the error inside before there was `cause`. */
export const INNER_KEYS: readonly string[] = [
  'originalError',
  'original',
  'parent',
  'driverError',
  'nativeError',
  'innerError',
  'innerException',
  'underlyingError',
  'wrappedError',
  'lastError',
  'inner',
  'error',
  'err',
  'exception',
  'reason',
  'detail',
];

/** The first of those fields that holds an error. */
export function innerKeyOf(error: unknown): string | undefined {
  // The `error` of a SuppressedError is one of its two members.
  if (safely(() => isBare(fieldsOf(error)), true) || read(error, 'name') === 'SuppressedError') return undefined;
  return INNER_KEYS.find((key) => {
    const inner = read(error, key);
    return inner !== undefined && inner !== error && (isError(inner) || isFault(inner));
  });
}

/** The `cause` of an error, if it has one that says anything. */
export function statedCauseOf(error: unknown): unknown {
  const cause = read(error, 'cause', UNREADABLE);
  // verror and its kin have a method in place of the property.
  if (typeof cause === 'function') return safely(() => (cause.length ? cause : cause.call(error)), UNREADABLE);
  // got gives an empty object to an error that has no cause.
  const isEmpty = cause !== undefined && safely(() => isPlain(cause) && Reflect.ownKeys(fieldsOf(cause)).length === 0);
  return isEmpty ? undefined : cause;
}

/** The next link in the chain of a fault, an error or any other value. */
export function causeOf(value: unknown): unknown {
  const fault = isFault(value) ? value : carriedBy(value);
  if (fault) return read(fault, 'cause');
  const stated = statedCauseOf(value);
  if (stated !== undefined) return stated;
  const key = innerKeyOf(value);
  return key && read(value, key);
}

/** A value and its causes as they are, outermost first. A getter can make up causes for ever, hence `most`. */
export function chainOf(value: unknown, most: number): unknown[] {
  const chain = [value];
  for (let link = causeOf(value); link !== undefined && chain.length < most; link = causeOf(link)) {
    if (chain.includes(link)) break;
    chain.push(link);
  }
  return chain;
}

function isFromFetch(error: unknown, messages: readonly unknown[]): boolean {
  return (
    messages.includes(read(error, 'message')) && isError(error) && !carriedBy(error) && isError(read(error, 'cause'))
  );
}

/** Node's `fetch` reports every network failure as one TypeError, around the error that has the code. */
export function behindFetch(thrown: unknown): unknown {
  return isFromFetch(thrown, ['fetch failed']) ? read(thrown, 'cause') : thrown;
}

/** Whether an error only delivers its cause, unlike one that a program made in order to say something else. */
export function isEnvelope(error: unknown, cause: unknown): boolean {
  if (isFault(error) || carriedBy(error)) return false;
  const messages = ['fetch failed', 'terminated'];
  // A client that is built on `fetch` puts a class of its own around that envelope.
  if (isFromFetch(error, messages) || (isFromFetch(cause, messages) && !safely(() => isBare(fieldsOf(error))))) {
    return true;
  }
  const key = innerKeyOf(error);
  return key !== undefined && read(error, key) === cause;
}
