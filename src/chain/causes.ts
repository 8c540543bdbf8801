import { namesOf } from '#reader';
import { claimInterruption, claimLink } from '../bridge/claim.ts';
import { adopt } from '../bridge/expect.ts';
import { definitionsIn } from '../fault/catalog.ts';
import type { AnyDefinition, Expected, FaultOf } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { type Link, links } from './links.ts';

/**
 * A value and its causes as faults, outermost first. Follows foreign errors, and ends on a cycle.
 * @example
 * causes(fault).map(({ code }) => code); // ['IMPORT_FAILED', 'ENOENT']
 */
export function causes(value: unknown): Fault[] {
  return links(value).map(({ fault }) => fault);
}

/**
 * The innermost cause as a fault, or the value itself if it has none.
 * @example
 * rootCause(fault).code; // 'ENOENT'
 */
export function rootCause(value: unknown): Fault {
  return causes(value).reduce((_, inner) => inner);
}

/**
 * The first fault in the chain that fits a definition, has a code or an error name, or passes a test.
 * An aggregate's members are searched after the chain.
 * @example
 * findCause(thrown, NOT_FOUND)?.context.id;
 */
export function findCause<const Known extends Expected>(value: unknown, expected: Known): FaultOf<Known> | undefined;
export function findCause(value: unknown, test: string | ((fault: Fault) => unknown)): Fault | undefined;
export function findCause(value: unknown, test: string | Expected | ((fault: Fault) => unknown)): Fault | undefined {
  const chain = links(value, true);
  if (typeof test === 'string') {
    return chain.find(({ fault }) => safely(() => [fault.code, ...namesOf(fault)].includes(test)))?.fault;
  }
  if (typeof test === 'function' && !('code' in test)) return chain.find(({ fault }) => test(fault))?.fault;

  const definitions = definitionsIn(test);
  for (const link of chain) {
    const found = safely(() => expectedAt(link, definitions));
    if (found) return found;
  }
  return undefined;
}

function expectedAt({ value, fault }: Link, definitions: readonly AnyDefinition[]): Fault | undefined {
  for (const definition of definitions) {
    const found = fault.code === definition.code && adopt(fault, definition);
    if (typeof found === 'object') return found;
  }
  return claimLink(value, definitions, value) ?? (fault.name ? claimInterruption(value, definitions) : undefined);
}
