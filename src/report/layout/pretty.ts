import type { Report } from '../model/report.ts';
import { adviceLines } from '../sections/advice.ts';
import { table } from '../sections/context.ts';
import { diffLines } from '../sections/diff.ts';
import { headline } from '../sections/headline.ts';
import { sourceLines } from '../sections/source.ts';
import { stackLines } from '../sections/stack.ts';
import { causeLines, memberLines } from '../sections/tree.ts';
import type { View } from '../sections/view.ts';

/** Everything, for the developer. */
export function pretty(report: Report, view: View): string[] {
  const pen = view.pen.of('heading');
  const icon = pen.of('icon').span(pen.icon(report.level));
  return pen.block(headline(report, icon, pen, view, view.width - pen.inset, 2)).concat(details(report, view));
}

/** All that follows the heading. */
export function details(report: Report, view: View): string[] {
  const trace = view.parts.stack ? sourceLines(report.excerpt, view).concat(stackLines(report, view)) : [];
  return facts(report, view).concat(trace, adviceLines(report, view));
}

/** The context, the causes and the members. */
export function facts(report: Report, view: View): string[] {
  const { pen, parts, width } = view;
  const [diff, cause, member] = [pen.of('diff'), pen.of('cause'), pen.of('member')];
  const own = parts.context
    ? table(report.context, pen.of('context'), width).concat(diff.block(diffLines(report, diff, width)))
    : [];
  if (!parts.causes) return own;
  return own.concat(
    cause.block(causeLines(report, view, width - cause.inset)),
    member.block(memberLines(report, view, width - member.inset)),
  );
}
