import type { Report } from '../model/report.ts';
import type { Pen } from '../theme/pen.ts';

export function diffLines({ diff }: Report, pen: Pen): string[] {
  if (!diff || pen.hidden) return [];
  const expected = pen.of('text', 'expected');
  const actual = pen.of('text', 'actual');
  const rows = diff.map(({ kind, text }) => {
    if (kind === 'expected') return expected.span(`- ${text}`);
    if (kind === 'actual') return actual.span(`+ ${text}`);
    return pen.of('text').span(kind === 'gap' ? `  ${pen.icon('ellipsis')} ${text}` : `  ${text}`);
  });
  return [`${expected.span('- expected')}  ${actual.span('+ actual')}`, ...rows.filter(Boolean)];
}
