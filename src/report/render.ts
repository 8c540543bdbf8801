import { read, safely, UNREADABLE } from '../fault/inspect.ts';
import { keysOf, oneOf } from './choice.ts';
import { explain } from './layout/explain.ts';
import { grep } from './layout/grep.ts';
import { line } from './layout/line.ts';
import { pretty } from './layout/pretty.ts';
import { buildReport } from './model/build.ts';
import { withReadyMadeTexts } from './model/ready-made.ts';
import { chainOf, type Report } from './model/report.ts';
import { unwrapped } from './model/unwrapped.ts';
import type { Part, RenderOptions } from './options.ts';
import { FIELDS } from './sections/frame.ts';
import { bounded } from './sections/view.ts';
import { terminalFor } from './terminal.ts';
import { penFor } from './theme/pens.ts';
import { checkNames, usableOptions } from './usable-options.ts';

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
    const { valid, problems } = usableOptions(given, (some) => draw(value, some));
    const color = read(options, 'color') === true;
    return (
      safely(() => draw(value, valid, problems)) ??
      safely(() => draw(value, { layout: 'line', color }, problems), `Error: ${UNREADABLE}`)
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
  const built = unwrapped(buildReport(value, options, render, { stacks: stack, diffs: context && layout !== 'line' }));
  const sourced = layout === 'grep' && !options.source ? { ...built, excerpt: undefined } : built;
  const report = layout === 'explain' ? withReadyMadeTexts(sourced) : sourced;
  // An explanation is written for the reader, and takes the place of causes that are not.
  const isExplained = layout === 'explain' && explainsItself(report, built);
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
  const width = terminal.width - pen.inset;
  const lines = LAYOUTS[layout](report, { pen, width, parts, frames });
  const notes = problems.map((problem) => `(faultline left out an option: ${problem})`);
  // These two promise what each line starts with, so nothing is drawn around them.
  if (layout === 'line' || layout === 'grep')
    return [lines.map((each) => pen.fill(each)).join('\n'), ...notes].join(' ');
  const block = pen.block(pen.panel(lines.slice(Math.max(0, lines.findIndex(Boolean))), bounded(width, 120)));
  return (notes.length > 0 ? block.concat('', notes) : block).join('\n');
}

/** A ready-made explanation of a deeper cause does not say where it struck, as `fetch failed` does not. */
function explainsItself(report: Report, asGiven: Report): boolean {
  if (report.members.length > 0) return false;
  return !!report.explain || chainOf(asGiven).some((link) => link.explain);
}
