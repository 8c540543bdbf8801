// What a thrown value says, on one line where that can be had.

import { summarise } from '../fault/built-in.ts';
import { isPlain } from '../fault/fault.ts';
import { fieldsOf, hasFields } from '../fault/fields.ts';
import { read, safely, tagOf, UNREADABLE } from '../fault/inspect.ts';
import { toText } from '../fault/template.ts';
import { isErrorLike } from '../thrown/own-fields.ts';
import { nameOf } from './name.ts';
import { sayIssueList, sayIssues } from './validators.ts';

/** What engines and compilers say of an aggregate, which is the same whatever went wrong. */
export const STOCK_MESSAGE = /^(An error was suppressed during disposal\.?|All promises were rejected)/;

const MAX_VALUE_LENGTH = 500;
const MAX_NESTING = 3;

/** What an object says of itself, if it has a `toString` that its author wrote. */
function ownText(value: unknown): string | undefined {
  const { toString: say } = fieldsOf(value);
  const text: unknown = hasFields(value) && tagOf(value) === 'Object' && typeof say === 'function' && say.call(value);
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

function sayKind(value: unknown): string {
  const isInstance = typeof value === 'function' || (hasFields(value) && !isPlain(value) && !Array.isArray(value));
  if (!isInstance) return toText(value);
  const detail = read(value, typeof value === 'function' ? 'name' : 'type') ?? (tagOf(value) === 'Date' ? value : '');
  return `${read(read(value, 'constructor'), 'name') || tagOf(value)} ${toText(detail)}`.trim();
}

/** One line that says what a value is, for one that is no error. */
export function sayValue(value: unknown): string {
  if (typeof value === 'string') return value || 'Non-error value: ""';
  return (
    safely(() => ownText(value) ?? sayIssueList(value))?.slice(0, MAX_VALUE_LENGTH) ||
    `Non-error value: ${safely(() => sayKind(value), UNREADABLE).slice(0, MAX_VALUE_LENGTH)}`
  );
}

/** The errors that an aggregate holds. */
export function errorsIn(error: unknown): readonly unknown[] | undefined {
  if (read(error, 'name') === 'SuppressedError') return [read(error, 'error'), read(error, 'suppressed')];
  const members = read(error, 'errors');
  return members === undefined ? undefined : safely(() => (Array.isArray(members) ? members : undefined));
}

/** The messages of the first few members. */
export function sayMembers(members: readonly unknown[], nesting = 0): string | undefined {
  const say = (member: unknown): string => (isErrorLike(member) ? messageOf(member, nesting + 1) : sayValue(member));
  return nesting < MAX_NESTING ? safely(() => summarise(members, say)) : undefined;
}

/** The error's own message, unless that gives no reason and its issues, members, code or name do. */
export function messageOf(error: unknown, nesting = 0): string {
  const stated = read(error, 'message', UNREADABLE) ?? '';
  const message = typeof stated === 'string' ? stated : toText(stated);
  if (message && STOCK_MESSAGE.exec(message)?.[0] !== message) {
    return safely(() => sayIssues(fieldsOf(error), message)) || message;
  }
  const reasons = sayMembers(errorsIn(error) ?? [], nesting);
  if (message && reasons) return `${message}${message.endsWith('.') ? '' : ':'} ${reasons}`;
  return message || reasons || toText(read(error, 'code') || nameOf(error) || 'Error');
}
