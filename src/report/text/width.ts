import fullwidth from 'is-fullwidth-code-point';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour sequence starts with one.
export const COLOR: RegExp = /\x1b\[[\d;]*m/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: text from a colour sequence to the one that ends it.
export const PAINTED: RegExp = /(\x1b\[[\d;]+m[^\x1b]*\x1b\[0m)/;

// All but what is one column wide and joins nothing: Latin, Greek, Cyrillic, dashes, arrows and box drawing.
const COMPLEX = /[^ -~\xa0-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u21ff\u22ef\u2500-\u25fc\u2716]/;
// Segmenting takes time in proportion to the square of a text's length, so it is done in pieces.
const PIECE = /[ -~]?[^ -~]{1,256}|[ -~]/gu;

const ESCAPE = 0x1b;

let segmenter: Intl.Segmenter | undefined;

export function withoutColor(text: string): string {
  return text.includes('\x1b') ? text.replace(COLOR, '') : text;
}

/** The characters of a text as a reader counts them: a flag, or a letter with its accents, is one. */
function graphemes(text: string): string[] {
  if (!COMPLEX.test(text) || !Intl.Segmenter) return [...text];
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece.length === 1) found.push(piece);
    else for (const { segment } of segmenter.segment(piece)) found.push(segment);
  }
  return found;
}

function graphemeWidth(grapheme: string): number {
  if (!COMPLEX.test(grapheme)) return grapheme.length;
  if (/\p{Emoji_Presentation}|\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  if (/^\p{Emoji}/u.test(grapheme)) return 1;
  // Hangul vowels and finals join the block that their initial begins.
  const spacing = grapheme.replace(/[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff]/gu, '');
  return [...spacing].reduce((sum, char) => sum + (fullwidth.default(char.codePointAt(0) ?? 0) ? 2 : 1), 0);
}

/** The columns that one line takes in a terminal. Colour takes none. */
export function widthOf(line: string): number {
  if (!/[^ -~]/.test(line)) return line.length;
  let columns = 0;
  for (let index = 0; index < line.length; index++) {
    const code = line.charCodeAt(index);
    if (!isNarrow(code)) return measured(withoutColor(line));
    if (code === ESCAPE) index = Math.max(index, line.indexOf('m', index));
    else columns++;
  }
  return columns;
}

/** Latin text, and the arrows, box drawing, ellipsis and cross that are in every report. */
function isNarrow(code: number): boolean {
  if (code <= 0x2ff || code === 0x2026 || code === 0x2716) return true;
  return (code >= 0x2190 && code <= 0x21ff) || (code >= 0x2500 && code <= 0x25fc);
}

function measured(text: string): number {
  return COMPLEX.test(text) ? graphemes(text).reduce((sum, each) => sum + graphemeWidth(each), 0) : text.length;
}

export function fits(line: string, width: number): boolean {
  return line.length * 2 <= width || widthOf(line) <= width;
}

export function spaces(count: number): string {
  return count > 0 ? ' '.repeat(count) : '';
}

/** As much of the start of a text, or of its end, as fits. */
export function clip(text: string, width: number, keep: 'start' | 'end' = 'start'): string {
  if (fits(text, width)) return text;
  if (!COMPLEX.test(text))
    return keep === 'start' ? text.slice(0, Math.max(0, width)) : text.slice(text.length - width);
  const all = graphemes(text);
  let room = width;
  const overflows = (grapheme: string): boolean => {
    room -= graphemeWidth(grapheme);
    return room < 0;
  };
  return (keep === 'start' ? all.slice(0, all.findIndex(overflows)) : all.slice(all.findLastIndex(overflows) + 1)).join(
    '',
  );
}
