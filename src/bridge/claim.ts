import { natureOf } from '#reader';
import { ABORTED, TIMEOUT } from '../fault/built-in.ts';
import type { AnyDefinition, FaultOptions } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { derive, errorBehind } from '../fault/origin.ts';
import { claimedContext } from '../thrown/claims.ts';
import type { Nature } from '../thrown/platform.ts';
import { faultIn } from '../thrown/wrappers.ts';
import { adopt } from './expect.ts';
import { withRetryAfter } from './unexpected.ts';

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

const CODES: { readonly [Kind in Nature]?: string } = {
  abort: 'ABORTED',
  timeout: 'TIMEOUT',
  disconnection: 'CONNECTION_FAILED',
};

/** The fault for an abort, a timeout or a lost connection, if its code is among the definitions. */
export function claimInterruption(thrown: unknown, definitions: readonly AnyDefinition[]): Fault | undefined {
  const nature = natureOf(thrown);
  // By its code, since the definition may be that of another copy of this package.
  const definition = definitions.find(({ code }) => nature && code === CODES[nature]);
  if (!definition) return undefined;
  // Only a schema can say that the definition needs no context, and so may be called without one.
  const own = definition.spec.context?.['~standard'] && (definition as unknown as Maker);
  const made = (nature === 'abort' ? ABORTED : nature === 'timeout' ? TIMEOUT : own)?.({}, { cause: thrown });
  // A copy that has no traits is checked, where the definition's own fault would pass unseen.
  return made && typeof adopt(derive(made, { traits: undefined }), definition) === 'object' ? made : undefined;
}
