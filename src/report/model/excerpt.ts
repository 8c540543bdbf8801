import { withoutKeepingLines } from '../../redact/index.ts';
import type { ResolvedFrame } from '../../stack/source/resolve.ts';
import { safeText } from '../text/safe.ts';
import type { Censor } from './censor.ts';
import type { Excerpt, ReportFrame } from './report.ts';

// More than any layout shows, so that redaction sees past both ends of what is shown.
const REACH = 400;
const TAB_STOP = 4;

/** A column inside what is hidden points at the marker, which follows the indent on each of that span's lines. */
function markerStart(code: string, hiddenFrom: number, offset: number): number {
  const onThisLine = code.slice(Math.max(hiddenFrom, code.lastIndexOf('\n', offset - 1) + 1), offset);
  return offset - onThisLine.trimStart().length;
}

/** The lines around a frame, made fit to show. `shown` is what the report has made of that frame. */
export function excerptOf(
  source: ResolvedFrame['source'],
  { line, column }: ResolvedFrame,
  shown: ReportFrame,
  censor: Censor,
): Excerpt | undefined {
  const own = source?.find((each) => each.line === line);
  if (!source || !own) return undefined;
  const index = (column ?? 1) - 1;
  const start = Math.max(0, Math.min(index, own.text.length) - REACH);
  // The neighbours of a minified line have nothing to do with it.
  const near = own.text.length > REACH ? [own] : source;
  const texts = near.map(({ text }) => text.slice(start, start + 2 * REACH));
  // Together, since a value may be on the line after its name.
  const code = texts.join('\n');
  const hidden = censor.credentialsIn(code);
  const clean = (text: string): string => safeText(text, TAB_STOP);
  const safe = withoutKeepingLines(code, hidden).split('\n');
  const lines = near.map(({ line }, at) => ({ line, text: clean(safe[at] ?? '').trimEnd() }));
  const frame = { ...shown, line: own.line };
  // A column past the end of its line means that the file has changed.
  if (column === undefined || index > own.text.length) return { frame, lines };
  const offset = texts.slice(0, near.indexOf(own)).reduce((sum, text) => sum + text.length + 1, index - start);
  const [hiddenFrom] = hidden.find(([from, to]) => from < offset && offset < to) ?? [];
  const end = hiddenFrom === undefined ? offset : markerStart(code, hiddenFrom, offset);
  const before = withoutKeepingLines(code.slice(0, end), hidden);
  return { frame, lines, caret: clean(before.slice(before.lastIndexOf('\n') + 1)).length };
}
