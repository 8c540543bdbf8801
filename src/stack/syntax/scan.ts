import type { Draft } from '../frame.ts';
import { readBareName, readGecko } from './gecko.ts';
import { headingEnd, isHeading } from './heading.ts';
import { readV8 } from './v8.ts';

const MAX_FRAMES = 10_000;
const MAX_LINE = 16_384;

/** A stack in pieces. */
export interface Scan {
  /** All that comes before the first frame. */
  readonly heading: string;
  readonly frames: Draft[];
  /** From the first frame on: each frame, and the text of each other line. */
  readonly body: (Draft | string)[];
}

/** Splits a stack. The heading is taken to end with the first of `messages` that it holds. */
export function scan(text: string, ...messages: string[]): Scan {
  const stack = withLineFeeds(text);
  let start = 0;
  for (const message of messages) start ||= headingEnd(stack, withLineFeeds(message));
  // An engine writes one syntax, so in a stack with `at` lines, `user@host:1:2` is part of a message.
  const v8 = scanWith(readV8, stack, start);
  if (v8.frames.length > 0) return v8;
  const gecko = scanWith(readGecko, stack, start);
  if (gecko.frames.length === 0) return gecko;
  // Any word could be a name. So names count only among frames, and above them only where nothing else is there.
  const above = gecko.heading.slice(start).split('\n');
  const from = above.every((line) => !line || readBareName(line)) ? start : gecko.heading.length;
  return scanWith((line) => readGecko(line) ?? readBareName(line), stack, from);
}

function scanWith(read: (line: string) => Draft | undefined, stack: string, from: number): Scan {
  const frames: Draft[] = [];
  const body: (Draft | string)[] = [];
  let heading = stack;
  for (let start = from, end = 0; start < stack.length; start = end + 1) {
    end = stack.indexOf('\n', start);
    if (end < 0) end = stack.length;
    const line = stack.slice(start, end);
    const isText = line === '' || line.length > MAX_LINE || (start === 0 && isHeading(line));
    const frame = isText ? undefined : read(line);
    if (frame) {
      if (frames.length === MAX_FRAMES) {
        body.push('    ... more frames left out');
        break;
      }
      if (frames.push(frame) === 1) heading = stack.slice(0, Math.max(0, start - 1));
    }
    if (frames.length > 0) body.push(frame ?? line);
  }
  return { heading, frames, body };
}

function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.split('\n').map(withoutReturns).join('\n') : text;
}

function withoutReturns(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\r') end--;
  return line.slice(0, end);
}
