// A long text is cut before it is read. It is read for some way past the cut, which may fall inside a secret.
import { cutText, uncut } from '../../fault/cut.ts';
import { matchAt, type Span, without } from './spans.ts';

export const MARGIN = 1024;

const REST_OF_WORD = /[\w+/=.~%!$*-]*/y;

/** As much of a text as it takes to find the secrets that start in its first `most` characters. */
export function toRead(whole: string, most: number): string {
  if (most === 0) return '';
  const end = most + MARGIN;
  if (whole.length <= end) return whole;
  // It may be what follows a long word, such as the `@` after a password, that gives it away.
  const next = end + (matchAt(REST_OF_WORD, whole, end)?.[0].length ?? 0);
  return whole.slice(0, end) + whole.slice(next, next + MARGIN);
}

/** The first `most` characters of a text without the spans, and a marker that counts the rest. */
export function shownPart(whole: string, most: number, spans: readonly Span[]): string {
  if (whole.length <= most) return without(whole, spans);
  const cut = cutText(whole, most);
  const { length } = uncut(cut)[0];
  return without(
    cut,
    spans.filter(([start]) => start < length).map(([start, end]) => [start, Math.min(end, length)]),
  );
}
