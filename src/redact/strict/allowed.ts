// Strict mode: each link of a chain is built anew from what is known to be safe, so that nothing gets through unasked.
import type { Draft, Fault } from '../../fault/fault.ts';
import { type Fields, fieldsOf } from '../../fault/fields.ts';
import { read, safely, UNREADABLE } from '../../fault/inspect.ts';
import { errorBehind } from '../../fault/origin.ts';
import { type SharedMap, sharedMap } from '../../fault/realm.ts';
import { localStacks } from '../../fault/trace.ts';
import { factsOf, hasSqlState, validatorFacts } from '../../foreign/facts/index.ts';
import { errorsIn } from '../../foreign/message.ts';
import { faultIn } from '../../thrown/wrappers.ts';
import { givenIssues } from '../for-core/refused-issues.ts';
import { allowedContext, allowedMembers } from './context.ts';
import { declaredFor } from './declared.ts';
import { allowedName, isErrorCode } from './labels.ts';
import { allowedMessage } from './message.ts';
import { allowedFrames } from './stack.ts';
import { allowedTraits } from './traits.ts';

/** The links that a strict `redact` has made. They no longer have the evidence for their facts, and need none. */
export const strictCopies: SharedMap<true> = /* @__PURE__ */ sharedMap('strictCopies');

/** The fields of the error that a link describes. Once it has been over the wire, they are in the fault's context. */
function fieldsBehind(fault: Fault, native: unknown): Fields {
  const { code, context, name, message } = fault;
  return fieldsOf(native ?? { code, ...context, name, message });
}

/** What needs no declaration: facts, and the members of an aggregate, which are links in their turn. */
function vouchedFor(fault: Fault, native: unknown, error: Fields | undefined): Fields {
  const { code, name = '', context } = fault;
  const facts = error
    ? factsOf(error, name)
    : (code === 'VALIDATION_FAILED' && safely(() => validatorFacts(givenIssues.get(context.issues) ?? context))) || {};
  const errors = native && name ? errorsIn(native) : read(context, 'errors');
  const members = errors && safely(() => allowedMembers(fault, errors));
  if (members) facts.errors = members;
  return facts;
}

/** A fault from the wire gets a local stack when it is thrown, and keeps its sender's timestamp. */
function isOfThisProcess(time: unknown): time is number {
  return typeof time === 'number' && time >= Math.floor(performance.timeOrigin) && time <= Date.now();
}

function allowedPart(fault: Fault, source: unknown): Fault {
  const own = faultIn(source);
  const isCopy = own && strictCopies.get(own);
  const native = own ? errorBehind(own) : source;
  // A fault with no stack of its own has that of the error in which it was thrown.
  const frames = allowedFrames(native ?? (fault.stack ? fault : source));
  const link = isCopy ? { ...fault } : withoutData(fault, own, native);
  if (frames) link.stack = frames;
  else if (isCopy) delete link.stack;
  // A bare value that was thrown is the cause of its own fault.
  if (fault.cause !== undefined && !Object.is(fault.cause, source)) link.cause = fault.cause;
  return link;
}

/** `own` is the fault that the link is or carries, and `native` the thrown value that it describes. */
function withoutData(fault: Fault, own: Fault | undefined, native: unknown): Draft {
  const declared = declaredFor(own ?? fault, fault.code);
  const error = native || fault.name !== undefined ? safely(() => fieldsBehind(fault, native)) : undefined;
  const isCode =
    declared?.code === fault.code ||
    isErrorCode(fault, native) ||
    safely(() => error?.code === fault.code && hasSqlState(error));
  const code = isCode ? fault.code : 'UNEXPECTED';
  const name = fault.name === undefined ? undefined : allowedName(fault.name, native ?? fault);
  const context = allowedContext(fault, declared, vouchedFor(fault, native, error));
  const worded = declared?.template && allowedMessage(fault, declared.template, context);

  const link: Draft = { code, message: worded || (code === 'UNEXPECTED' && name) || code, context };
  const traits = allowedTraits(fault.traits, declared?.traits);
  if (traits) link.traits = traits;
  if (name !== undefined) link.name = name;
  if (declared && isOfThisProcess(fault.timestamp) && localStacks.get(own)) link.timestamp = fault.timestamp;
  return link;
}

/**
 * One link of a chain, with only what is known to be safe. Its cause and its members are still the originals, and its
 * stack is the frames alone.
 * Of another library's error, `fault` need not have the context or the stack: both are read from `source`.
 */
export function allowedPartOf(fault: Fault, source: unknown): Fault {
  return safely(() => allowedPart(fault, source)) ?? { code: 'UNEXPECTED', message: UNREADABLE, context: {} };
}
