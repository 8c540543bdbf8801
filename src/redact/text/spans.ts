import { REDACTED } from '../../fault/secret.ts';

/** A part of a text. */
export type Span = readonly [start: number, end: number];

export function moved([start, end]: Span, by: number): Span {
  return [start + by, end + by];
}

/** The spans in order, with those that overlap as one. */
export function merged(spans: readonly Span[]): Span[] {
  const all: Span[] = [];
  for (const span of [...spans].sort(([a], [b]) => a - b)) {
    const last = all.at(-1);
    if (last && span[0] < last[1]) all[all.length - 1] = [last[0], Math.max(last[1], span[1])];
    else all.push(span);
  }
  return all;
}

/** The text with a marker for each span. All are found before any is replaced, so none can break another up. */
export function without(text: string, spans: readonly Span[]): string {
  if (spans.length === 0) return text;
  let safe = '';
  let done = 0;
  for (const [start, end] of merged(spans)) {
    safe += text.slice(done, start) + REDACTED;
    done = end;
  }
  return safe + text.slice(done);
}

/** `without`, for source code: each line of a span gets a marker, and keeps its number and its indent. */
export function withoutKeepingLines(text: string, spans: readonly Span[]): string {
  const lines = spans.flatMap(([start, end]) =>
    Array.from(
      text.slice(start, end).matchAll(/\S.*/g),
      ({ 0: line, index }): Span => moved([index, index + line.length], start),
    ),
  );
  return without(text, lines);
}

/** Whether a span is all or part of a marker. Replacing that with the marker would make a text grow without bound. */
export function isInMarker(text: string, start: number, end: number): boolean {
  return text.slice(Math.max(0, end - REDACTED.length), start + REDACTED.length).includes(REDACTED);
}

/** What a sticky pattern matches at a position. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
