import { codeOf, type Report } from './report.ts';

/** Whether a report is an `UNEXPECTED` that has nothing to show but the message of its cause. */
function isMereWrapper(report: Report, cause: Report): boolean {
  const { name, message, context, frames, stackText, members, omittedCauses } = report;
  const hasOwn = context.length > 0 || frames.length > 0 || !!stackText || members.length > 0 || omittedCauses > 0;
  return !codeOf(report) && name === undefined && message === cause.message && !hasOwn;
}

/** The report with what failed in the place of each `UNEXPECTED` around it, in causes and members too. */
export function unwrapped(report: Report): Report {
  if (!report.cause && report.members.length === 0) return report;
  const cause = report.cause && unwrapped(report.cause);
  if (cause && isMereWrapper(report, cause)) {
    // The wrapper's own texts, such as translated ones, and what only an outermost report has, are kept.
    const { level, isRepeat, title, explain, hint, docs, excerpt, caught } = report;
    const own = Object.entries({ title, explain, hint, docs, excerpt, caught }).filter(([, value]) => value);
    return { ...cause, ...Object.fromEntries(own), level, isRepeat };
  }
  return { ...report, ...(cause && { cause }), members: report.members.map(unwrapped) };
}
