import { markdown } from '../markdown/blocks.ts';
import { chainOf, type Report } from '../model/report.ts';
import { widthOf } from '../text/width.ts';
import { prefixed } from '../text/wrap.ts';
import type { Pen } from '../theme/pen.ts';
import type { View } from './view.ts';

function withAdvice(report: Report, found: Report[] = []): Report[] {
  for (const link of chainOf(report)) {
    if (link.hint ?? link.docs) found.push(link);
    for (const member of link.members) withAdvice(member, found);
  }
  return found;
}

/** The hints of a report, its causes and its members, each once, and then their links. */
export function adviceLines(report: Report, view: View): string[] {
  const all = withAdvice(report);
  if (all.length === 0) return [];
  const labelled = (type: 'hint' | 'docs', draw: (text: string, pen: Pen, room: number) => string[]): string[] => {
    const pen = view.pen.of(type);
    const texts = [...new Set(all.flatMap((each) => each[type] ?? []))];
    const label = pen.of('label').span(pen.icon(type));
    const start = label && `${label}  `;
    return texts.flatMap((text) => prefixed(draw(text, pen, view.width - pen.inset - widthOf(start)), start));
  };
  const hints = view.pen.of('hint').block(labelled('hint', markdown));
  const links = view.pen.of('docs').block(labelled('docs', (url, pen) => [pen.of('link').span(url)]));
  // The two read as one section.
  return hints.concat(hints.length > 0 && links[0] === '' ? links.slice(1) : links);
}
