import { chainOf, type Report } from '../model/report.ts';
import { pairs } from '../sections/context.ts';
import { locationOf } from '../sections/frame.ts';
import { joined, labelOf, messageOf } from '../sections/headline.ts';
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
  const message = messageOf(report, view, false)
    .split('\n')
    .map((each) => each.trim())
    .filter(Boolean)
    .join(' ');
  const frame = view.parts.stack ? report.frames.find(({ kind }) => kind === 'app') : undefined;
  const place = frame && locationOf(frame, pen.of('frame', 'app'), view);
  return [
    joined(labelOf(report, pen, view), pen.of('message').span(message)),
    ...(view.parts.context ? pairs(newContext(report, outer), pen.of('context')) : []),
    place && `(${place})`,
  ]
    .filter(Boolean)
    .join(' ');
}
