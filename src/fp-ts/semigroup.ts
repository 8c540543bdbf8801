import type { Semigroup } from 'fp-ts/lib/Semigroup.js';
import { MULTIPLE, type Multiple, multiple, sayMultiple } from '../chain/multiple.ts';
import type { AnyFault, Fault } from '../fault/fault.ts';
import { hooks } from '../fault/trace.ts';

/** Members that are not in one array yet. */
interface Joined {
  readonly left: Members;
  readonly right: Members;
  readonly length: number;
  /** Enough of the first ones for the message. */
  readonly first: readonly AnyFault[];
}

type Members = readonly AnyFault[] | Joined;

// A fold joins once for each fault, so copying every member each time would take quadratic time. Up to this many are
// copied. A longer list is put together when it is first read, which in a fold happens only to the last one.
const MOST_COPIED = 256;

const joinedIn: WeakMap<object, Joined> = /* @__PURE__ */ new WeakMap();

function membersOf(fault: AnyFault): Members {
  return joinedIn.get(fault) ?? (MULTIPLE.is(fault) ? fault.context.errors : [fault]);
}

function firstOf(members: Members): readonly AnyFault[] {
  return 'first' in members ? members.first : members.slice(0, 3);
}

function flattened(members: Members): AnyFault[] {
  const all: AnyFault[] = [];
  const waiting = [members];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('first' in next) waiting.push(next.right, next.left);
    else for (const fault of next) all.push(fault);
  }
  return all;
}

function longMultiple(joined: Joined): AnyFault {
  let errors: AnyFault[] | undefined;
  const context = {
    get errors(): AnyFault[] {
      errors ??= flattened(joined);
      return errors;
    },
  };
  // Not through the definition, which would read the list in order to copy the context.
  const { code, traits } = MULTIPLE;
  const fault = Object.freeze({
    code,
    message: sayMultiple(joined.first, joined.length),
    context: Object.freeze(context),
    traits,
  });
  joinedIn.set(fault, joined);
  hooks.notify?.(fault);
  return fault;
}

function concat(first: AnyFault, second: AnyFault): AnyFault {
  const [left, right] = [membersOf(first), membersOf(second)];
  const joined = {
    left,
    right,
    length: left.length + right.length,
    first: [...firstOf(left), ...firstOf(right)].slice(0, 3),
  };
  return joined.length > MOST_COPIED ? longMultiple(joined) : multiple(flattened(joined));
}

/**
 * Joins faults into one flat `MULTIPLE`, in order, for fp-ts's validation.
 * @example
 * const validation = E.getApplicativeValidation(faultSemigroup<FaultOf<typeof form>>());
 */
export function faultSemigroup<Member extends AnyFault = Fault>(): Semigroup<Member | Multiple<Member>> {
  // A MULTIPLE in this union holds members, and anything else is one.
  return { concat } as Semigroup<Member | Multiple<Member>>;
}
