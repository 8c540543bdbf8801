import type { Level } from '../../fault/fault.ts';
import type { RenderOptions } from '../options.ts';
import type { Terminal } from '../terminal.ts';
import { Pen } from './pen.ts';
import { sheetOf } from './sheet.ts';

// Only for the built-in themes: a user's object may change between calls.
const kept = /* @__PURE__ */ new Map<string, Pen>();

/** The pen of a whole report. Throws a `Mistake` if the theme is not valid. */
export function penFor(theme: RenderOptions['theme'], level: Level, { depth, ascii }: Terminal): Pen {
  const make = (): Pen => new Pen({ sheet: sheetOf([theme ?? []].flat()), level, depth, ascii });
  if (theme !== undefined && typeof theme !== 'string') return make();
  const key = `${theme ?? 'default'} ${level} ${depth} ${ascii}`;
  const pen = kept.get(key) ?? make();
  kept.set(key, pen);
  return pen;
}
