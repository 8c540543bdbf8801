import type { Draft } from '../../fault/fault.ts';
import type { Voice } from '../find/findings.ts';
import { safeName } from '../hide/names.ts';
import { settings } from '../settings.ts';
import type { Walk } from './walk.ts';

/** Of a fault inside a context. */
const LEAST_FRAMES = 8192;

/** A stack that starts with a name and this message, in its parts. */
function framesBelow(stack: string, message: string): { name: string; frames: string } | undefined {
  const start = stack.indexOf(': ') + 2;
  const end = start + message.length;
  const isHeaded = start > 1 && start < 200 && (stack[end] ?? '\n') === '\n' && stack.slice(start, end) === message;
  return isHeaded ? { name: stack.slice(0, start - 2), frames: stack.slice(end) } : undefined;
}

/** A stack's heading gets the redacted message, so that the two agree and the message is read once. */
export function copyStack(walk: Walk, copy: Draft, stack: string, voice: Voice, depth: number): void {
  const { message } = copy;
  const parts = framesBelow(stack, message);
  const rest = parts?.frames ?? stack;
  // A long heading is cut apart from the frames. Those are quick to read, and a report shows many of them.
  const start = rest.length > walk.reach.string ? Math.max(rest.indexOf('\n    at '), 0) : 0;
  const most = depth === 0 ? walk.reach.total : Math.max(walk.room, LEAST_FRAMES);
  const safe = { heading: rest.slice(0, start), frames: rest.slice(start) };
  if (start) walk.texts.add(safe, 'heading', safe.heading, voice, walk.reach.string);
  walk.texts.add(safe, 'frames', safe.frames, voice, most);
  if (depth > 0 || stack.length > LEAST_FRAMES) walk.spend(Math.min(stack.length, walk.reach.string / 2));
  copy.stack = stack;

  walk.atEnd(() => {
    const name = parts && safeName(parts.name, 'foreign', walk.findings);
    if (name === parts?.name && copy.message === message && safe.frames === rest) return;
    copy.stack = `${parts ? `${name}: ${copy.message}` : ''}${safe.heading}${safe.frames}`;
  });
}

/** Gives the frames that strict mode allows a new heading. No built-in rule could find anything in them. */
export function copyFrames(walk: Walk, copy: Draft, frames: string): void {
  const safe = { frames };
  if (walk.hasDeclaredKeys || settings().patterns.length > 0) walk.texts.add(safe, 'frames', frames, 'message');
  walk.spend(frames.length);
  copy.stack = '';
  walk.atEnd(() => {
    copy.stack = `${safeName(copy.name ?? copy.code, 'foreign', walk.findings)}: ${copy.message}${safe.frames}`;
  });
}
