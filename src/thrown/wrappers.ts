// Where one error keeps another.
import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { type Fields, fieldsOf, hasFields } from '../fault/fields.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { nameOf } from './name.ts';

/** The commonest fields in which libraries kept the error inside before there was `cause`. A class may hide these. */
const USUAL_KEYS: readonly string[] = [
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
const INNER_NAME =
  /(?:err(?:or)?|exception|cause|caused_?by)$|^_?(?:original|parent|inner|reason|detail|nested|previous|wrapped|underlying|source)$/i;
// These hold an error that came afterwards, or that was looked for.
const OTHER_NAME = /rollback|clean_?up|close|dispose|release|suppressed|secondary|expected/i;

/** Whether a field's name says that an error in it is the one inside. */
function isInnerKey(key: string): boolean {
  return INNER_NAME.test(key) && !OTHER_NAME.test(key);
}

function findInnerKey(error: Fields): string | undefined {
  // The `error` of a SuppressedError is one of its two members.
  if (error.name === 'SuppressedError') return undefined;
  const holdsError = (key: string): boolean => {
    const inner = read(error, key);
    return hasFields(inner) && inner !== error && (isError(inner) || isFault(inner));
  };
  // A plain `Error` has no getters, and listing its few keys is faster than asking for each usual one.
  const usual = error.constructor === Error ? undefined : USUAL_KEYS.find(holdsError);
  return usual ?? Object.keys(error).find((key) => key !== 'cause' && isInnerKey(key) && holdsError(key));
}

/** The first of those fields that holds an error. */
export function innerKeyOf(error: unknown): string | undefined {
  return safely(() => findInnerKey(fieldsOf(error)));
}

/** The keys under which the context of another library's error has that error's cause again. */
export function keysOfCause({ name, context, cause }: Fault): string[] {
  const message = read(cause, 'message');
  const holdsCause = (key: string): boolean => isInnerKey(key) && read(read(context, key), 'message') === message;
  return name && message !== undefined ? safely(() => Object.keys(context).filter(holdsCause), []) : [];
}

/** The fault that a value is, or that `toError` put in it. */
export function faultIn(value: unknown): Fault | undefined {
  // Few errors have a context, and asking is far cheaper than the whole test.
  return read(value, 'context') && isFault(value) ? value : carriedBy(value);
}

/** The `cause` of an error. verror and its kin have a method in place of the property. */
export function statedCauseOf(error: unknown): unknown {
  const cause = read(error, 'cause', UNREADABLE);
  return typeof cause === 'function' ? safely(() => (cause.length ? cause : cause.call(error)), UNREADABLE) : cause;
}

/** got gives an empty object to an error that has no cause. */
export function isEmpty(cause: unknown): boolean {
  return (
    hasFields(cause) &&
    safely(() => !(cause instanceof Error) && isPlain(cause) && Reflect.ownKeys(cause).length === 0, false)
  );
}

/** The next link in the chain of a fault, an error or any other value. */
export function causeOf(value: unknown): unknown {
  const fault = faultIn(value);
  if (fault) return read(fault, 'cause');
  const stated = statedCauseOf(value);
  if (stated !== undefined && !isEmpty(stated)) return stated;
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
  if (faultIn(error)) return false;
  const messages = ['fetch failed', 'terminated'];
  // A client that is built on `fetch` puts a class of its own around that envelope.
  if (isFromFetch(error, messages) || (isFromFetch(cause, messages) && nameOf(error) !== 'Error')) {
    return true;
  }
  const key = innerKeyOf(error);
  return key !== undefined && read(error, key) === cause;
}
