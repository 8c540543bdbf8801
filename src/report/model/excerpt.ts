import type { ResolvedFrame } from '../../stack/source/resolve.ts';
import type { Censor } from './censor.ts';
import type { Excerpt, ReportFrame } from './report.ts';

// More than any layout shows, so that redaction sees past both ends of what is shown.
const REACH = 400;
const TAB_STOP = 4;

/** The lines around a frame, made fit to show. `shown` is what the report has made of that frame. */
export function excerptOf(
  source: ResolvedFrame['source'],
  { line, column }: ResolvedFrame,
  shown: ReportFrame,
  censor: Censor,
): Excerpt | undefined {
  const own = source?.find((each) => each.line === line);
  if (!source || !own) return undefined;
  const clean = (text: string): string => censor.text(censor.code(text), TAB_STOP);
  const index = (column ?? 1) - 1;
  const start = Math.max(0, Math.min(index, own.text.length) - REACH);
  // The neighbours of a minified line have nothing to do with it.
  const lines = (own.text.length > REACH ? [own] : source).map(({ line, text }) => ({
    line,
    text: clean(text.slice(start, start + 2 * REACH)).trimEnd(),
  }));
  const frame = { ...shown, line: own.line };
  // A column past the end of its line means that the file has changed.
  if (column === undefined || index > own.text.length) return { frame, lines };
  return { frame, lines, caret: clean(own.text.slice(start, index)).length };
}
