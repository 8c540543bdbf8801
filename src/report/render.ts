import { describe } from '../bridge/describe.ts';
import { read, safely, UNREADABLE } from '../bridge/inspect.ts';
import { scrub } from '../wire/redact.ts';
import { keysOf, oneOf } from './choice.ts';
import { explain } from './layout/explain.ts';
import { grep } from './layout/grep.ts';
import { line } from './layout/line.ts';
import { pretty } from './layout/pretty.ts';
import { buildReport } from './model/build.ts';
import { chainOf } from './model/report.ts';
import type { Part, RenderOptions } from './options.ts';
import { FIELDS } from './sections/frame.ts';
import { terminalFor } from './terminal.ts';
import { safeLine } from './text/safe.ts';
import { penFor } from './theme/pens.ts';

const LAYOUTS = { pretty, explain, line, grep };
const NAMES = /* @__PURE__ */ keysOf(LAYOUTS);
const PARTS: readonly Part[] = ['name', 'code', 'message', 'context', 'causes', 'stack'];

/**
 * A fault or any thrown value as text for a person. Never throws: an option that is not valid is left out, and named
 * at the end of the report.
 * @example
 * console.error(render(fault));
 * console.error(render(fault, { layout: 'explain' }));
 */
export function render(value: unknown, options?: RenderOptions): string {
  try {
    // `list.map(render)` passes an index here.
    return draw(value, Object(options));
  } catch (thrown) {
    const problem = safely(() => safeLine(scrub(describe(thrown).message).slice(0, 300)), UNREADABLE);
    // The fewest options are given up, and those that keep things out of a report are the last to go.
    const attempts = [
      [],
      ['theme'],
      ['frames'],
      ['layout'],
      ['theme', 'frames', 'layout', 'width', 'source', 'stream', 'caught'],
    ];
    for (const dropped of attempts) {
      const rest = (): RenderOptions =>
        Object.fromEntries(Object.entries(Object(options)).filter(([key]) => !dropped.includes(key)));
      const text = safely(() => draw(value, rest(), problem));
      if (text !== undefined) return text;
    }
    const color = read(options, 'color') === true;
    return safely(() => draw(value, { layout: 'line', color }, problem), `UNEXPECTED: ${UNREADABLE}`);
  }
}

function draw(value: unknown, options: RenderOptions, problem?: string): string {
  const { parts: chosen = {}, frames = {} } = options;
  const layout = oneOf(options.layout ?? 'pretty', NAMES, 'layout');
  if (problem === undefined) for (const part of Object.keys(chosen)) oneOf(part, PARTS, 'part');
  for (const field of frames.fields ?? []) oneOf(field, FIELDS, 'field of a frame');
  const terminal = terminalFor(options);

  const isFull = layout === 'pretty' || layout === 'grep';
  const has = (part: Part, otherwise = true): boolean => (typeof chosen[part] === 'boolean' ? chosen[part] : otherwise);
  const stack = layout !== 'explain' && has('stack', isFull);
  const built = buildReport(value, options, render, stack);
  const report = layout === 'grep' && !options.source ? { ...built, excerpt: undefined } : built;
  // An explanation is written for the reader, and takes the place of causes that are not.
  const isExplained = layout === 'explain' && !report.members.length && chainOf(report).some((link) => link.explain);
  const parts = {
    name: has('name'),
    code: has('code'),
    message: has('message'),
    context: has('context', isFull),
    path: has('context'),
    causes: has('causes', !isExplained),
    stack,
  };

  const pen = penFor(options.theme, report.level, terminal);
  const lines = LAYOUTS[layout](report, { pen, width: terminal.width - pen.inset, parts, frames });
  const note = problem === undefined ? '' : `(faultline left out an option: ${problem})`;
  // These two promise what each line starts with, so nothing is drawn around them.
  if (layout === 'line' || layout === 'grep') return lines.join('\n') + (note && ` ${note}`);
  return pen.block(lines.slice(Math.max(0, lines.findIndex(Boolean)))).join('\n') + (note && `\n\n${note}`);
}
