import type { DiffLine, Report } from '../model/report.ts';
import { changedWords, type Word } from '../text/changed-words.ts';
import { spaces, widthOf } from '../text/width.ts';
import type { Pen } from '../theme/pen.ts';

const SIGNS = { expected: '- ', actual: '+ ' };

export function diffLines({ diff }: Report, pen: Pen, width: number): string[] {
  if (!diff || pen.hidden) return [];
  const words = wordsByLine(diff);
  const rows = diff.flatMap((line) => {
    const { kind, text } = line;
    if (kind === 'gap') return pen.of('text').span(`  ${pen.icon('ellipsis')} ${text}`);
    if (kind === 'same') return pen.of('text').span(`  ${text}`);
    const side = pen.of('text', kind);
    const own = words.get(line);
    return own ? marked(own, SIGNS[kind], side, width - pen.inset) : side.span(SIGNS[kind] + text);
  });
  const legend = `${pen.of('text', 'expected').span('- expected')}  ${pen.of('text', 'actual').span('+ actual')}`;
  return [legend, ...rows.filter(Boolean)];
}

/** Where some lines were replaced by as many others, each is compared with its counterpart. */
function wordsByLine(diff: readonly DiffLine[]): Map<DiffLine, Word[]> {
  const runs: DiffLine[][] = [];
  for (const line of diff) {
    if (runs.at(-1)?.[0]?.kind !== line.kind) runs.push([]);
    runs.at(-1)?.push(line);
  }
  const found = new Map<DiffLine, Word[]>();
  for (const [at, run] of runs.entries()) {
    const next = runs[at + 1] ?? [];
    if (run[0]?.kind !== 'expected' || next[0]?.kind !== 'actual' || run.length !== next.length) continue;
    for (const [index, expected] of run.entries()) {
      const actual = next[index];
      const both = actual && changedWords(expected.text, actual.text);
      if (both) found.set(expected, both.before).set(actual, both.after);
    }
  }
  return found;
}

/** A line with carets below its changed words. It is wrapped here, since they must stay below them. */
function marked(words: readonly Word[], sign: string, pen: Pen, width: number): string[] {
  if (pen.hidden) return [];
  const caret = pen.of('caret');
  const rows = inRows(words, width - sign.length - pen.inset);
  return rows.flatMap((row, index) => {
    const text = (index ? spaces(sign.length) : sign) + row.map((word) => word.text).join('');
    const under = row.map((word) => (word.isChanged ? pen.icon('caret') : ' ').repeat(widthOf(word.text)));
    const carets = caret.hidden ? '' : under.join('').trimEnd();
    return [
      pen.span(index < rows.length - 1 ? text.trimEnd() : text),
      carets && pen.span(spaces(sign.length) + carets),
    ];
  });
}

/** A row ends only after a space, so that a URL or a path stays whole. */
function inRows(words: readonly Word[], room: number): Word[][] {
  const unbroken: Word[][] = [[]];
  for (const word of words) {
    unbroken.at(-1)?.push(word);
    if (word.text.endsWith(' ')) unbroken.push([]);
  }
  const rows: Word[][] = [];
  let used = 0;
  for (const group of unbroken.filter((each) => each.length > 0)) {
    const size = group.reduce((sum, { text }) => sum + widthOf(text), 0);
    if (rows.length === 0 || used + size > room) {
      rows.push([]);
      used = 0;
    }
    for (const word of group) rows.at(-1)?.push(word);
    used += size;
  }
  return rows;
}
