import { summarise } from '../../fault/built-in.ts';
import { codeOf, type Report } from '../model/report.ts';
import { spaces } from '../text/width.ts';
import { wrap } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import { counted, type View } from './view.ts';

/** `CODE`, `TypeError` or `TypeError [CODE]`. A name that says nothing gives way to the code. */
export function labelOf(report: Report, pen: Pen, { parts }: View): string {
  let name = parts.name && report.name !== undefined && !pen.of('name').hidden ? report.name : '';
  const code = parts.code && !pen.of('code').hidden ? codeOf(report) : '';
  if (code && (name === 'Error' || name === code)) name = '';
  return name && code
    ? `${pen.of('name').span(name)} ${pen.of('code').span(`[${code}]`)}`
    : pen.of('name').span(name) + pen.of('code').span(code);
}

/** The message, less what is said next to it: the code that Node starts some with, or a summary of the members. */
export function messageOf(report: Report, { parts }: View, besideMembers: boolean): string {
  const { code } = report;
  if (!parts.message || report.isRepeat) return '';
  const message =
    parts.code && report.message.startsWith(`${code}: `) ? report.message.slice(code.length + 2) : report.message;
  return besideMembers ? withoutSummary(message, report) : message;
}

/** What `message` has besides a summary of the report's members. */
export function withoutSummary(message: string, report: Report): string {
  if (report.members.length === 0) return message;
  const count = report.members.length + report.omittedMembers;
  const failed = report.code === 'MULTIPLE' ? message.indexOf(`${count} failed: `) : -1;
  if (failed >= 0) return `${message.slice(0, failed)}${count} failed`;
  const summary = summaryOf(report);
  if (!message.endsWith(summary)) return message;
  return message.slice(0, -summary.length).replace(/: $/, '') || counted(count, 'error');
}

/** The messages of the first few members, and how many more there are. */
export function summaryOf({ members, omittedMembers }: Report): string {
  const length = members.length + omittedMembers;
  return summarise(Object.assign([...members], { length }), (member) => member?.message ?? '');
}

export function joined(label: string, message: string): string {
  return label && message ? `${label}: ${message}` : label || message;
}

/** `lead`, the label and the message. A message of several lines goes below as it is, so that its columns line up. */
export function headline(report: Report, lead: string, pen: Pen, view: View, width: number, hang: number): string[] {
  const label = labelOf(report, pen, view);
  const text = pen.of('message');
  const message = text.hidden ? '' : messageOf(report, view, view.parts.causes);
  const start = lead && `${lead} `;
  if (!message.includes('\n')) return wrap((start + joined(label, text.span(message))).trimEnd(), width, hang);
  const body = message.split('\n').map((line) => line && spaces(hang || 2) + text.span(line));
  return start + label ? [(start + label).trimEnd(), ...body] : body;
}
