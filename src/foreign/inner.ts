// Where libraries keep the error inside, other than under `cause`.
import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { type Fields, fieldsOf, hasFields } from '../fault/fields.ts';
import { isError, read, safely, UNREADABLE } from '../fault/inspect.ts';
import { isFromFetch } from '../thrown/platform.ts';
import type { Stated } from '../thrown/stated.ts';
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
function innerKeyOf(error: unknown): string | undefined {
  return safely(() => findInnerKey(fieldsOf(error)));
}

/** The keys under which the context of another library's error has that error's cause again. */
export function keysOfCause({ name, context, cause }: Fault): string[] {
  const message = read(cause, 'message');
  const holdsCause = (key: string): boolean => isInnerKey(key) && read(read(context, key), 'message') === message;
  return name && message !== undefined ? safely(() => Object.keys(context).filter(holdsCause), []) : [];
}

/** The `cause` of an error. verror and its kin have a method in place of the property. */
function statedCauseOf(error: unknown): unknown {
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

/** The error inside, and how it was found if that was not under `cause`. */
export function innerOf(error: unknown): { readonly cause?: unknown } & Stated {
  const cause = statedCauseOf(error);
  const emptyCause = isEmpty(cause);
  if (cause !== undefined && !emptyCause) return { cause };
  const causeKey = innerKeyOf(error);
  return { ...(causeKey && { cause: read(error, causeKey), causeKey }), ...(emptyCause && { emptyCause }) };
}

export function isEnvelope(error: unknown, cause: unknown): boolean {
  // A client that is built on `fetch` puts a class of its own around that envelope.
  if (isFromFetch(error) || (isFromFetch(cause) && nameOf(error) !== 'Error')) return true;
  const key = innerKeyOf(error);
  return key !== undefined && read(error, key) === cause;
}
