import { chainOf, type Report, type ReportFrame } from '../model/report.ts';
import { safeLine } from '../text/safe.ts';
import { spaces, widthOf } from '../text/width.ts';
import { wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import { folded, sayFold } from './fold.ts';
import { locationOf, nameOf } from './frame.ts';
import { labelOf } from './headline.ts';
import type { View } from './view.ts';

const MAX_NAME_COLUMN = 36;

/** A frame, a fold or a line of text. */
interface Row {
  readonly pen: Pen;
  readonly start: string;
  readonly location: string;
  /** The columns that `start` takes, if it ends in a name that a location follows. */
  readonly size: number;
  /** The columns that are left for `start`. */
  readonly spare: number;
}

/** The frames of a report and of each cause, then those from where it was caught. */
export function stackLines(report: Report, view: View): string[] {
  const stack = view.pen.of('stack');
  if (stack.hidden) return [];
  const label = stack.of('label');
  const width = view.width - stack.inset;
  const links = view.parts.causes ? chainOf(report) : [report];
  const marks = view.frames.highlight !== undefined && hasHighlight(links);
  const stacks: { title: string; rows: Row[] }[] = [];
  for (const link of links) {
    const name = link === report ? '' : labelOf(link, stack, view) || label.span('a cause');
    const cause = name && `${label.span(stack.icon('stack'))} ${name}`;
    const title = link.frames[0]?.isRemote ? `${cause} ${label.span('(remote)')}`.trim() : cause;
    let hasTitle = false;
    for (const { text, frames } of [{ text: link.stackText, frames: link.frames }, ...(link.appended ?? [])]) {
      const own = rowsOf(frames, stack, view, width, marks);
      const rows = text ? textRows(text, stack.of('text')).concat(own) : own;
      stacks.push({ title: hasTitle ? '' : title, rows });
      hasTitle ||= rows.length > 0;
    }
  }
  if (report.caught)
    stacks.push({ title: label.span(stack.icon('caught')), rows: rowsOf(report.caught, stack, view, width, marks) });

  // The locations line up as far as each has room to.
  let column = 0;
  for (const { rows } of stacks) {
    for (const { size, spare } of rows) if (size <= Math.min(MAX_NAME_COLUMN, spare)) column = Math.max(column, size);
  }
  const all: string[] = [];
  for (const { title, rows } of stacks) {
    const lines = title && rows.length > 0 ? [title] : [];
    for (const row of rows) lines.push(...row.pen.block(rowLines(row, column)));
    for (const line of stack.block(lines)) all.push(line);
  }
  return all;
}

/** As in a message of several lines, nothing is wrapped, so that columns line up. */
function textRows(text: string, pen: Pen): Row[] {
  const lines = pen.hidden ? [] : text.split('\n');
  return lines.map((line) => ({ pen, start: line && pen.paint(line), location: '', size: 0, spare: Infinity }));
}

function rowLines({ start, location, size, spare }: Row, column: number): string[] {
  if (!location) return wrap(start, spare, 2);
  if (!size) return [start + location];
  return size > spare ? [start, `   ${location}`] : [`${start}${spaces(Math.min(column, spare) - size)}  ${location}`];
}

function hasHighlight(links: readonly Report[]): boolean {
  const stacks = links.flatMap(({ frames, appended = [], caught = [] }) => [
    frames,
    caught,
    ...appended.map((each) => each.frames),
  ]);
  return stacks.some((frames) => frames.some(({ isHighlighted }) => isHighlighted));
}

/** With `marks`, every row leaves room for the pointer of a highlighted frame, so that all stay in line. */
function rowsOf(all: readonly ReportFrame[], stack: Pen, view: View, width: number, marks: boolean): Row[] {
  const unmarked = marks ? spaces(widthOf(stack.icon('pointer')) + 1) : '';
  const { fold = view.frames.keep === undefined } = view.frames;
  const prefix = safeLine(view.frames.prefix ?? 'at ');
  const penOf = ({ kind, isHighlighted, isShared }: ReportFrame): Pen =>
    stack.of('frame', kind, isHighlighted ? 'highlight' : isShared ? 'shared' : undefined);
  // Without the causes, nothing else shows the frames that are shared with them.
  const own = view.parts.causes ? all : all.map((frame) => ({ ...frame, isShared: false }));
  const frames = own.filter((frame) => !penOf(frame).hidden);

  const rows = (fold ? folded(frames) : frames).map((row): Row => {
    if ('reason' in row) {
      const pen = stack.of('fold', row.reason === 'shared' ? 'shared' : row.frames[0]?.kind);
      return {
        pen,
        start: unmarked + pen.paint(`${pen.icon('ellipsis')} ${sayFold(row)}`),
        location: '',
        size: 0,
        spare: width - pen.inset,
      };
    }
    const pen = penOf(row);
    // A highlight must show without colour too.
    const mark = row.isHighlighted ? `${pen.paint(pen.icon('pointer'))} ` : unmarked;
    const name = nameOf(row, pen, view);
    const start = mark + pen.of('label').span(prefix) + name;
    const location = locationOf(row, pen, view);
    const spare = Number.isFinite(width) ? width - pen.inset - (location ? widthOf(location) + 2 : 0) : width;
    return { pen, start, location, size: name && location ? widthOf(start) : 0, spare };
  });
  return rows.filter(({ pen }) => !pen.hidden);
}
