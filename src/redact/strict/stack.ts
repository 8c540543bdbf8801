import { read, textAt } from '../../fault/inspect.ts';
import { rememberingFrames } from '../text/recent-frames.ts';
import { fromGecko, fromV8 } from './frame.ts';
import { afterHeading } from './heading.ts';

const MAX_FRAMES = 200;
const MAX_LINE = 2000;

/** The frames at the start of a text, less any line that is also in one of the texts `said`. */
function firstRun(text: string, allowed: typeof fromV8, said: readonly string[]): string {
  const frames: string[] = [];
  for (const line of text.split('\n', MAX_FRAMES)) {
    const frame = line.length > MAX_LINE ? undefined : allowed(line);
    if (frame === undefined) break;
    if (!said.some((each) => each.includes(line.trim()))) frames.push(frame);
  }
  return frames.join('');
}

const rememberedRun = /* @__PURE__ */ rememberingFrames((text) => firstRun(text, fromV8, []));

/** The frames that may be shown of an error or a fault, each after a line break. */
export function allowedFrames(holder: unknown): string {
  const stack = textAt(holder, 'stack');
  const message = read(holder, 'message') ?? '';
  // Nothing can be compared with a message that is no text.
  if (!stack || typeof message !== 'string') return '';
  const name = textAt(holder, 'name') || textAt(holder, 'code');
  const start = afterHeading(stack, name, message);
  // Firefox and Safari write no heading.
  if (start === undefined) return firstRun(stack, fromGecko, [name, message]);

  const text = stack.slice(start);
  const mayImitate = name.includes('at ') || message.includes('at ');
  return mayImitate ? firstRun(text, fromV8, [name, message]) : rememberedRun(text);
}
