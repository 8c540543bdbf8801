import { COLOR, fits, spaces, widthOf } from './width.ts';

export const RESET = '\x1b[0m';

// The spaces before a word, and the word. A quoted path is one word, whatever spaces it has.
const WORD = /( *)((?:(?<![\p{L}\p{N}](?<!\[[\d;]{1,40}m))(['"`])(?=[^'"` ]{0,80}[\\/])[^'"`]{1,260}\3|[^ ])+)/gu;
// Chinese and Japanese have no spaces: a line may end between two characters, though not before punctuation.
const BETWEEN_IDEOGRAPHS =
  /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー、。，！？])(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}「（])/u;

/**
 * Breaks one line, which may be coloured, at spaces. A word that is too long, such as a URL, stays whole.
 * Lines after the first are indented by `hang`.
 */
export function wrap(text: string, width: number, hang = 0): string[] {
  if (fits(text, width)) return [text];
  const lines: string[] = [];
  let line = '';
  let used = 0;
  let color = '';
  for (const [, before = '', word = ''] of text.trimEnd().matchAll(WORD)) {
    let gap = before;
    for (const piece of /[\\/]/.test(word) ? [word] : word.split(BETWEEN_IDEOGRAPHS)) {
      const size = widthOf(piece);
      if (used > hang && size > 0 && used + gap.length + size > width) {
        lines.push(color ? line + RESET : line);
        line = spaces(hang) + color;
        used = hang;
        gap = '';
      }
      line += gap + piece;
      used += gap.length + size;
      gap = '';
      const last = piece.match(COLOR)?.at(-1);
      if (last) color = last === RESET ? '' : last;
    }
  }
  lines.push(line);
  return lines;
}

/** Puts `first` before the first line and `rest` before each other one, leaving no spaces at the end of a blank line. */
export function prefixed(lines: readonly string[], first: string, rest: string = spaces(widthOf(first))): string[] {
  return lines.map((line, index) => {
    const prefix = index ? rest : first;
    return line ? prefix + line : prefix.trimEnd();
  });
}
