// Most failures are a short chain of flat data with nothing to hide. The same rules run on such a chain, and when they
// find nothing, what describes it already is its redacted copy.
import type { Draft, Fault } from '../../fault/fault.ts';
import { describe } from '../../foreign/describe.ts';
import { stackOf } from '../../thrown/wrappers.ts';
import { piecesOf } from '../frames.ts';
import { boundValuesInText, credentialsInText } from '../text.ts';
import { isPlainName } from '../texts.ts';
import { verdictByName, verdictByPosition } from '../verdicts.ts';
import { framesBelow, isLink } from './fault.ts';
import type { Walk } from './walk.ts';

const MOST_LINKS = 8;
const MOST_KEYS = 32;
// No reach cuts a text this short, but that of a writer whose limits were lowered.
const LONGEST = 8192;

function isClearText(text: string, longest: number): boolean {
  if (text.length > longest) return false;
  const pieces = piecesOf(text);
  return credentialsInText(text, pieces).length === 0 && boundValuesInText(pieces).length === 0;
}

function isClearValue(value: unknown, longest: number): boolean {
  if (typeof value === 'string') return isClearText(value, longest);
  return typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined;
}

function isClearContext(context: Fault['context'], longest: number): boolean {
  const keys = Object.keys(context);
  if (keys.length > MOST_KEYS || !Object.isFrozen(context)) return false;
  for (const key of keys) {
    const value = context[key];
    if (!isPlainName(key) || !isClearValue(value, longest)) return false;
    if (verdictByName(key, value) || verdictByPosition(context, key, value)) return false;
  }
  return true;
}

function areClearTraits(traits: object, longest: number): boolean {
  for (const [key, value] of Object.entries(traits)) {
    const isNames = (key === 'public' || key === 'tags') && Array.isArray(value) && value.every(isPlainName);
    if (!isNames && (!isClearValue(value, longest) || verdictByName(key, value))) return false;
  }
  return true;
}

function clearLink(source: unknown, longest: number): Draft | undefined {
  const fault = describe(source);
  const { code, message, context, traits, name, timestamp, cause } = fault;
  const stack = stackOf(source, fault);
  const isClear =
    (name === undefined || (isPlainName(name) && isPlainName(code))) &&
    isClearText(message, longest) &&
    isClearContext(context, longest) &&
    (!traits || areClearTraits(traits, longest)) &&
    (!stack || isClearStack(stack, message, longest));
  if (!isClear) return undefined;

  const link: Draft = { code, message, context };
  if (traits) link.traits = traits;
  if (name !== undefined) link.name = name;
  if (stack) link.stack = stack;
  if (timestamp !== undefined) link.timestamp = timestamp;
  if (cause !== undefined) link.cause = cause;
  return link;
}

function isClearStack(stack: string, message: string, longest: number): boolean {
  const parts = framesBelow(stack, message);
  return parts ? isPlainName(parts.name) && isClearText(parts.frames, longest) : isClearText(stack, longest);
}

/** The chain as faults, or undefined if it needs the whole walk. Throws if a getter does. */
export function clearChain(walk: Walk, first: unknown): Fault | undefined {
  const longest = Math.min(LONGEST, walk.reach.string);
  const sources = [first];
  const links: Draft[] = [];
  // An array's iterator also visits what is added on the way. A cycle ends at the limit.
  for (const source of sources) {
    const link = clearLink(source, longest);
    if (!link || (link.cause !== undefined && (links.length >= MOST_LINKS || !isLink(link.cause)))) return undefined;
    links.push(link);
    if (link.cause !== undefined) sources.push(link.cause);
  }
  for (const [index, link] of links.entries()) {
    if (link.cause !== undefined) link.cause = links[index + 1];
    walk.faults.set(sources[index], Object.freeze(link));
  }
  return links[0];
}
