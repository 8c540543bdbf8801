import { UNEXPECTED, type Unexpected } from '../fault/built-in.ts';
import { definitionsIn } from '../fault/catalog.ts';
import type { AnyDefinition, Expected, FaultOf } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { isError, safely } from '../fault/inspect.ts';
import { carriedBy, origins } from '../fault/origin.ts';
import { describe } from '../foreign/describe.ts';
import { behindFetch } from '../foreign/wrappers.ts';
import { claim } from './claim.ts';
import { adopt, expectFault, missingPlaceholder } from './expect.ts';

/** A caught fault as one of the definition's, or the reason why it is not. */
export function recognise(fault: Fault, definition: AnyDefinition): Fault | string {
  if (fault.traits === definition.traits) return fault;
  if (!fault.name || fault.traits) {
    // Some definition made it: this one, its twin in another copy of the program, or a namesake.
    const missing = missingPlaceholder(fault, definition);
    return missing ? `"${missing}" is missing` : fault;
  }
  const { context, message } = definition.spec;
  const checkable = context ? context['~standard'] : typeof message === 'string' || !message.length;
  return checkable ? adopt(fault, definition) : 'a foreign error needs a schema as context';
}

/**
 * Describes anything that was thrown as a fault. With `expected`, the fault is one of those, or else `UNEXPECTED` with
 * the value as its `cause`. Never throws.
 * @example
 * try { await save(order); } catch (thrown) { return err(fromThrown(thrown, [CONFLICT])); }
 */
export function fromThrown<const Known extends Expected>(value: unknown, expected: Known): FaultOf<Known> | Unexpected;
export function fromThrown(value: unknown): Fault;
export function fromThrown(value: unknown, expected?: Expected): Fault {
  const fault = describe(value);
  if (isError(value) && !carriedBy(value)) origins.set(fault, value);
  // `list.map(fromThrown)` passes an index here.
  if (Object(expected) !== expected || !expected) return fault;

  const typed = (): Fault => {
    const inner = behindFetch(value);
    const subject = inner === value ? fault : fromThrown(inner);
    const known = expectFault(subject, expected, value, (definition) => recognise(subject, definition));
    return known.code === 'UNEXPECTED' ? (claim(value, definitionsIn(expected)) ?? known) : known;
  };
  return safely(typed) ?? UNEXPECTED({}, { cause: value });
}
