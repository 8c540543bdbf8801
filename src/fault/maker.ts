// A definition's own fault was checked by the compiler. Its context may be one that the schema gives and would not take.
import type { AnyFault, Traits } from './fault.ts';
import { type SharedMap, sharedMap } from './realm.ts';

/** For a fault that does not have its definition's own traits. */
export const makers: SharedMap<Traits> = /* @__PURE__ */ sharedMap('makers');

/** Under this hidden key, a definition's traits have its message as it was written. */
export const TEMPLATE = '~message';

/** Under this one, they have its code and its defaults. */
export const DEFINED = '~defined';

/** The very traits of the definition that made a fault, by which that definition knows it. */
export function makerOf(fault: AnyFault): Traits | undefined {
  return makers.get(fault) ?? fault.traits;
}
