// A stack's frames are most of its length, and name files and functions. Few rules apply to them.
import { matchAt } from './spans.ts';

/** Some lines of a text: all frames, or none. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly isFrames: boolean;
}

const GECKO_FRAME = /[^\s@]{0,200}@\S{1,2000}:\d+:\d+$/my;

function isFrameAt(text: string, start: number): boolean {
  return text.startsWith('    at ', start) || !!matchAt(GECKO_FRAME, text, start);
}

export function piecesOf(text: string): Piece[] {
  if (!text.includes('\n')) return [{ text, start: 0, isFrames: false }];
  const pieces: Piece[] = [];
  let start = 0;
  let isFrames = isFrameAt(text, 0);
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    if (isFrameAt(text, end + 1) === isFrames) continue;
    if (end > start) pieces.push({ text: text.slice(start, end), start, isFrames });
    start = end + 1;
    isFrames = !isFrames;
  }
  pieces.push({ text: text.slice(start), start, isFrames });
  return pieces;
}

/** Whether some frame is of a script whose URL has a query or a login. */
export function hasUrlParts(frames: string): boolean {
  return frames.includes('=') || (frames.includes('@') && /:\/\/[^/\s]*@/.test(frames));
}

/** The length of the line and the column at the end of a frame's URL. */
export function positionLength(text: string): number {
  return /:\d+:\d+\)?$/.exec(text.slice(-30))?.[0].length ?? 0;
}
