import { safeMessage } from '#policy';
import { describe, isEnvelope, outline } from '#reader';
import type { Unexpected } from '../fault/built-in.ts';
import { definitionsIn } from '../fault/catalog.ts';
import type { AnyDefinition, Expected, FaultOf } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { isError, safely } from '../fault/inspect.ts';
import { carriedBy, origins } from '../fault/origin.ts';
import { behindFetch } from '../thrown/platform.ts';
import { chainOf, faultIn } from '../thrown/wrappers.ts';
import { claimInterruption, claimLink } from './claim.ts';
import { adopt, fitByCode, isExpected } from './expect.ts';
import { UNEXPECTED } from './unexpected.ts';

/** How far into a chain `expected` looks. */
const MAX_LINKS = 1000;

function remembered(value: unknown): Fault {
  const fault = describe(value);
  if (isError(value) && !carriedBy(value)) origins.set(fault, value);
  return fault;
}

/** The expected fault that a thrown value is, or else why one with the right code did not fit. */
function findExpected(thrown: unknown, definitions: readonly AnyDefinition[]): Fault | string | undefined {
  const chain = chainOf(thrown, MAX_LINKS);
  let refusal: string | undefined;
  // A code counts on the outermost link, and inside what is only an envelope.
  let codeCounts = true;
  for (const [index, link] of chain.entries()) {
    const { code } = codeCounts ? outline(link) : { code: undefined };
    if (definitions.some((definition) => definition.code === code)) {
      const fault = remembered(link);
      const found = fitByCode(fault, definitions, (definition) => adopt(fault, definition));
      if (typeof found === 'object') return found;
      refusal ??= found;
    }
    const claimed = claimLink(link, definitions, thrown);
    if (claimed) return claimed;
    codeCounts &&= !faultIn(link) && isEnvelope(link, chain[index + 1]);
  }
  return claimInterruption(thrown, definitions) ?? refusal;
}

function expectThrown(thrown: unknown, expected: Expected): Fault {
  const definitions = definitionsIn(expected);
  const found = definitions.length > 0 ? findExpected(thrown, definitions) : undefined;
  if (typeof found === 'object') return found;
  return UNEXPECTED({}, { cause: thrown, message: found ?? safeMessage(outline(behindFetch(thrown))) });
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
  if (!isExpected(expected)) return remembered(value);
  return safely(() => expectThrown(value, expected)) ?? UNEXPECTED({}, { cause: value });
}
