import { classify } from '../../stack/classify.ts';
import { filterInPosition } from '../../stack/filter.ts';
import type { Draft } from '../../stack/frame.ts';
import { anyOf } from '../../stack/select.ts';
import type { Shortener } from '../../stack/shorten.ts';
import type { ResolvedFrame } from '../../stack/source/resolve.ts';
import { scan } from '../../stack/syntax/scan.ts';
import type { FrameOptions, ReportOptions } from '../options.ts';
import type { Censor } from './censor.ts';
import { excerptOf } from './excerpt.ts';
import { pathWriter } from './paths.ts';
import type { Excerpt, ReportFrame } from './report.ts';
import { Sources } from './sources.ts';

const MAX_FRAMES = 20_000;
// Where a script does not compile, Node puts the place, the line and a caret above the heading.
const SYNTAX_ERROR = /^(.{1,4096}):(\d{1,9})\n.*\n([ \t]*)\^*\n+SyntaxError: ([\s\S]*)/;

export interface Trace {
  readonly frames: Draft<ReportFrame>[];
  /** The source at the first app frame, if it can be read. */
  excerpt(): Excerpt | undefined;
}

/** Reads the stacks of one report. */
export class Tracer {
  readonly #options: FrameOptions;
  readonly #sources: Sources | undefined;
  readonly #paths: Shortener;
  readonly #censor: Censor;
  // Most frames share their file with others.
  readonly #files = new Map<string, string>();
  #room = MAX_FRAMES;

  constructor({ frames = {}, source = true }: ReportOptions, censor: Censor) {
    if (typeof source !== 'boolean' && !(Number.isInteger(source) && source >= 0))
      throw new RangeError(`source is ${source}. Give a whole number of lines, 0 or more, or false for no source.`);
    const { root, packageDirs, appDirs } = frames;
    this.#options = frames;
    if (source !== false)
      this.#sources = new Sources({ root, packageDirs, appDirs, source: source === true ? 2 : source });
    this.#paths = pathWriter(frames);
    this.#censor = censor;
  }

  /** `messages` show where the stack's heading ends. No file is read unless the stack is `local`. */
  trace(stack: string, local: boolean, ...messages: string[]): Trace {
    const parsed = this.#room > 0 ? parse(stack, messages) : [];
    this.#room -= parsed.length;
    const mapped = parsed.map((frame): ResolvedFrame => {
      classify(frame, this.#options);
      if (!local) frame.isRemote = true;
      return this.#sources?.mapped(frame) ?? frame;
    });
    const { keep, drop, limit, rewrite, highlight } = this.#options;
    const isHighlighted = highlight && anyOf(highlight, mapped.length, this.#paths);
    const filters = (keep ?? drop ?? limit ?? rewrite) !== undefined;
    const kept = filters ? filterInPosition(mapped, this.#options, this.#paths) : mapped;
    const frames: Draft<ReportFrame>[] = [];
    let first: [ResolvedFrame, ReportFrame] | undefined;
    mapped.forEach((original, index) => {
      const frame = kept[index];
      if (!frame) return;
      const shown = this.#shown(frame, filters, !!isHighlighted?.(original, index));
      if (shown.kind === 'app') first ??= [original, shown];
      frames.push(shown);
    });
    return { frames, excerpt: () => first && excerptOf(this.#sources?.around(first[0]), ...first, this.#censor) };
  }

  #shown(frame: ResolvedFrame, isShortened: boolean, isHighlighted: boolean): Draft<ReportFrame> {
    const { fn, file, kind, isAsync, isConstructor } = frame;
    const shown: Draft<ReportFrame> = { kind, isAsync, isConstructor, isShared: false, isHighlighted };
    if (fn !== undefined) shown.fn = this.#safe(fn);
    if (file !== undefined) {
      shown.file = this.#files.get(file) ?? this.#safe(isShortened ? file : this.#paths.file(file));
      this.#files.set(file, shown.file);
    }
    if (frame.line !== undefined) shown.line = frame.line;
    if (frame.column !== undefined) shown.column = frame.column;
    if (frame.package !== undefined) shown.package = this.#safe(frame.package);
    if (frame.isRemote) shown.isRemote = true;
    return shown;
  }

  #safe(name: string): string {
    const text = this.#censor.withoutSecrets(name);
    // Without `=`, `@`, a quote or an odd character, a name holds no credential and needs no escape.
    return /[^ !#-<>?A-~]/.test(text) ? this.#censor.line(text) : text;
  }
}

function parse(stack: string, messages: string[]): Draft[] {
  const { heading, frames } = scan(stack, ...messages);
  const found = heading.includes('\n') ? SYNTAX_ERROR.exec(heading) : null;
  // With the whole message below them, those lines are Node's, and no part of it.
  if (!found || found[4]?.trimEnd() !== messages[0]?.trimEnd()) return frames;
  const [, file = '', line, indent = ''] = found;
  const position = { file, line: Number(line), column: indent.length + 1 };
  return [{ ...position, kind: 'app', isAsync: false, isConstructor: false, raw: `${file}:${line}` }, ...frames];
}
