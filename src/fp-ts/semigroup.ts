import type { Semigroup } from 'fp-ts/lib/Semigroup.js';
import { MULTIPLE, type Multiple, multiple } from '../chain/multiple.ts';
import type { AnyFault, Fault } from '../fault/fault.ts';

/**
 * Joins faults into one flat `MULTIPLE`, in order, for fp-ts's validation. Each join copies the list, since every fault
 * that it gives is plain data of its own. For many thousands, `collect(eithers.map(fromEither))` takes linear time.
 * @example
 * const validation = E.getApplicativeValidation(faultSemigroup<FaultOf<typeof form>>());
 */
export function faultSemigroup<Member extends AnyFault = Fault>(): Semigroup<Member | Multiple<Member>> {
  // A MULTIPLE in this union holds members, and anything else is one.
  const members = (fault: AnyFault): readonly Member[] =>
    (MULTIPLE.is(fault) ? fault.context.errors : [fault]) as Member[];
  return { concat: (first, second) => multiple(members(first).concat(members(second))) };
}
