import { chainOf, type Report, type ReportFrame } from '../model/report.ts';
import { safeLine } from '../text/safe.ts';
import { fits, spaces, widthOf } from '../text/width.ts';
import { wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import { type Fold, folded, sayFold } from './fold.ts';
import { locationOf, nameOf } from './frame.ts';
import { labelOf } from './headline.ts';
import type { View } from './view.ts';

const MAX_NAME_COLUMN = 36;

interface Row {
  readonly pen: Pen;
  readonly start: string;
  /** The columns that `start` takes, where a location follows it. */
  readonly size: number;
  readonly location: string;
}

/** The frames of a report and of each cause, then those from where it was caught. */
export function stackLines(report: Report, view: View): string[] {
  const pen = view.pen.of('stack');
  if (pen.hidden) return [];
  const label = pen.of('label');
  const groups = (view.parts.causes ? chainOf(report) : [report]).map((link) => {
    const rows = rowsOf(link.frames, pen, view);
    const cause =
      link === report || rows.length === 0 ? '' : `${label.span(pen.icon('cause'))} ${labelOf(link, pen, view)}`;
    const remote = link.frames[0]?.isRemote ? label.span('(remote)') : '';
    return { rows, title: `${cause} ${remote}`.trim() };
  });
  if (report.caught) groups.push({ rows: rowsOf(report.caught, pen, view), title: label.span(pen.icon('caught')) });

  const width = view.width - pen.inset;
  let column = 0;
  let longest = 0;
  for (const { rows } of groups) {
    for (const { pen, size, location } of rows) {
      if (size > MAX_NAME_COLUMN || !location || !fits(location, width - pen.inset - size - 2)) continue;
      column = Math.max(column, size);
      longest = Math.max(longest, pen.inset + widthOf(location));
    }
  }
  // The locations line up, unless that alone would push one off the edge.
  if (column + 2 + longest > width) column = 0;
  const draw = ({ pen, start, size, location }: Row): string[] => {
    const room = width - pen.inset;
    if (!location) return pen.block(wrap(start, room, 2));
    if (!size) return pen.block([start + location]);
    const line = `${start}${spaces(column - size)}  ${location}`;
    return pen.block(fits(line, room) ? [line] : [start, `   ${location}`]);
  };
  return pen.block(
    groups.flatMap(({ rows, title }) => (title && rows.length > 0 ? [title] : []).concat(rows.flatMap(draw))),
  );
}

function rowsOf(all: readonly ReportFrame[], stack: Pen, view: View): Row[] {
  const { fold = view.frames.keep === undefined, prefix = 'at ' } = view.frames;
  const penOf = ({ kind, isHighlighted, isShared }: ReportFrame): Pen =>
    stack.of('frame', kind, isHighlighted ? 'highlight' : isShared ? 'shared' : undefined);
  // Without the causes, nothing else shows the frames that are shared with them.
  const own = view.parts.causes ? all : all.map((frame) => ({ ...frame, isShared: false }));
  const frames = own.filter((frame) => !penOf(frame).hidden);

  const rows = (fold ? folded(frames) : frames).map((row: ReportFrame | Fold): Row => {
    if ('reason' in row) {
      const pen = stack.of('fold', row.reason === 'shared' ? 'shared' : row.frames[0]?.kind);
      return { pen, start: pen.paint(`${pen.icon('ellipsis')} ${sayFold(row)}`), size: 0, location: '' };
    }
    const pen = penOf(row);
    // A highlight must show without colour too.
    const mark = row.isHighlighted ? `${pen.paint(pen.icon('pointer'))} ` : '';
    const name = nameOf(row, pen, view);
    const start = mark + pen.of('label').span(safeLine(prefix)) + name;
    return { pen, start, size: name ? widthOf(start) : 0, location: locationOf(row, pen, view) };
  });
  return rows.filter(({ pen }) => !pen.hidden);
}
