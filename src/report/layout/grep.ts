import { codeOf, type Report } from '../model/report.ts';
import { joined, messageOf } from '../sections/headline.ts';
import type { View } from '../sections/view.ts';
import { details } from './pretty.ts';

/**
 * Every line starts with the level and the code, or the name of an error that has none, so that a search for either
 * finds the whole entry.
 */
export function grep(report: Report, given: View): string[] {
  const view = { ...given, width: Infinity };
  const { parts } = view;
  const pen = view.pen.of('heading');
  const ownName = parts.name ? (report.name ?? '') : '';
  const code = parts.code ? codeOf(report) || ownName : '';
  const prefix = [pen.of('level').span(report.level.toUpperCase()), pen.of('code').span(code)]
    .filter(Boolean)
    .join(' ');
  const name = ownName === 'Error' || ownName === code || ownName === report.code ? '' : ownName;
  const [first = '', ...rest] = messageOf(report, view, false)
    .split('\n')
    .map((line) => pen.of('message').span(line));
  const further = rest.concat(details(report, view).filter(Boolean));
  const bar = pen.of('border').span('|');
  return [
    joined(prefix, joined(pen.of('name').span(name), first)),
    ...further.map((line) => `${prefix} ${bar} ${line}`.trimEnd()),
  ];
}
