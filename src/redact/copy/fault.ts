import { type Draft, type Fault, isFault, isPlain } from '../../fault/fault.ts';
import { isError, read, safely, UNREADABLE } from '../../fault/inspect.ts';
import { makers } from '../../fault/maker.ts';
import { carriedBy, errorBehind } from '../../fault/origin.ts';
import { describe, describeNative } from '../../foreign/describe.ts';
import { sideOf } from '../../foreign/inputs/fields.ts';
import { isNestedFault } from '../../foreign/live.ts';
import { isErrorLike } from '../../thrown/own-fields.ts';
import { faultIn, stackOf } from '../../thrown/wrappers.ts';
import { safeName } from '../hide/names.ts';
import { copyFields } from './fields.ts';
import { asFromRoot } from './from-mini.ts';
import { copyFrames, copyStack } from './stack.ts';
import { copyTraits } from './traits.ts';
import { copyValue } from './value.ts';
import type { Place, Walk } from './walk.ts';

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
  if (name === undefined || (traits && read(traits, 'annotation'))) walk.findings.addOwnFault(faultIn(source) ?? fault);

  if (depth > 0) walk.spend(60 + code.length);
  if (depth === 0) walk.texts.add(copy, 'message', message, voice, walk.reach.string);
  else walk.text(copy, 'message', message, voice);
  if (traits) copy.traits = copyTraits(walk, traits, depth);
  if (name !== undefined) copy.name = name;
  const stack = allowed ? fault.stack : stackOf(source, fault);
  if (stack && allowed) copyFrames(walk, copy, stack);
  else if (stack) copyStack(walk, copy, stack, voice, depth);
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

/** A value as a fault, with its members as they were when first read: a hand-made one may have getters. */
function snapshotOf(source: unknown, { natures, options }: Walk): Fault {
  const native =
    isError(source) && !carriedBy(source) && safely(() => describeNative(source, natures, !options.allowed));
  if (native) return native;
  const fault = safely(() => {
    const described = asFromRoot(describe(source));
    // One that this package made has none, and must stay itself to lead to its error and its definition.
    return errorBehind(described) || makers.get(described) ? described : { ...described };
  });
  const isSound = isFault(fault) && typeof (fault.name ?? '') === 'string';
  return isSound ? fault : { code: 'UNEXPECTED', message: UNREADABLE, context: {} };
}
