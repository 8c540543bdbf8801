import { markdown } from '../markdown/blocks.ts';
import { subjectOf } from '../model/ready-made.ts';
import { chainOf, type Report } from '../model/report.ts';
import { adviceLines } from '../sections/advice.ts';
import { table } from '../sections/context.ts';
import { messageOf } from '../sections/headline.ts';
import { bounded, type View } from '../sections/view.ts';
import { widthOf } from '../text/width.ts';
import { prefixed, wrap } from '../text/wrap.ts';
import { facts } from './pretty.ts';

/** What happened and what to do, for someone who has not seen the code. */
export function explain(report: Report, given: View): string[] {
  const view = { ...given, width: bounded(given.width, 80), parts: { ...given.parts, stack: false } };
  const { pen, width, parts } = view;
  const chain = chainOf(report);
  const [summary, explanation, footer] = [pen.of('summary'), pen.of('explanation'), pen.of('footer')];

  const message = messageOf(report, view, parts.causes)
    .split('\n')
    .map((line) => summary.of('message').span(line));
  const prose = chain.find((link) => link.explain)?.explain;
  const subject = subjectOf(report);
  const code = parts.code && footer.of('code').span(subject?.code ?? '');
  const path = parts.path && chain.find((link) => link.path)?.path;
  const entries = [
    ...(code ? [{ key: pen.icon('code'), value: code }] : []),
    ...(path ? [{ key: pen.icon('path'), value: footer.of('file').span(path) }] : []),
  ];
  return [
    titleBar(titleOf(report, subject, view), view),
    summary.block(
      message.length > 1 ? message : message.filter(Boolean).flatMap((line) => wrap(line, width - summary.inset)),
    ),
    facts(report, view),
    explanation.block(prose ? markdown(prose, explanation, width - explanation.inset) : []),
    adviceLines(report, view),
    table(entries, footer, Infinity, String),
  ].flat();
}

function titleOf(report: Report, subject: Report | undefined, { parts }: View): string {
  const code = parts.code && subject?.code;
  return report.title ?? subject?.title ?? inWords(code || (parts.name && report.name) || report.level);
}

function titleBar(words: string, view: View): string[] {
  const pen = view.pen.of('title');
  const width = view.width - pen.inset;
  const rule = (columns: number): string =>
    pen.of('border').span(pen.icon('rule').repeat(Math.max(0, columns) / (widthOf(pen.icon('rule')) || 1)));
  const start = rule(2) && `${rule(2)} `;
  const lines = prefixed(wrap(pen.paint(words), width - widthOf(start)), start);
  const last = lines.pop() ?? '';
  return pen.block([...lines, `${last} ${rule(width - widthOf(last) - 1)}`.trimEnd()]);
}

/** `Not found` for `NOT_FOUND`, and `Type error` for `TypeError`. A code such as `ENOENT` is no word, and stays. */
function inWords(name: string): string {
  if (/^E[A-Z\d]+$/.test(name)) return name;
  const words = name
    .replace(/^ERR_/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
