import { safeMessage } from '#policy';
import { summarise, type Unnamed, withList } from '../fault/built-in.ts';
import { defineFault } from '../fault/define.ts';
import type { Definition } from '../fault/definition.ts';
import { type Fault, isFault } from '../fault/fault.ts';
import { toText } from '../fault/template.ts';

export type Multiple<Member> = Unnamed<Fault<'MULTIPLE', { errors: readonly Member[] }>>;

/** The message for `count` members, of which `members` has at least the first three. */
export function sayMultiple(members: readonly unknown[], count: number): string {
  return `${count} failed: ${summarise(members, (item) => (isFault(item) ? safeMessage(item) : toText(item)), count)}`;
}

/**
 * Several faults as one.
 * @example
 * return err(MULTIPLE({ errors: [first, second] }));
 */
export const MULTIPLE: Definition<'MULTIPLE', { errors: readonly Fault[] }> = /* @__PURE__ */ defineFault('MULTIPLE', {
  message: ({ errors }: { errors: readonly Fault[] }) => sayMultiple(errors, errors.length),
  context: /* @__PURE__ */ withList<{ errors: readonly Fault[] }>('errors', isFault),
  errorName: 'AggregateError',
});

/** `MULTIPLE`, with the type of its members kept. */
export function multiple<Member>(errors: readonly Member[]): Multiple<Member> {
  // The definition only stores the list.
  return MULTIPLE({ errors: errors as readonly Fault[] }) as Multiple<Member>;
}
