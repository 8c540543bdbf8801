import { read, safely, UNREADABLE } from '../fault/inspect.ts';
import { keysOf, oneOf } from './choice.ts';
import { explain } from './layout/explain.ts';
import { grep } from './layout/grep.ts';
import { line } from './layout/line.ts';
import { pretty } from './layout/pretty.ts';
import { buildReport } from './model/build.ts';
import { chainOf } from './model/report.ts';
import type { Part, RenderOptions } from './options.ts';
import { checkNames, salvage } from './salvage.ts';
import { FIELDS } from './sections/frame.ts';
import { terminalFor } from './terminal.ts';
import { penFor } from './theme/pens.ts';

const LAYOUTS = { pretty, explain, line, grep };
const NAMES = /* @__PURE__ */ keysOf(LAYOUTS);

/**
 * A fault or any thrown value as text for a person. Never throws: an option that is not valid is left out, and named
 * at the end of the report.
 * @example
 * console.error(render(fault));
 * console.error(render(fault, { layout: 'explain' }));
 */
export function render(value: unknown, options?: RenderOptions): string {
  // `list.map(render)` passes an index here.
  const given = typeof options === 'object' && options ? options : {};
  try {
    return draw(value, given);
  } catch {
    const { valid, problems } = salvage(given, (some) => draw(value, some));
    const color = read(options, 'color') === true;
    return (
      safely(() => draw(value, valid, problems)) ??
      safely(() => draw(value, { layout: 'line', color }, problems), `UNEXPECTED: ${UNREADABLE}`)
    );
  }
}

function draw(value: unknown, options: RenderOptions, problems: readonly string[] = []): string {
  checkNames(options);
  const { parts: chosen = {}, frames = {} } = options;
  const layout = oneOf(options.layout ?? 'pretty', NAMES, 'layout');
  for (const field of frames.fields ?? []) oneOf(field, FIELDS, 'field of a frame');
  const terminal = terminalFor(options);

  const isFull = layout === 'pretty' || layout === 'grep';
  const has = (part: Part, otherwise = true): boolean => (typeof chosen[part] === 'boolean' ? chosen[part] : otherwise);
  const stack = layout !== 'explain' && has('stack', isFull);
  const context = has('context', isFull);
  const built = buildReport(value, options, render, { stacks: stack, diffs: context && layout !== 'line' });
  const report = layout === 'grep' && !options.source ? { ...built, excerpt: undefined } : built;
  // An explanation is written for the reader, and takes the place of causes that are not.
  const isExplained = layout === 'explain' && !report.members.length && chainOf(report).some((link) => link.explain);
  const parts = {
    name: has('name'),
    code: has('code'),
    message: has('message'),
    context,
    path: has('context'),
    causes: has('causes', !isExplained),
    stack,
  };

  const pen = penFor(options.theme, report.level, terminal);
  const lines = LAYOUTS[layout](report, { pen, width: terminal.width - pen.inset, parts, frames });
  const notes = problems.map((problem) => `(faultline left out an option: ${problem})`);
  // These two promise what each line starts with, so nothing is drawn around them.
  if (layout === 'line' || layout === 'grep') return [lines.join('\n'), ...notes].join(' ');
  const block = pen.block(lines.slice(Math.max(0, lines.findIndex(Boolean))));
  return (notes.length > 0 ? block.concat('', notes) : block).join('\n');
}
