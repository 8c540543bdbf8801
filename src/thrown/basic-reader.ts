// The reader of `faultline/mini`. It knows what every error has, and what the platform itself throws.
import { summarise } from '../fault/built-in.ts';
import type { Fault } from '../fault/fault.ts';
import { read, safely, textAt } from '../fault/inspect.ts';
import { derive, sketches } from '../fault/origin.ts';
import { toText } from '../fault/template.ts';
import type * as self from './basic-reader.ts';
import { inferredTraits } from './inferred.ts';
import { ERROR_KEYS, isErrorLike, isSound, ownFields } from './own-fields.ts';
import { builtInFor, isFromFetch, type Nature, natureOfCode, natureOfMessage } from './platform.ts';
import type { DescribeOptions, Implements, Reader } from './reader.ts';
import { isWait } from './retry-after.ts';
import { causeOf, chainOf, faultIn } from './wrappers.ts';

export type Basic = Implements<Reader, typeof self>;

// Each link of a chain is described, so looking any further would make a long one slow.
const MAX_DEPTH = 8;

export function sayValue(value: unknown): string {
  return typeof value === 'string' ? value : `Non-error value: ${toText(value).slice(0, 500)}`;
}

function describeError(error: unknown, nameless?: boolean): Fault {
  const [code, name, cause] = [
    textAt(error, 'code'),
    textAt(error, 'name') || (nameless ? undefined : 'Error'),
    causeOf(error),
  ];
  const builtIn = builtInFor(code, name, cause);
  const errors = read(error, 'errors');
  const members = safely(
    () => Array.isArray(errors) && summarise(errors, (each) => textAt(each, 'message') || sayValue(each)),
  );
  const fault = {
    code: builtIn?.code ?? (code || 'UNEXPECTED'),
    message: textAt(error, 'message') || members || code || (name ?? 'Error'),
    context: Object.freeze(ownFields(error, ERROR_KEYS, errors ? { errors } : {})),
  };
  sketches.set(fault, [error, fault]);
  return derive(fault, {
    traits: builtIn?.traits ?? inferredTraits(error),
    name,
    cause,
    stack: textAt(error, 'stack') || undefined,
  });
}

/** A copy of a fault that was cloned or made by hand. The exits check the values of its traits. */
function mended(fault: Fault): Fault {
  const [name, stack] = [textAt(fault, 'name') || undefined, textAt(fault, 'stack') || undefined];
  return derive(fault, { name, stack, traits: safely(() => fault.traits && Object.freeze({ ...fault.traits })) });
}

export function describe(value: unknown, options?: DescribeOptions): Fault {
  const fault = faultIn(value);
  if (fault) return safely(() => isSound(fault)) ? fault : safely(() => mended(fault), fault);
  if (isErrorLike(value)) return describeError(value, options?.nameless);
  return derive({ code: 'UNEXPECTED', message: sayValue(value), context: Object.freeze({}) }, { cause: value });
}

export function natureOf(value: unknown): Nature | undefined {
  for (const link of chainOf(value, MAX_DEPTH)) {
    const code = builtInFor(textAt(link, 'code'), nameOf(link), causeOf(link))?.code ?? textAt(link, 'code');
    const nature = code === 'ABORTED' ? 'abort' : (natureOfCode(code) ?? natureOfMessage(read(link, 'message')));
    // A definition has the last word about its own faults.
    if (nature || (faultIn(link) && code !== 'UNEXPECTED')) return nature;
  }
  return undefined;
}

export function retryAfterOf(value: unknown): number | Date | undefined {
  const waits = chainOf(value, MAX_DEPTH).map((link) => read(read(faultIn(link), 'context') ?? link, 'retryAfter'));
  return safely(() => waits.find(isWait));
}

export const nameOf = (error: unknown): unknown => read(error, 'name');
export const namesOf = ({ name }: Fault): string[] => (name ? [name] : []);
export const innerOf = (error: unknown): { readonly cause?: unknown } => ({ cause: read(error, 'cause') });
export const isEnvelope = (error: unknown): boolean => isFromFetch(error);
export const reasonInBody = (): undefined => undefined;
export const isInSyncTransaction = (): boolean => false;
export { describe as outline, reasonInBody as reasonInProblem };
