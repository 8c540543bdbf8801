import { isFault } from '../fault/fault.ts';
import { textAt } from '../fault/inspect.ts';
import { carriedBy, hasLocalStack } from '../fault/origin.ts';
import { isStrict, recordRedactor } from '../redact/index.ts';
import { classify, type ParseOptions } from './classify.ts';
import { type FilterOptions, filterInPosition } from './filter.ts';
import { shortener } from './shorten.ts';
import { subjectOf } from './subject.ts';
import { scan } from './syntax/scan.ts';
import { writeFrame } from './syntax/write.ts';

/** All the options of `parseStack` and `filterFrames`, and one more. */
export interface CleanOptions extends ParseOptions, FilterOptions {
  /** With `false`, the result is the frames alone. */
  readonly heading?: boolean | undefined;
}

/**
 * The stack of an error, a fault or a text, with its frames filtered and its paths shortened, in the message too.
 * Secrets and credentials are redacted. Runtime frames are dropped unless `keep` is given.
 *
 * @example
 * console.error(cleanStack(error, { keep: 'app', root: process.cwd() }));
 */
export function cleanStack(value: unknown, options: CleanOptions = {}): string {
  if (!isStrict() || value === '') return cleaned(value, redactedSubjectOf(value), options);
  const safe = recordRedactor().fault(typeof value === 'string' ? errorNamedIn(value) : value);
  return cleaned(safe, subjectOf(safe), options);
}

/** A text does not say where its message ends, so none of its lines is known to be a frame. */
function errorNamedIn(stack: string): object {
  return { name: /^\w*(?:Error|Exception)(?=[:\s]|$)/.exec(stack)?.[0], message: '' };
}

function cleaned(value: unknown, { stack, message }: ReturnType<typeof subjectOf>, options: CleanOptions): string {
  const shorten = shortener(options);
  // If `stack` was cleaned before, its heading has the cleaned message.
  const { heading, frames, body } = scan(stack, message, shorten.text(message));
  for (const frame of frames) classify(frame, options);
  const drop = options.keep === undefined ? ['runtime' as const, options.drop ?? []].flat() : options.drop;
  const results = filterInPosition(frames, { ...options, drop }, shorten);

  const framesOnly = options.heading === false;
  const top = framesOnly
    ? ''
    : shorten.text(isOwnHeading(heading, value, message) ? heading : headingOf(value, message));
  const lines = top ? [top] : [];
  let index = 0;
  for (const item of body) {
    if (typeof item !== 'string') {
      const result = results[index++];
      if (result) lines.push(writeFrame(result, item));
    } else if (!framesOnly) lines.push(shorten.text(item));
  }
  return lines.join('\n').trimEnd();
}

function redactedSubjectOf(value: unknown): ReturnType<typeof subjectOf> {
  const { stack, message } = subjectOf(value);
  const redactor = recordRedactor();
  const safe = redactor.fault(value);
  if (typeof value === 'string') return { stack: value && safe.message, message };
  // An error that carries a fault has a stack and a message of its own.
  if (carriedBy(value) || !safe.stack) return { stack: redactor.text(stack), message: redactor.text(message) };
  return { stack: stack && safe.stack, message: redactor.text(message) };
}

/**
 * Firefox and Safari write no heading, and an untraced fault has no stack at all. A fault's stack may also have been
 * captured before it was made or annotated, under another heading.
 */
function isOwnHeading(heading: string, value: unknown, message: string): boolean {
  if (!heading || !isFault(value)) return heading !== '';
  // From another process, further lines may be all that there is of a trace.
  if (heading.includes('\n') && !hasLocalStack(value)) return true;
  return textAt(value, 'name') !== '' && heading.includes(message);
}

function headingOf(value: unknown, message: string): string {
  return [textAt(value, 'name') || textAt(value, 'code'), message].filter(Boolean).join(': ');
}
