import { cutMarker } from '../../fault/cut.ts';
import type { Fault } from '../../fault/fault.ts';
import { classify } from '../../stack/classify.ts';
import { filterInPosition } from '../../stack/filter.ts';
import type { Draft } from '../../stack/frame.ts';
import { anyOf } from '../../stack/select.ts';
import type { Shortener } from '../../stack/shorten.ts';
import type { ResolvedFrame } from '../../stack/source/resolve.ts';
import { isCopiedFromWire } from '../../stack/subject.ts';
import type { FrameOptions, ReportOptions } from '../options.ts';
import type { Censor } from './censor.ts';
import { excerptOf } from './excerpt.ts';
import { pathWriter } from './paths.ts';
import type { Excerpt, Report, ReportFrame } from './report.ts';
import { Sources } from './sources.ts';
import { isHeadedBy, partsOf } from './stack-text.ts';

const MAX_FRAMES = 20_000;

export interface Trace {
  readonly frames: Draft<ReportFrame>[];
  readonly text: string;
  readonly appended: NonNullable<Report['appended']>;
  /** The source at the first app frame, if it can be read. */
  excerpt(): Excerpt | undefined;
}

/** Reads the stacks of one report. */
export class Tracer {
  readonly #options: FrameOptions;
  readonly #sources: Sources | undefined;
  readonly #paths: Shortener;
  readonly #censor: Censor;
  readonly #filters: boolean;
  // Most frames share their file with others.
  readonly #files = new Map<string, string>();
  #last: { readonly file: string; readonly shown: string } | undefined;
  #room = MAX_FRAMES;

  constructor({ frames = {}, source = true }: ReportOptions, censor: Censor) {
    if (typeof source !== 'boolean' && !(Number.isInteger(source) && source >= 0))
      throw new RangeError(`source is ${source}. Give a whole number of lines, 0 or more, or false for no source.`);
    const { root, packageDirs, appDirs, keep, drop, limit, rewrite } = frames;
    this.#options = frames;
    if (source !== false)
      this.#sources = new Sources({ root, packageDirs, appDirs, source: source === true ? 2 : source });
    this.#paths = pathWriter(frames);
    this.#censor = censor;
    this.#filters = (keep ?? drop ?? limit ?? rewrite) !== undefined;
    // So that a bad filter is refused whether or not this value has a stack.
    if (this.#filters) filterInPosition([], frames, this.#paths);
  }

  /** No file is read unless the stack is `local`. */
  trace(stack: string, local: boolean, fault: Fault): Trace {
    if (this.#room <= 0)
      return { frames: [], text: cutMarker(`frames past ${MAX_FRAMES}`), appended: [], excerpt: () => undefined };
    const parts = partsOf(stack, [fault.message]);
    const { above, frames: parsed, breaks } = parts;
    const isRemote = !local || isCopiedFromWire(fault);
    this.#room -= parsed.length;
    const mapped = parsed.map((frame): ResolvedFrame => {
      classify(frame, this.#options);
      if (isRemote) frame.isRemote = true;
      return this.#sources?.mapped(frame) ?? frame;
    });
    const shown = this.#allShown(mapped);
    const between = (start: number, end: number | undefined): Draft<ReportFrame>[] =>
      shown.slice(start, end).filter((frame) => frame !== undefined);

    const frames = between(0, breaks[0]?.index);
    const excerpt = (): Excerpt | undefined => {
      if (!this.#sources) return undefined;
      const first = frames.find(({ kind }) => kind === 'app');
      const original = first && mapped[shown.indexOf(first)];
      // A fault that is not a native error's has its stack from `trace`, whose heading may be any.
      if (!original || (fault.name && !isHeadedBy(fault.message, parts))) return undefined;
      return excerptOf(this.#sources.around(original), original, first, this.#censor);
    };
    const appended = breaks.map(({ text, index }, at) => ({
      text: this.#censor.stackText(text),
      frames: between(index, breaks[at + 1]?.index),
    }));
    return { frames, text: above && this.#censor.stackText(above), appended, excerpt };
  }

  /** Undefined stands for a frame that the filters drop. */
  #allShown(frames: readonly ResolvedFrame[]): (Draft<ReportFrame> | undefined)[] {
    const { highlight } = this.#options;
    const isHighlighted = highlight && anyOf(highlight, frames.length, this.#paths);
    const kept = this.#filters ? filterInPosition(frames, this.#options, this.#paths) : frames;
    return frames.map((original, index) => {
      const frame = kept[index];
      return frame && this.#shown(frame, !!isHighlighted?.(original, index));
    });
  }

  #shown(frame: ResolvedFrame, isHighlighted: boolean): Draft<ReportFrame> {
    const { fn, file, kind, isAsync, isConstructor } = frame;
    const shown: Draft<ReportFrame> = { kind, isAsync, isConstructor, isShared: false, isHighlighted };
    if (fn !== undefined) shown.fn = this.#safe(fn);
    if (file !== undefined) shown.file = this.#fileShown(file);
    if (frame.line !== undefined) shown.line = frame.line;
    if (frame.column !== undefined) shown.column = frame.column;
    if (frame.package !== undefined) shown.package = this.#safe(frame.package);
    if (frame.isRemote) shown.isRemote = true;
    return shown;
  }

  #fileShown(file: string): string {
    // To compare with the frame above is quicker than to hash a long path.
    if (file === this.#last?.file) return this.#last.shown;
    const shown = this.#files.get(file) ?? this.#safe(this.#filters ? file : this.#paths.file(file));
    this.#files.set(file, shown);
    this.#last = { file, shown };
    return shown;
  }

  #safe(name: string): string {
    // A name of printable ASCII needs no escape.
    return /[^ -~]/.test(name) ? this.#censor.line(name) : name;
  }
}
