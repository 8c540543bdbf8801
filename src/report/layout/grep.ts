import type { Report } from '../model/report.ts';
import { joined, messageOf } from '../sections/headline.ts';
import type { View } from '../sections/view.ts';
import { details } from './pretty.ts';

/** Every line starts with the level and the code, so that a search for either finds the whole entry. */
export function grep(report: Report, given: View): string[] {
  const view = { ...given, width: Infinity };
  const { parts } = view;
  const pen = view.pen.of('heading');
  const prefix = [pen.of('level').span(report.level.toUpperCase()), parts.code && pen.of('code').span(report.code)]
    .filter(Boolean)
    .join(' ');
  const name = parts.name && report.name !== 'Error' && report.name !== report.code ? (report.name ?? '') : '';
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
