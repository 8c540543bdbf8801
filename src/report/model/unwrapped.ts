import { codeOf, type Report } from './report.ts';

/** Whether a report is an `UNEXPECTED` that only repeats the message of its cause. */
function isWrapper(report: Report, cause: Report): boolean {
  return !codeOf(report) && report.name === undefined && report.message === cause.message && !report.omittedCauses;
}

function hasDetails({ context, frames, stackText, members }: Report): boolean {
  return context.length > 0 || frames.length > 0 || stackText !== undefined || members.length > 0;
}

/** The report with what failed in the place of each `UNEXPECTED` around it, in causes and members too. */
export function unwrapped(report: Report): Report {
  const cause = report.cause && unwrapped(report.cause);
  const isSame = cause === report.cause && report.members.length === 0;
  const whole = isSame ? report : { ...report, ...(cause && { cause }), members: report.members.map(unwrapped) };
  if (!cause || !isWrapper(report, cause)) return whole;
  // One that was thrown has a stack of its own. It stays a link, under the name of what failed.
  if (hasDetails(report)) return { ...whole, code: cause.code, ...(cause.name && { name: cause.name }) };
  // Its texts may be translations, and only an outermost report has the last two.
  const { level, isRepeat, title, explain, hint, docs, excerpt, caught } = report;
  const kept = Object.entries({ title, explain, hint, docs, excerpt, caught }).filter(([, value]) => value);
  return { ...cause, ...Object.fromEntries(kept), level, isRepeat };
}
