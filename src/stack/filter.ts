import type { Frame } from './frame.ts';
import { anyOf, type FrameSelector } from './select.ts';
import { type PathOptions, type Shortener, shortener } from './shorten.ts';

/** Applied in this order: `keep`, `drop`, `limit`, `root` and `aliases`, `rewrite`. */
export interface FilterOptions<F extends Frame = Frame> extends PathOptions {
  /** Only frames that one of these picks stay. */
  readonly keep?: FrameSelector | readonly FrameSelector[] | undefined;
  /** Frames that one of these picks go. */
  readonly drop?: FrameSelector | readonly FrameSelector[] | undefined;
  /** The most frames to return. */
  readonly limit?: number | undefined;
  /** Returns the frame to use in place of each one that stays. */
  readonly rewrite?: ((frame: F) => F) | undefined;
}

/**
 * Keeps, drops and rewrites frames. The input is not changed.
 *
 * @example
 * filterFrames(parseStack(error), { drop: ['runtime', { package: 'express' }], root: '/srv/app' });
 */
export function filterFrames<F extends Frame>(frames: readonly F[], options: FilterOptions<F> = {}): F[] {
  return filterInPosition(frames, options, shortener(options)).filter((frame) => frame !== undefined);
}

/** What becomes of each frame, at the same index: undefined where it is dropped. */
export function filterInPosition<F extends Frame>(
  frames: readonly F[],
  { keep, drop = [], limit = Infinity, rewrite }: FilterOptions<F>,
  shorten: Shortener,
): (F | undefined)[] {
  if (!(limit >= 0)) throw new RangeError(`limit is ${limit}. Give a number of frames, 0 or more, or leave it out.`);
  const isKept = anyOf(keep ?? {}, frames.length, shorten);
  const isDropped = anyOf(drop, frames.length, shorten);
  let count = 0;
  return frames.map((frame, index) => {
    if (count >= limit || !isKept(frame, index) || isDropped(frame, index)) return undefined;
    count++;
    const file = frame.file && shorten.file(frame.file);
    const short = file === frame.file ? frame : { ...frame, file };
    return rewrite?.(short) ?? short;
  });
}
