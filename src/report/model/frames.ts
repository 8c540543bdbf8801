import { classify } from '../../stack/classify.ts';
import { filterInPosition } from '../../stack/filter.ts';
import type { Draft } from '../../stack/frame.ts';
import { anyOf } from '../../stack/select.ts';
import type { Shortener } from '../../stack/shorten.ts';
import { type ResolvedFrame, type ResolveOptions, resolveFrame } from '../../stack/source/resolve.ts';
import { scan } from '../../stack/syntax/scan.ts';
import type { FrameOptions, ReportOptions } from '../options.ts';
import { safeLine } from '../text/safe.ts';
import type { Censor } from './censor.ts';
import { excerptOf } from './excerpt.ts';
import { pathWriter } from './paths.ts';
import type { Excerpt, ReportFrame } from './report.ts';

const MAX_FRAMES = 20_000;
// Where a script does not compile, Node puts the place, the line and a caret above the heading.
const SYNTAX_ERROR = /^(.{1,4096}):(\d{1,9})\n.*\n([ \t]*)\^*\n+SyntaxError/;

export interface Trace {
  readonly frames: Draft<ReportFrame>[];
  /** The source at the first app frame, if it can be read. */
  excerpt(): Excerpt | undefined;
}

/** Reads the stacks of one report. */
export class Tracer {
  readonly #options: FrameOptions;
  readonly #resolving: ResolveOptions | undefined;
  readonly #paths: Shortener;
  readonly #censor: Censor;
  #room = MAX_FRAMES;

  constructor({ frames = {}, source = true }: ReportOptions, censor: Censor) {
    if (typeof source !== 'boolean' && !(Number.isInteger(source) && source >= 0))
      throw new RangeError(`source is ${source}. Give a whole number of lines, 0 or more, or false for no source.`);
    const { root, packageDirs, appDirs } = frames;
    this.#options = frames;
    this.#resolving =
      source === false ? undefined : { root, packageDirs, appDirs, source: source === true ? 2 : source };
    this.#paths = pathWriter(frames);
    this.#censor = censor;
  }

  /** `messages` show where the stack's heading ends. No file is read unless the stack is `local`. */
  trace(stack: string, local: boolean, ...messages: string[]): Trace {
    const parsed = this.#room > 0 ? parse(stack, messages) : [];
    this.#room -= parsed.length;
    const resolved = parsed.map((frame): ResolvedFrame => {
      classify(frame, this.#options);
      if (!local) frame.isRemote = true;
      return this.#resolving && frame.kind === 'app' ? resolveFrame(frame, this.#resolving) : frame;
    });
    const { highlight } = this.#options;
    const isHighlighted = highlight && anyOf(highlight, resolved.length, this.#paths);
    const kept = filterInPosition(resolved, this.#options, this.#paths);
    const frames: Draft<ReportFrame>[] = [];
    let first: [ResolvedFrame, ReportFrame] | undefined;
    for (const [index, original] of resolved.entries()) {
      const frame = kept[index];
      if (!frame) continue;
      const shown = this.#shown(frame, !!isHighlighted?.(original, index));
      if (shown.kind === 'app') first ??= [original, shown];
      frames.push(shown);
    }
    return { frames, excerpt: () => first && excerptOf(...first, this.#censor) };
  }

  #shown(frame: ResolvedFrame, isHighlighted: boolean): Draft<ReportFrame> {
    // Only a name with one of these can hold a credential, and looking for one in every frame is slow.
    const safe = (text: string): string =>
      /[@=]/.test(text) ? this.#censor.line(text) : safeLine(this.#censor.withoutSecrets(text));
    const { kind, isAsync, isConstructor } = frame;
    const shown: Draft<ReportFrame> = { kind, isAsync, isConstructor, isShared: false, isHighlighted };
    if (frame.fn !== undefined) shown.fn = safe(frame.fn);
    if (frame.file !== undefined) shown.file = safe(frame.file);
    if (frame.line !== undefined) shown.line = frame.line;
    if (frame.column !== undefined) shown.column = frame.column;
    if (frame.package !== undefined) shown.package = safe(frame.package);
    if (frame.isRemote) shown.isRemote = true;
    return shown;
  }
}

function parse(stack: string, messages: string[]): Draft[] {
  const { heading, frames } = scan(stack, ...messages);
  const [raw, file, line, indent = ''] = (!messages[0]?.includes('\n') && SYNTAX_ERROR.exec(heading)) || [];
  if (!raw || !file) return frames;
  const position = { file, line: Number(line), column: indent.length + 1 };
  return [{ ...position, kind: 'app', isAsync: false, isConstructor: false, raw: `${file}:${line}` }, ...frames];
}

/** Marks the frames that a cause's stack has too. The top one stays: it is where this error was made. */
export function markShared(frames: readonly Draft<ReportFrame>[], ofCause: readonly ReportFrame[]): void {
  const byLine = new Map<number | undefined, ReportFrame[]>();
  for (const frame of ofCause) {
    const key = placeOf(frame);
    const same = byLine.get(key);
    if (!same) byLine.set(key, [frame]);
    else if (same.length < 16) same.push(frame);
  }
  for (const frame of frames.slice(1)) {
    frame.isShared = !!byLine.get(placeOf(frame))?.some(({ file, fn }) => file === frame.file && fn === frame.fn);
  }
}

function placeOf({ line = 0, column = 0 }: ReportFrame): number {
  return column * 100_003 + line;
}
