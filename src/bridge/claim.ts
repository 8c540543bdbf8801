import { ABORTED, TIMEOUT } from '../fault/built-in.ts';
import type { AnyDefinition, FaultOptions } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { errorBehind } from '../fault/origin.ts';
import { claimedContext } from '../thrown/claims.ts';
import { natureOf } from '../thrown/nature.ts';
import { chainOf, faultIn } from '../thrown/wrappers.ts';
import { recognise } from './expect.ts';
import { withRetryAfter } from './unexpected.ts';

/** How far into a chain `expected` looks. */
export const MAX_LINKS = 1000;

type Maker = (context: object, options: FaultOptions) => Fault;

/** The fault of the first definition whose `catches` claims this one link, with `cause` as its cause. */
export function claimLink(link: unknown, definitions: readonly AnyDefinition[], cause: unknown): Fault | undefined {
  const fault = faultIn(link);
  const value = (fault && errorBehind(fault)) ?? link;
  for (const definition of definitions) {
    const { catches } = definition.spec;
    const context = catches && claimedContext(catches, value, fault);
    if (!context) continue;
    // The compiler has checked `catches` against the definition's context.
    const make = definition as unknown as Maker;
    return make(definition.traits.retryable ? withRetryAfter(context, link) : context, { cause });
  }
  return undefined;
}

/** The fault of the first definition whose `catches` claims a link of the chain, from the outside in. */
export function claim(thrown: unknown, definitions: readonly AnyDefinition[]): Fault | undefined {
  if (!definitions.some(({ spec }) => spec.catches)) return undefined;
  for (const link of chainOf(thrown, MAX_LINKS)) {
    const claimed = claimLink(link, definitions, thrown);
    if (claimed) return claimed;
  }
  return undefined;
}

/** `ABORTED` or `TIMEOUT` around any library's abort or timeout, if that code is among the definitions. */
export function claimInterruption(thrown: unknown, definitions: readonly AnyDefinition[]): Fault | undefined {
  // By its code, since the definition may be that of another copy of this package.
  const candidates = definitions.filter(({ code }) => code === 'ABORTED' || code === 'TIMEOUT');
  const nature = candidates.length > 0 && natureOf(thrown);
  const builtIn = nature === 'abort' ? ABORTED : nature === 'timeout' ? TIMEOUT : undefined;
  const definition = candidates.find(({ code }) => code === builtIn?.code);
  if (!builtIn || !definition) return undefined;
  const fault = recognise(builtIn({}, { cause: thrown }), definition);
  return typeof fault === 'string' ? undefined : fault;
}
