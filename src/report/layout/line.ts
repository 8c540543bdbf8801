import { chainOf, type Report } from '../model/report.ts';
import { pairs } from '../sections/context.ts';
import { locationOf } from '../sections/frame.ts';
import { joined, labelOf, messageOf, summaryOf, withoutSummary } from '../sections/headline.ts';
import { isEcho, newContext } from '../sections/tree.ts';
import { counted, type View } from '../sections/view.ts';

/** The chain on one line. */
export function line(report: Report, view: View): string[] {
  const { pen } = view;
  const chain = view.parts.causes && !pen.of('cause').hidden ? chainOf(report) : [report];
  const said = chain.flatMap((link, index) => {
    const outer = chain[index - 1];
    const gap = outer?.omittedCauses ? [`${pen.icon('ellipsis')} ${counted(outer.omittedCauses, 'more cause')}`] : [];
    return outer && isEcho(link, outer) ? gap : [...gap, say(link, outer, view)];
  });
  return [said.filter(Boolean).join(` ${pen.of('border').span(pen.icon('arrow'))} `)];
}

function say(report: Report, outer: Report | undefined, view: View): string {
  const pen = view.pen.of(outer ? 'cause' : 'heading');
  const message = `${messageOf(report, view, false)}\n${aboutMembers(report, view)}`
    .split('\n')
    .map((each) => each.trim())
    .filter(Boolean)
    .join(' ');
  const frame = view.parts.stack ? report.frames.find(({ kind }) => kind === 'app') : undefined;
  const place = frame && locationOf(frame, pen.of('frame', 'app'), view);
  const said = [
    joined(labelOf(report, pen, view), pen.of('message').span(message)),
    ...(view.parts.context ? pairs(newContext(report, outer), pen.of('context')) : []),
    place && `(${place})`,
  ];
  return pen.fill(said.filter(Boolean).join(' '));
}

/** The members of an aggregate whose message does not name them. */
function aboutMembers(report: Report, { parts, pen }: View): string {
  const { message, members, omittedMembers } = report;
  if (members.length === 0 || withoutSummary(message, report) !== message) return '';
  const isListed = parts.causes && parts.message && !pen.of('member').hidden;
  return `(${counted(members.length + omittedMembers, 'error')}${isListed ? `: ${summaryOf(report)}` : ''})`;
}
