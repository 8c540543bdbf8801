import type { Fault } from '../../fault/fault.ts';
import { read, safely } from '../../fault/inspect.ts';
import { errorBehind, origins } from '../../fault/origin.ts';
import { templateOf } from '../../fault/wording.ts';
import { describe } from '../../foreign/describe.ts';
import { type Role, roleOf, type Side } from '../../foreign/inputs/fields.ts';
import { isAllowed } from './credential-names.ts';
import { isPublicKey } from './verdicts.ts';

/** Whether the application has declared a key of a foreign error's context, or has added it with `annotate`. */
function isOwnKey(fault: Fault, key: string, value: unknown): boolean {
  if (isPublicKey(fault, key) || templateOf(fault)?.[1].includes(key)) return true;
  const error = origins.get(fault) ? undefined : errorBehind(fault);
  // A `toJSON` may have given a key that the error itself lacks.
  return !!error && read(error, key) !== value && !(key in describe(error, { withoutStack: true }).context);
}

/**
 * The role of a field on a side of a foreign error. Undefined for one that would be hidden, and that the application has
 * claimed as its own data. `fault` is given if `owner` is its context.
 */
export function roleOfField(owner: object, key: string, value: unknown, side: Side, fault?: Fault): Role | undefined {
  const role = safely(() => roleOf(owner, key, value, side, fault?.code), side);
  if (role === side || role === 'answer') return role;
  return isAllowed(key) || (fault && isOwnKey(fault, key, value)) ? undefined : role;
}
