import type { Frame } from '../stack/frame.ts';
import { type ResolvedFrame, type ResolveOptions, resolveFrame } from '../stack/source/resolve.ts';

/**
 * Adds to each frame its path in the project and the source lines around it, through source maps.
 * A frame whose file cannot be read is returned as it was.
 *
 * @example
 * const [top] = resolveFrames(parseStack(error));
 * console.log(`${top?.relativeFile}:${top?.line}`, top?.source);
 */
export function resolveFrames(frames: readonly Frame[], options: ResolveOptions = {}): ResolvedFrame[] {
  const { source } = options;
  if (source !== undefined && source !== false && !(Number.isInteger(source) && source >= 0)) {
    throw new RangeError(`source is ${source}. Give a whole number of lines, 0 or more, or false for no source.`);
  }
  return frames.map((frame) => resolveFrame(frame, options));
}
