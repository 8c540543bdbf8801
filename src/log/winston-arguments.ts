// `logger.error('text', …)`. winston merges the first argument into the entry unless the text has a placeholder, and
// keeps all of them aside for `format.splat()`. Without that format, the others are never written.

import { read } from '../fault/inspect.ts';
import { headline, toLogFields } from './to-log.ts';
import { convert, holdsFailure, isFailure, loggedError, standIn } from './winston-values.ts';

export type Info = Record<string | symbol, unknown>;

export const SPLAT: symbol = /* @__PURE__ */ Symbol.for('splat');

/** What winston takes for a placeholder, even in `/caf%c3%a9`. */
const PLACEHOLDER = /%[scdjifoO%]/g;

function placeholdersIn(text: string): string[] {
  return text.match(PLACEHOLDER) ?? [];
}

/** The caller's text, if winston has merged this failure into the entry. It adds the failure's message as it does so. */
function textBefore(failure: object, message: string): string | undefined {
  const said = read(failure, 'message');
  const added = said ? ` ${said}` : '';
  if (!message.endsWith(added)) return undefined;
  const text = message.slice(0, message.length - added.length);
  return placeholdersIn(text).length === 0 ? text : undefined;
}

/** Moves the faults and errors among the arguments into `entry`, which is a converted copy of `info`. */
export function liftArguments(info: Info, entry: Info, args: readonly unknown[]): void {
  const [first] = args;
  const merged = isFailure(first) ? textBefore(first, `${info.message}`) : undefined;
  if (isFailure(first) && merged !== undefined) {
    for (const key of Object.keys(first)) if (key !== 'level') delete entry[key];
    for (const key of ['stack', 'cause']) if (read(first, key)) delete entry[key];
  }
  const placeholders = placeholdersIn(merged ?? `${info.message}`);
  const printed = placeholders.filter((placeholder) => placeholder !== '%%').length;

  const others: unknown[] = [];
  entry[SPLAT] = args.map((arg, index) => {
    if (!isFailure(arg)) {
      const converted = convert(arg);
      const isMerged = index === 0 && placeholders.length === 0;
      if (holdsFailure(arg) && !isMerged && !Array.isArray(arg)) fillGaps(entry, toLogFields(arg));
      else if (holdsFailure(arg) && !isMerged) others.push(converted);
      return converted;
    }
    const err = loggedError(arg);
    if (index === 0 && merged !== undefined) entry.message = `${merged} ${headline(err)}`;
    // winston shows this stack at the top of the entry, where a `printf` format reads it.
    if (index === 0 && merged !== undefined && err.stack) entry.stack = err.stack;
    if (entry.err === undefined) entry.err = err;
    else others.push(err);
    // `splat` prints an argument that has a placeholder, and copies the members of any other over the entry's.
    return index < printed ? err : standIn(err, {});
  });
  if (others.length > 0) entry.otherErrors = others;

  // `splat` would take a `%s` in the failure's message for a placeholder, so what it would merge is merged here.
  if (merged !== undefined && placeholdersIn(`${entry.message}`).length > 0) {
    for (const arg of args) if (typeof arg === 'object' && arg && !isFailure(arg)) fillGaps(entry, toLogFields(arg));
    entry[SPLAT] = [];
  }
}

function fillGaps(entry: Info, fields: object): void {
  for (const [key, value] of Object.entries(fields)) if (!(key in entry)) entry[key] = value;
}
