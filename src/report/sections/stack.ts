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

/** A frame, a fold, or the title of a stack, which has no pen of its own. */
interface Row {
  readonly pen: Pen | undefined;
  readonly start: string;
  readonly location: string;
  /** The columns that `start` takes, if it ends in a name that a location follows. */
  readonly size: number;
  /** The columns that the location leaves for `start`. */
  readonly spare: number;
}

/** The frames of a report and of each cause, then those from where it was caught. */
export function stackLines(report: Report, view: View): string[] {
  const stack = view.pen.of('stack');
  if (stack.hidden) return [];
  const label = stack.of('label');
  const width = view.width - stack.inset;
  const rows: Row[] = [];
  const add = (frames: readonly ReportFrame[], title: string): void => {
    const own = rowsOf(frames, stack, view, width);
    if (title && own.length > 0) rows.push(textRow(undefined, title));
    for (const row of own) rows.push(row);
  };
  for (const link of view.parts.causes ? chainOf(report) : [report]) {
    const cause = link === report ? '' : `${label.span(stack.icon('cause'))} ${labelOf(link, stack, view)}`;
    add(link.frames, link.frames[0]?.isRemote ? `${cause} ${label.span('(remote)')}`.trim() : cause);
  }
  if (report.caught) add(report.caught, label.span(stack.icon('caught')));

  // The locations line up as far as each has room to.
  const column = rows.reduce(
    (most, { size, spare }) => (size > Math.min(MAX_NAME_COLUMN, spare) ? most : Math.max(most, size)),
    0,
  );
  const lines: string[] = [];
  for (const { pen, start, location, size, spare } of rows) {
    if (!pen) lines.push(start);
    else if (!location) lines.push(...pen.block(wrap(start, width - pen.inset, 2)));
    else if (!size) lines.push(...pen.block([start + location]));
    else if (size > spare) lines.push(...pen.block([start, `   ${location}`]));
    else lines.push(...pen.block([`${start}${spaces(Math.min(column, spare) - size)}  ${location}`]));
  }
  return stack.block(lines);
}

function textRow(pen: Pen | undefined, start: string): Row {
  return { pen, start, location: '', size: 0, spare: 0 };
}

function rowsOf(all: readonly ReportFrame[], stack: Pen, view: View, width: number): Row[] {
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
      return textRow(pen, pen.paint(`${pen.icon('ellipsis')} ${sayFold(row)}`));
    }
    const pen = penOf(row);
    // A highlight must show without colour too.
    const mark = row.isHighlighted ? `${pen.paint(pen.icon('pointer'))} ` : '';
    const name = nameOf(row, pen, view);
    const start = mark + pen.of('label').span(prefix) + name;
    const location = locationOf(row, pen, view);
    const spare = Number.isFinite(width) ? width - pen.inset - widthOf(location) - 2 : width;
    return { pen, start, location, size: name && location ? widthOf(start) : 0, spare };
  });
  return rows.filter(({ pen }) => !pen?.hidden);
}
