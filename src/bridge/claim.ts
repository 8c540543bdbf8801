import type { AnyDefinition, FaultOptions } from '../fault/definition.ts';
import { type Fault, isFault } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { carriedBy, origins } from '../fault/origin.ts';
import { claimedContext } from '../foreign/claims.ts';
import { causeOf } from '../foreign/describe.ts';

// A getter can make up causes for ever.
const MAX_LINKS = 1000;

type Maker = (context: object, options: FaultOptions) => Fault;

/** The fault of the first definition whose `catches` claims this one link, with `cause` as its cause. */
export function claimLink(link: unknown, definitions: readonly AnyDefinition[], cause: unknown): Fault | undefined {
  const fault = isFault(link) ? link : carriedBy(link);
  const value = (fault && origins.get(fault)) ?? link;
  for (const definition of definitions) {
    const { catches } = definition.spec;
    const context = catches && claimedContext(catches, value, fault);
    // The compiler has checked `catches` against the definition's context.
    if (context) return (definition as unknown as Maker)(context, { cause });
  }
  return undefined;
}

/** The fault of the first definition whose `catches` claims a link of the chain, from the outside in. */
export function claim(thrown: unknown, definitions: readonly AnyDefinition[]): Fault | undefined {
  if (!definitions.some(({ spec }) => spec.catches)) return undefined;
  const seen = new Set<unknown>();
  let link = thrown;
  do {
    const claimed = claimLink(link, definitions, thrown);
    if (claimed) return claimed;
    seen.add(link);
    const fault = isFault(link) ? link : carriedBy(link);
    link = fault ? read(fault, 'cause') : causeOf(link);
  } while (link !== undefined && !seen.has(link) && seen.size < MAX_LINKS);
  return undefined;
}
