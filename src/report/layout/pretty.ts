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
  const { parts } = view;
  return [
    facts(report, view),
    parts.stack ? sourceLines(report.excerpt, view) : [],
    parts.stack ? stackLines(report, view) : [],
    adviceLines(report, view),
  ].flat();
}

/** The context, the causes and the members. */
export function facts(report: Report, view: View): string[] {
  const { pen, parts, width } = view;
  const [diff, cause, member] = [pen.of('diff'), pen.of('cause'), pen.of('member')];
  return [
    parts.context ? table(report.context, pen.of('context'), width) : [],
    parts.context ? diff.block(diffLines(report, diff)) : [],
    parts.causes ? cause.block(causeLines(report, view, width - cause.inset)) : [],
    parts.causes ? member.block(memberLines(report, view, width - member.inset)) : [],
  ].flat();
}
