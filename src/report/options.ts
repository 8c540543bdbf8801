import type { ParseOptions } from '../stack/classify.ts';
import type { FilterOptions } from '../stack/filter.ts';
import type { FrameSelector } from '../stack/select.ts';
import type { Theme, ThemeName } from './theme/theme.ts';

/**
 * Which frames a report has, and how they are written.
 * @example
 * render(error, { frames: { drop: 'runtime', highlight: /checkout/, fields: ['file', 'line'] } });
 */
export interface FrameOptions extends FilterOptions, ParseOptions {
  /** Frames to mark. They are never folded. */
  readonly highlight?: FrameSelector | readonly FrameSelector[] | undefined;
  /** `short`, the default, writes paths from `root` or the working directory, and a package's from `node_modules`. */
  readonly paths?: 'short' | 'full' | undefined;
  /** Whether package, runtime, shared and repeated frames are folded. They are, unless `keep` is given. */
  readonly fold?: boolean | undefined;
  /** What to show of each frame. By default, all but `package`. */
  readonly fields?: readonly ('fn' | 'file' | 'line' | 'column' | 'package')[] | undefined;
  /** The text before each frame: `at ` by default. */
  readonly prefix?: string | undefined;
}

/**
 * What goes into a report.
 * @example
 * toReport(error, { source: false, frames: { keep: 'app' } });
 */
export interface ReportOptions {
  /** Lines of source on each side of the failing one: 2 by default. With `false`, no file is read. */
  readonly source?: number | boolean | undefined;
  readonly frames?: FrameOptions | undefined;
  /** A second trace, for an error with no app frame: `true` for the caller's, or an `Error` made where it was caught. */
  readonly caught?: boolean | Error | undefined;
  /** `false` shows secrets and credentials as they are. */
  readonly redact?: boolean | undefined;
}

export type Part = 'name' | 'code' | 'message' | 'context' | 'causes' | 'stack';

/**
 * What goes into a report, and how it is drawn.
 * @example
 * render(error, { layout: 'line', parts: { code: false }, color: false });
 */
export interface RenderOptions extends ReportOptions {
  /** `pretty` by default. */
  readonly layout?: 'pretty' | 'explain' | 'line' | 'grep' | undefined;
  /** Switches parts on or off. The others stay as the layout has them. */
  readonly parts?: { readonly [Name in Part]?: boolean | undefined } | undefined;
  /** A theme, or several to lay over each other. */
  readonly theme?: Theme | ThemeName | readonly (Theme | ThemeName)[] | undefined;
  /** Where the text will be written, which decides `color` and `width`: `process.stderr` by default. */
  readonly stream?: { readonly isTTY?: boolean; readonly columns?: number; getColorDepth?(): number } | undefined;
  /** By default it follows `FORCE_COLOR`, `NO_COLOR` and the stream. */
  readonly color?: boolean | undefined;
  /** Columns. By default the terminal's, up to 120. */
  readonly width?: number | undefined;
  /** Draws with ASCII alone. By default it follows the locale and `TERM`. */
  readonly ascii?: boolean | undefined;
}
