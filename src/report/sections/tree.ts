import { codeOf, type Report } from '../model/report.ts';
import { spaces, widthOf } from '../text/width.ts';
import { prefixed } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import { pairs, withPairs } from './context.ts';
import { diffLines } from './diff.ts';
import { locationOf } from './frame.ts';
import { headline } from './headline.ts';
import { counted, type View } from './view.ts';

const HANG = 2;

/** The context of a cause, less what its wrapper has said. */
export function newContext({ context }: Report, outer: Report | undefined): Report['context'] {
  return context.filter(({ key, value }) => !outer?.context.some((said) => said.key === key && said.value === value));
}

/** Whether a cause adds nothing to its wrapper. */
export function isEcho(inner: Report, outer: Report): boolean {
  const isSameKind = inner.code === outer.code && inner.name === outer.name;
  const isBare = newContext(inner, outer).length === 0 && inner.members.length === 0 && !inner.diff;
  return inner.isRepeat && isBare && (isSameKind || (!codeOf(inner) && (inner.name ?? 'Error') === 'Error'));
}

/** A line for each cause of a report. A cause's members hang below it. */
export function causeLines(report: Report, view: View, width: number): string[] {
  const pen = view.pen.of('cause');
  if (pen.hidden) return [];
  const lead = pen.of('label').span(pen.icon('cause'));
  let lines: string[] = [];
  for (let outer = report; outer.cause; outer = outer.cause) {
    const inner = outer.cause;
    if (outer.omittedCauses) lines.push(more(outer.omittedCauses, 'more cause', pen));
    if (isEcho(inner, outer)) continue;
    const members = prefixed(memberLines(inner, view, width - HANG), spaces(HANG));
    lines = lines.concat(entryLines(inner, outer, lead, pen, view, width), members);
  }
  return lines;
}

/** The members of an aggregate as a tree, each with its own causes and members. */
export function memberLines({ members, omittedMembers }: Report, view: View, width: number): string[] {
  const pen = view.pen.of('member');
  if (pen.hidden || members.length + omittedMembers === 0) return [];
  const border = pen.of('border');
  const branch = `${border.span(pen.icon('branch'))} `;
  const bar = border.span(pen.icon('bar'));
  const room = width - widthOf(branch);
  const items = members.map((member) => {
    const frame = view.parts.stack ? member.frames.find(({ kind }) => kind === 'app') : undefined;
    const place = frame && locationOf(frame, pen.of('frame', 'app'), view);
    const own = entryLines(member, undefined, '', pen, view, room, place);
    return own.concat(causeLines(member, view, room), memberLines(member, view, room));
  });
  if (omittedMembers) items.push([more(omittedMembers, 'more error', pen)]);
  return items.flatMap((lines, index) =>
    index < items.length - 1
      ? prefixed(lines, branch, bar + spaces(widthOf(branch) - widthOf(bar)))
      : prefixed(lines, `${border.span(pen.icon('last-branch'))} `),
  );
}

function entryLines(
  report: Report,
  outer: Report | undefined,
  lead: string,
  pen: Pen,
  view: View,
  width: number,
  place?: string,
): string[] {
  const hang = outer ? HANG : 0;
  const details = view.parts.context ? pairs(newContext(report, outer), pen.of('context')) : [];
  const lines = withPairs(
    headline(report, lead, pen, view, width, hang),
    place ? [...details, place] : details,
    width,
    hang,
  );
  return view.parts.context && report.diff
    ? lines.concat(prefixed(diffLines(report, pen.of('diff'), width - hang), spaces(hang)))
    : lines;
}

function more(count: number, noun: string, pen: Pen): string {
  return pen.of('label').span(`${pen.icon('ellipsis')} ${counted(count, noun)}`);
}
