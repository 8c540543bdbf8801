import { sayValue } from '#reader';
import { fromThrown } from '../bridge/from-thrown.ts';
import { MALFORMED } from '../fault/built-in.ts';
import { type Fault, isPlain } from '../fault/fault.ts';
import { fieldsOf } from '../fault/fields.ts';
import { read, safely } from '../fault/inspect.ts';
import { type Changes, hasLocalStack, origins, restate } from '../fault/origin.ts';
import { localStacks } from '../fault/trace.ts';
import { isErrorLike } from '../thrown/own-fields.ts';
import { stackOf } from '../thrown/wrappers.ts';

/** One step in a chain of causes. */
export interface Link {
  /** As it was met: a fault, an error or any other value. */
  readonly value: unknown;
  readonly fault: Fault;
  /** The fault's stack, or that of the error in which it was thrown. */
  readonly stack: string | undefined;
  /** Whether that stack was captured in this process. Never read a file that any other stack names. */
  readonly local: boolean;
}

const MAX_LINKS = 200_000;
// A getter or a method can make up causes for ever, so each of those counts as many links.
const COMPUTED_COST = 200;

/** A bare value that was thrown is the cause of its own fault, and is not a link twice. */
function isOwnValue(fault: Fault, cause: unknown): boolean {
  if (isErrorLike(cause)) return false;
  if (read(fault, 'message') === sayValue(cause)) return true;
  // Once written out, an object has lost the `toString` that gave the message, and may have nothing else.
  const keys = safely(() => (isPlain(cause) ? Object.keys(fieldsOf(cause)) : undefined));
  return read(fault, 'code') === 'UNEXPECTED' && !!keys && (keys.length === 0 || keys.includes('toString'));
}

export function linkOf(value: unknown): Link {
  const fault = fromThrown(value);
  const stack = stackOf(value, fault);
  return { value, fault, stack, local: !!stack && (hasLocalStack(fault) || !read(fault, 'stack')) };
}

/** The chain, outermost first and never empty. With `members`, the chains of aggregates' members follow it. */
export function links(root: unknown, members = false): [Link, ...Link[]] {
  const found: Link[] = [];
  const seen = new Set<unknown>();
  const starts = [root];
  let budget = MAX_LINKS;

  for (let value of starts) {
    while (!seen.has(value) && budget >= 0) {
      const link = linkOf(value);
      const { fault } = link;
      found.push(link);
      seen.add(value).add(origins.get(fault) ?? fault);
      const errors = members && read(read(fault, 'context'), 'errors');
      safely(() => {
        if (Array.isArray(errors)) for (const member of errors.slice(0, MAX_LINKS - starts.length)) starts.push(member);
      });

      const cause = read(fault, 'cause');
      if (cause === undefined || isOwnValue(fault, cause)) break;
      const stored = safely(() => Object.getOwnPropertyDescriptor(value, 'cause')?.value === cause);
      budget -= stored ? 1 : COMPUTED_COST;
      value = cause;
    }
  }
  if (budget < 0) found.push(linkOf(MALFORMED({ reason: 'the chain of causes is too long to follow' })));
  // The root is always found.
  return found as [Link, ...Link[]];
}

/** `restate`, with the link's stack: if the fault was thrown, only the error that carried it has one. */
export function restateWithStack({ stack, local }: Link, fault: Fault, changes: Changes = {}): Fault {
  const derived = restate(fault, { ...changes, stack });
  if (local) localStacks.set(derived, true);
  return derived;
}
