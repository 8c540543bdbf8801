import type { FrameOptions, Part } from '../options.ts';
import type { Pen } from '../theme/pen.ts';

/** What every section of a layout is handed, besides the report. */
export interface View {
  /** The pen of the whole report. */
  readonly pen: Pen;
  /** Infinite where lines are not to be wrapped. */
  readonly width: number;
  readonly parts: Readonly<Record<Part | 'path', boolean>>;
  readonly frames: FrameOptions;
}

/** The width for what must have one, such as prose and source. */
export function bounded(width: number, otherwise: number): number {
  return Number.isFinite(width) ? width : otherwise;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
