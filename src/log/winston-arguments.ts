// `logger.error('text', …)`. winston merges the first argument into the entry unless the text has a placeholder, and
// keeps all of them aside for `format.splat()`. Without that format, the others are never written.

import { keysOf } from '../fault/fields.ts';
import { read, textAt } from '../fault/inspect.ts';
import { isStrict } from '../redact/index.ts';
import { headline } from './to-log.ts';
import { errorShowing, holdsFailure, isFailure, type Parts } from './winston-values.ts';

export type Info = Record<string | symbol, unknown>;

export const SPLAT: symbol = /* @__PURE__ */ Symbol.for('splat');
export const LEVEL: symbol = /* @__PURE__ */ Symbol.for('level');

/** What winston takes for a placeholder, even in `/caf%c3%a9`. */
const PLACEHOLDER = /%[scdjifoO%]/g;

function placeholdersIn(text: string): string[] {
  return text.match(PLACEHOLDER) ?? [];
}

/** The caller's text, if winston has merged this failure into the entry. It adds the failure's message as it does so. */
function textBefore(failure: object, message: string): string | undefined {
  const said = read(failure, 'message');
  const added = said ? ` ${said}` : '';
  // An earlier format has changed the message. In strict mode, none of it can then be taken for the caller's.
  if (!message.endsWith(added))
    return isStrict() && placeholdersIn(message.replace(added, '')).length === 0 ? '' : undefined;
  const text = message.slice(0, message.length - added.length);
  return placeholdersIn(text).length === 0 ? text : undefined;
}

/** Takes out what winston has copied from a failure, and puts its text in as `log` would. */
function unmerge(entry: Info, failure: object, text: string, parts: Parts): void {
  for (const key of Object.keys(failure)) if (key !== 'level') delete entry[key];
  if (isStrict()) for (const key of Object.getOwnPropertySymbols(failure)) if (key !== LEVEL) delete entry[key];
  for (const key of ['stack', 'cause']) if (read(failure, key)) delete entry[key];
  const err = parts.failure(failure);
  entry.message = `${parts.text(text)} ${headline(err)}`.trimEnd();
  // winston shows this stack at the top of the entry, where a `printf` format reads it.
  if (err.stack) entry.stack = err.stack;
}

function fillGaps(entry: Info, fields: object): void {
  for (const [key, value] of Object.entries(fields)) if (!(key in entry)) entry[key] = value;
}

/** For strict mode. winston adds a `message` among the arguments to the text, and callers pass `error.message` as the text. */
export function withoutMessagesOf(args: readonly unknown[], text: string, parts: Parts): string {
  const failures = args.flatMap((arg) =>
    isFailure(arg)
      ? [arg]
      : keysOf(arg)
          .map((key) => read(arg, key))
          .filter(isFailure),
  );
  return failures.reduce((rest, failure) => {
    const message = textAt(failure, 'message');
    // A short one may be a word of the caller's own.
    const isQuoted =
      message &&
      (message.length > 12 ? rest.includes(message) : rest.startsWith(message) || rest.endsWith(`: ${message}`));
    return isQuoted ? rest.replaceAll(message, () => parts.failure(failure).message) : rest;
  }, text);
}

/** Moves the faults and errors among the arguments into `entry`, the redacted copy of an entry with this message. */
export function liftArguments(entry: Info, message: string, args: readonly unknown[], parts: Parts): void {
  const [first] = args;
  const merged = isFailure(first) ? textBefore(first, message) : undefined;
  if (isFailure(first) && merged !== undefined) unmerge(entry, first, merged, parts);
  const placeholders = placeholdersIn(merged ?? message);
  const printed = placeholders.filter((placeholder) => placeholder !== '%%').length;

  const otherErrors: unknown[] = [];
  entry[SPLAT] = args.map((arg, index) => {
    if (isFailure(arg)) {
      const err = parts.failure(arg);
      if (entry.err === undefined) entry.err = err;
      else otherErrors.push(err);
      // `splat` prints an argument that has a placeholder, and copies the members of any other over the entry's.
      return index < printed ? err : errorShowing(err, {});
    }
    const written = parts.member('argument', arg);
    const isMerged = index === 0 && placeholders.length === 0;
    if (!isMerged && holdsFailure(arg)) {
      if (Array.isArray(written)) otherErrors.push(...written);
      else fillGaps(entry, parts.fields(arg));
    }
    return written;
  });
  if (otherErrors.length > 0) entry.otherErrors = otherErrors;

  // `splat` would take a `%s` in the failure's message for a placeholder, so what it would merge is merged here.
  if (merged !== undefined && placeholdersIn(`${entry.message}`).length > 0) {
    for (const arg of args) if (typeof arg === 'object' && arg && !isFailure(arg)) fillGaps(entry, parts.fields(arg));
    entry[SPLAT] = [];
  }
}
