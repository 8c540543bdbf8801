import { type Draft, type Fault, isFault, isPlain } from '../../fault/fault.ts';
import { isError, safely, UNREADABLE } from '../../fault/inspect.ts';
import { describe } from '../../foreign/describe.ts';
import { isNestedFault } from '../../foreign/live.ts';
import { isErrorLike } from '../../thrown/own-fields.ts';
import { faultIn, stackOf } from '../../thrown/wrappers.ts';
import type { Voice } from '../hide/texts.ts';
import { allowedPartOf } from '../strict/allowed.ts';
import { copyFields, copyTraits } from './fields.ts';
import { asFromRoot } from './from-mini.ts';
import { copyValue } from './value.ts';
import type { Walk } from './walk.ts';

const LEAST_FRAMES = 8192;

/** A fault and its causes. At depth 0 it is the outermost chain, which is copied whatever room is left. */
export function copyChain(walk: Walk, first: unknown, depth: number): Draft {
  const head = copyLink(walk, first, depth);
  let link = head;
  for (let count = 1; link.cause !== undefined; count++) {
    const { cause } = link;
    if (!walk.texts.strict && !isLink(cause))
      copyValue(walk, link, 'cause', cause, { voice: isErrorLike(cause) ? 'foreign' : 'cause', depth });
    else if (walk.faults.has(cause)) link.cause = walk.faults.get(cause);
    else if (count >= walk.reach.links || (depth > 0 && walk.room.values <= 0)) link.cause = walk.cut('causes');
    else {
      const inner = copyLink(walk, cause, depth);
      link.cause = inner;
      link = inner;
      continue;
    }
    break;
  }
  return head;
}

function isLink(cause: unknown): boolean {
  return isError(cause) || safely(() => isNestedFault(cause) || (isErrorLike(cause) && !isPlain(cause)), false);
}

/** One fault, whose cause is still the original. */
function copyLink(walk: Walk, source: unknown, depth: number): Draft {
  const whole = snapshotOf(source);
  const fault = walk.texts.strict ? allowedPartOf(whole, source) : whole;
  const { code, message, name, timestamp, cause, traits } = fault;
  // `UNEXPECTED` repeats the message of what it wraps.
  const voice = name !== undefined || code === 'UNEXPECTED' ? 'foreign' : 'message';
  const context = {};
  const copy: Draft = { code, message, context };
  walk.faults.set(source, copy);
  walk.room.values -= 10;
  walk.texts.addTemplateOf(faultIn(source) ?? fault);

  if (depth === 0) walk.texts.add(copy, 'message', message, voice, { most: walk.reach.string });
  else walk.text(copy, 'message', message, voice);
  if (traits) copy.traits = copyTraits(walk, traits, depth);
  if (name !== undefined) copy.name = name;
  const stack = walk.texts.strict ? fault.stack : stackOf(source, fault);
  if (stack) copyStack(walk, copy, stack, message, voice);
  if (timestamp !== undefined) copy.timestamp = timestamp;
  if (cause !== undefined) copy.cause = cause;
  safely(() => copyFields(walk, fault.context, context, { voice: voice === 'foreign' ? voice : 'data', depth }, fault));

  walk.atEnd(() => {
    if (name !== undefined) {
      copy.name = walk.texts.name(name);
      copy.code = walk.texts.name(code);
    }
    Object.freeze(context);
    Object.freeze(copy.traits);
    Object.freeze(copy);
  });
  return copy;
}

/** A stack that starts with a name and this message, in its parts. */
function framesBelow(stack: string, message: string): { name: string; frames: string } | undefined {
  const start = stack.indexOf(': ') + 2;
  const end = start + message.length;
  const isHeaded = start > 1 && start < 200 && stack.slice(start, end) === message && (stack[end] ?? '\n') === '\n';
  return isHeaded ? { name: stack.slice(0, start - 2), frames: stack.slice(end) } : undefined;
}

/** A stack's heading gets the redacted message, so that the two agree and the message is read once. */
function copyStack(walk: Walk, copy: Draft, stack: string, message: string, voice: Voice): void {
  const parts = framesBelow(stack, message);
  const rest = parts?.frames ?? stack;
  // A long heading is cut apart from the frames. Those are quick to read, and a report shows many of them.
  const start = rest.length > walk.reach.string ? Math.max(rest.indexOf('\n    at '), 0) : 0;
  const most = Math.max(walk.room.characters / 2, LEAST_FRAMES, start ? 0 : Math.min(rest.length, walk.reach.string));
  const safe = { heading: '', frames: '' };
  if (start) walk.text(safe, 'heading', rest.slice(0, start), voice, walk.reach.string);
  walk.text(safe, 'frames', rest.slice(start), voice, most);
  copy.stack = stack;

  walk.atEnd(() => {
    copy.stack = `${parts ? `${walk.texts.name(parts.name)}: ${copy.message}` : ''}${safe.heading}${safe.frames}`;
  });
}

/** A value as a fault, with its members as they were when first read: a hand-made one may have getters. */
function snapshotOf(source: unknown): Fault {
  const fault = safely(() => ({ ...asFromRoot(describe(source)) }));
  const isSound = isFault(fault) && typeof (fault.name ?? '') === 'string';
  return isSound ? fault : { code: 'UNEXPECTED', message: UNREADABLE, context: {} };
}
