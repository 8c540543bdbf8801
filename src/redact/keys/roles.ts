import type { Fault } from '../../fault/fault.ts';
import { read, safely } from '../../fault/inspect.ts';
import { errorBehind, origins } from '../../fault/origin.ts';
import { templateOf } from '../../fault/wording.ts';
import { describe } from '../../foreign/describe.ts';
import { type Role, roleOf, type Side } from '../../foreign/inputs/fields.ts';
import { isAllowed } from './credential-names.ts';
import { isPublicKey } from './verdicts.ts';

const describedContexts: WeakMap<Fault, object> = /* @__PURE__ */ new WeakMap();

/** Whether `annotate` added a key to a foreign error's context. */
function isAdded(fault: Fault, key: string, value: unknown): boolean {
  const error = errorBehind(fault);
  if (!error || origins.get(fault) || read(error, key) === value) return false;
  // The context has keys that the error itself lacks, such as those from its `toJSON`.
  const context = describedContexts.get(fault) ?? describe(error, { withoutStack: true }).context;
  describedContexts.set(fault, context);
  return !(key in context);
}

function isDeclared(fault: Fault, key: string): boolean {
  return isPublicKey(fault, key) || !!templateOf(fault)?.[1].includes(key);
}

/**
 * The role of a field on a side of a foreign error. Undefined for the application's own data: what it has added, and what
 * would be hidden had it not declared or allowed it. `fault` is given if `owner` is its context.
 */
export function roleOfField(owner: object, key: string, value: unknown, side: Side, fault?: Fault): Role | undefined {
  if (fault && isAdded(fault, key, value)) return undefined;
  const role = safely(() => roleOf(owner, key, value, side, fault?.code), side);
  if (role === side || role === 'answer') return role;
  return isAllowed(key) || (fault && isDeclared(fault, key)) ? undefined : role;
}
