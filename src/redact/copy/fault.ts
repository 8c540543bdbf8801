import { type Draft, type Fault, isFault, isPlain } from '../../fault/fault.ts';
import { isError, safely, UNREADABLE } from '../../fault/inspect.ts';
import { carriedBy } from '../../fault/origin.ts';
import { describe, describeNative } from '../../foreign/describe.ts';
import { sideOf } from '../../foreign/inputs/fields.ts';
import { isNestedFault } from '../../foreign/live.ts';
import { isErrorLike } from '../../thrown/own-fields.ts';
import { faultIn, stackOf } from '../../thrown/wrappers.ts';
import type { Voice } from '../find/findings.ts';
import { safeName } from '../hide/quotations.ts';
import { copyFields } from './fields.ts';
import { asFromRoot } from './from-mini.ts';
import { copyTraits } from './traits.ts';
import { copyValue } from './value.ts';
import type { Place, Walk } from './walk.ts';

/** Of a fault inside a context. */
const LEAST_FRAMES = 8192;

/** A fault and its causes. At depth 0 it is the outermost chain, which is copied whatever room is left. */
export function copyChain(walk: Walk, first: unknown, depth: number): Draft {
  // The links come before their contexts, which may refer to any of them.
  const links = [copyLink(walk, first, depth)];
  let bare: Draft | undefined;
  for (const { copy } of links) {
    const { cause } = copy;
    if (cause === undefined) break;
    if (!walk.options.allowed && !isLink(cause)) bare = copy;
    else if (walk.faults.has(cause)) copy.cause = walk.faults.get(cause);
    else if (links.length >= walk.reach.links || (depth > 0 && walk.room <= 0)) copy.cause = walk.cut('causes');
    else {
      const inner = copyLink(walk, cause, depth);
      copy.cause = inner.copy;
      links.push(inner);
    }
  }
  for (const link of links) copyContext(walk, link);
  if (bare) {
    if (depth === 0) walk.startKey();
    copyValue(walk, bare, 'cause', bare.cause, {
      voice: 'foreign',
      side: isErrorLike(bare.cause) ? 'error' : 'value',
      depth,
      owner: undefined,
    });
  }
  // The first link is always there.
  return (links[0] as Link).copy;
}

function isLink(cause: unknown): boolean {
  return isError(cause) || safely(() => isNestedFault(cause) || (isErrorLike(cause) && !isPlain(cause)), false);
}

interface Link {
  readonly fault: Fault;
  readonly copy: Draft;
  readonly place: Place;
}

/** One fault without its context. Its cause is still the original. */
function copyLink(walk: Walk, source: unknown, depth: number): Link {
  const { allowed } = walk.options;
  const whole = snapshotOf(source, walk);
  const fault = allowed ? allowed(whole, source) : whole;
  walk.hasDeclaredKeys ||= !!allowed && !!safely(() => whole.traits?.secret ?? fault.traits?.loggable, true);
  const { code, message, name, timestamp, cause, traits } = fault;
  // What strict mode lets through of a foreign error is no input.
  const side = allowed ? undefined : sideOf(fault);
  const voice = side ? 'foreign' : 'message';
  const copy: Draft = { code, message, context: {} };
  walk.faults.set(source, copy);
  if (name === undefined) walk.findings.addOwnFault(faultIn(source) ?? fault);

  if (depth > 0) walk.spend(60 + code.length);
  if (depth === 0) walk.texts.add(copy, 'message', message, voice, walk.reach.string);
  else walk.text(copy, 'message', message, voice);
  if (traits) copy.traits = copyTraits(walk, traits, depth);
  if (name !== undefined) copy.name = name;
  const stack = allowed ? fault.stack : stackOf(source, fault);
  if (stack) copyStack(walk, copy, stack, voice, depth);
  if (timestamp !== undefined) copy.timestamp = timestamp;
  if (cause !== undefined) copy.cause = cause;
  return { fault, copy, place: { voice: side ? 'foreign' : 'data', side, depth, owner: undefined } };
}

function copyContext(walk: Walk, { fault, copy, place }: Link): void {
  safely(() => copyFields(walk, fault.context, copy.context, place, fault));
  walk.atEnd(() => {
    if (copy.name !== undefined) {
      copy.name = safeName(copy.name, 'foreign', walk.findings);
      copy.code = safeName(copy.code, 'foreign', walk.findings);
    }
    Object.freeze(copy.context);
    if (copy.traits !== fault.traits) Object.freeze(copy.traits);
    Object.freeze(copy);
  });
}

/** A stack that starts with a name and this message, in its parts. */
function framesBelow(stack: string, message: string): { name: string; frames: string } | undefined {
  const start = stack.indexOf(': ') + 2;
  const end = start + message.length;
  const isHeaded = start > 1 && start < 200 && (stack[end] ?? '\n') === '\n' && stack.slice(start, end) === message;
  return isHeaded ? { name: stack.slice(0, start - 2), frames: stack.slice(end) } : undefined;
}

/** A stack's heading gets the redacted message, so that the two agree and the message is read once. */
function copyStack(walk: Walk, copy: Draft, stack: string, voice: Voice, depth: number): void {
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

/** A value as a fault, with its members as they were when first read: a hand-made one may have getters. */
function snapshotOf(source: unknown, { natures, options }: Walk): Fault {
  const native =
    isError(source) && !carriedBy(source) && safely(() => describeNative(source, natures, !options.allowed));
  if (native) return native;
  const fault = safely(() => ({ ...asFromRoot(describe(source)) }));
  const isSound = isFault(fault) && typeof (fault.name ?? '') === 'string';
  return isSound ? fault : { code: 'UNEXPECTED', message: UNREADABLE, context: {} };
}
