import type { Report } from '../model/report.ts';
import { fits, spaces, widthOf } from '../text/width.ts';
import { prefixed, wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';

const MAX_KEY_COLUMN = 24;

/** A row for each key, with the values in one column. */
export function table(
  entries: Report['context'],
  pen: Pen,
  width: number,
  draw = (text: string): string => pen.of('value').span(text),
): string[] {
  if (entries.length === 0) return [];
  const keys = entries.map(({ key }) => pen.of('key').span(key));
  const column = Math.max(0, ...keys.map(widthOf).filter((size) => size <= MAX_KEY_COLUMN));
  const rows = entries.flatMap(({ value }, index) => {
    const key = keys[index] ?? '';
    const start = key && `${key}${spaces(column - widthOf(key))}  `;
    const room = width - pen.inset - widthOf(start);
    const lines = value.split('\n').flatMap((line) => wrap(draw(line), room, line.search(/\S/) + 1));
    return prefixed(lines, start);
  });
  return pen.block(rows);
}

/** `key=value` for each entry. A value of several lines is only hinted at. */
export function pairs(entries: Report['context'], pen: Pen): string[] {
  if (pen.hidden) return [];
  return entries.map(({ key, value }) => {
    const end = value.indexOf('\n');
    const short = end < 0 ? value : value.slice(0, end) + pen.icon('ellipsis') + value.slice(-1);
    return pen.of('key').span(`${key}=`) + pen.of('value').span(short);
  });
}

/** Puts pairs at the end of a headline if all fit there, and else on lines below it. */
export function withPairs(lines: string[], items: readonly string[], width: number, hang: number): string[] {
  if (items.length === 0) return lines;
  const together = `${lines[0]}  ${items.join(' ')}`;
  if (lines.length === 1 && fits(together, Math.min(width, 120))) return [together];
  const rows: string[] = [];
  for (const item of items) {
    const longer = `${rows.at(-1)} ${item}`;
    if (rows.length > 0 && fits(longer, Math.min(width, 120))) rows[rows.length - 1] = longer;
    else rows.push(...wrap(spaces(hang) + item, width, hang + 2));
  }
  return lines.concat(rows);
}
