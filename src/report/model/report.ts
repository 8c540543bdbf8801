import type { Level } from '../../fault/fault.ts';
import type { Frame } from '../../stack/frame.ts';

/**
 * A frame as a report shows it: through its source map, filtered, and with its path shortened.
 * @example
 * const own = toReport(error).frames.filter((frame) => frame.kind === 'app' && !frame.isShared);
 */
export interface ReportFrame extends Omit<Frame, 'raw' | 'evalPosition'> {
  /** Whether the stack of the next cause has it too. */
  readonly isShared: boolean;
  readonly isHighlighted: boolean;
}

/**
 * The source around a frame.
 * @example
 * for (const { line, text } of toReport(error).excerpt?.lines ?? []) console.log(line, text);
 */
export interface Excerpt {
  readonly frame: ReportFrame;
  /** Of a very long line, only the part around the frame's column. */
  readonly lines: readonly { readonly line: number; readonly text: string }[];
  /** The index of the frame's column in the text of its line. */
  readonly caret?: number;
}

/**
 * A line of an assertion's diff.
 * @example
 * const missing = toReport(error).diff?.filter(({ kind }) => kind === 'expected');
 */
export interface DiffLine {
  /** `gap` stands for lines that are left out. */
  readonly kind: 'same' | 'expected' | 'actual' | 'gap';
  readonly text: string;
}

/**
 * What there is to say about a value, as data. Every text in it is redacted, bounded and safe to print.
 * @example
 * const html = (report: Report): string => `<h1>${escapeHtml(report.message)}</h1>`;
 */
export interface Report {
  readonly level: Level;
  readonly code: string;
  /** Of a native error. */
  readonly name?: string;
  /** It may have several lines. */
  readonly message: string;
  /** Whether a wrapper's message quotes this one already. */
  readonly isRepeat: boolean;
  /** Each value is written as a literal, on several lines if it is large. */
  readonly context: readonly { readonly key: string; readonly value: string }[];
  /** The context's `path`, if that is a string. */
  readonly path?: string;
  readonly title?: string;
  /** Markdown. */
  readonly explain?: string;
  /** Markdown. */
  readonly hint?: string;
  readonly docs?: string;
  /** Of an assertion's expected and actual values. */
  readonly diff?: readonly DiffLine[];
  readonly frames: readonly ReportFrame[];
  /** What the stack holds above its frames, besides the name and the message: another language's traceback, say. */
  readonly stackText?: string;
  /** Each text that follows the frames in the stack, with the frames that follow it. */
  readonly appended?: readonly { readonly text: string; readonly frames: readonly ReportFrame[] }[];
  readonly cause?: Report;
  /** Of an aggregate. */
  readonly members: readonly Report[];
  /** How many more members there are than the limits allow. */
  readonly omittedMembers: number;
  /** How many causes are left out between this report and its `cause`. */
  readonly omittedCauses: number;
  /** On the outermost report only. */
  readonly excerpt?: Excerpt | undefined;
  /** The trace that the option `caught` adds. On the outermost report only. */
  readonly caught?: readonly ReportFrame[];
}

/** A report and its causes, outermost first. */
export function chainOf(report: Report): Report[] {
  const chain: Report[] = [];
  for (let link: Report | undefined = report; link; link = link.cause) chain.push(link);
  return chain;
}

/** The code to print. `UNEXPECTED` only says that there is none, so it is empty. */
export function codeOf({ code }: Report): string {
  return code === 'UNEXPECTED' ? '' : code;
}
