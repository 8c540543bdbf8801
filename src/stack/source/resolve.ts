import { safely } from '../../fault/inspect.ts';
import { classify, type ParseOptions } from '../classify.ts';
import type { Draft, Frame } from '../frame.ts';
import { folderOf } from '../paths.ts';
import { linesOf, readText, type Text } from './files.ts';
import { findHost, type Host } from './host.ts';
import { localPaths, readScript, relativeTo } from './locate.ts';
import { originalOf } from './maps.ts';

/** `packageDirs` and `appDirs` classify the original files that a bundle maps to. */
export interface ResolveOptions extends ParseOptions {
  /** The project's folder, as a path or a `file:` URL. By default, the working directory. */
  readonly root?: string | { readonly href: string } | undefined;
  /** How many lines to give on each side of a frame's line: 2 by default. With `false`, positions are only mapped. */
  readonly source?: number | false | undefined;
}

/**
 * A frame with what its file, and that file's source map, could add.
 *
 * @example
 * for (const { line, text } of frame.source ?? []) console.log(line === frame.line ? '>' : ' ', text);
 */
export interface ResolvedFrame extends Frame {
  /** `file` relative to the project, with forward slashes. */
  readonly relativeFile?: string;
  /** The frame's line and those around it, as they are in the file. */
  readonly source?: readonly { readonly line: number; readonly text: string }[];
  /** Where the engine said the frame was, if a source map has moved it. */
  readonly generated?: { readonly file: string; readonly line: number; readonly column?: number };
}

/** Resolves one frame. If that fails, or the runtime has no files, it returns the same frame. */
export function resolveFrame(frame: ResolvedFrame, options: ResolveOptions = {}): ResolvedFrame {
  const host = safely(findHost);
  return (host && safely(() => resolveWith(host, frame, options))) ?? frame;
}

function resolveWith(host: Host, frame: ResolvedFrame, options: ResolveOptions): ResolvedFrame | undefined {
  // Starting again from the engine's position makes resolving twice the same as resolving once.
  const { file, line, column } = frame.generated ?? frame;
  if (file === undefined || line === undefined || frame.kind === 'runtime' || frame.isRemote) return undefined;
  const root = host.path.resolve(folderOf(options.root) ?? '');
  const script = readScript(host, localPaths(host, file, root));
  if (!script) return undefined;

  const resolved: Draft<ResolvedFrame> = { ...frame };
  const original = originalOf(host, script.path, script.content, line, column);
  // A position that the runtime has mapped names the original file, which has no map. The exception is a file that
  // was compiled in place: its map names the file itself.
  const isMapped = original?.file === script.path && host.process.sourceMapsEnabled;
  if (original && !isMapped) {
    resolved.generated = column === undefined ? { file, line } : { file, line, column };
    resolved.file = original.file;
    resolved.line = original.line;
    resolved.column = original.column;
    if (frame.kind === 'app' && original.file !== script.path) classify(resolved, options);
  }
  resolved.relativeFile = relativeTo(host, root, original?.file ?? script.path);

  const { source = 2 } = options;
  if (source === false) return resolved;
  const content = original ? (original.content ?? readOriginal(host, original.file, script.path)) : script.content;
  const lines = content && excerpt(content, resolved.line ?? line, source);
  if (lines) resolved.source = lines;
  return resolved;
}

function readOriginal(host: Host, file: string, script: string): Text | undefined {
  return file !== script && host.path.isAbsolute(file) ? readText(host, file) : undefined;
}

export function excerpt(content: Text, line: number, around: number): ResolvedFrame['source'] {
  const lines = linesOf(content);
  if (line < 1 || line > lines.length) return undefined;
  const first = Math.max(1, line - around);
  return lines.slice(first - 1, line + around).map((text, index) => ({ line: first + index, text }));
}
