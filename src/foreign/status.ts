import { read, safely } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { faultIn } from '../thrown/wrappers.ts';
import { describe } from './describe.ts';
import { intentOf, isErrorStatus, withoutWrappers } from './servers.ts';

// A getter can make up members for ever.
const MAX_FAILURES = 100_000;

export function declaredStatus(value: unknown): number | undefined {
  const status = read(describe(value, { withoutStack: true }).traits, 'status');
  return isErrorStatus(status) ? status : undefined;
}

function ownStatus(value: unknown): number | undefined {
  return declaredStatus(value) ?? intentOf(value)?.status;
}

/** The members of a `MULTIPLE` that has no status of its own, or of the bare list from `combineWithAllErrors`. */
function listIn(value: unknown): readonly unknown[] | undefined {
  const fault = faultIn(value);
  const list = fault?.code === 'MULTIPLE' && !traitsOf(fault).status ? read(fault.context, 'errors') : value;
  return Array.isArray(list) && list.length > 0 ? list : undefined;
}

/** Each failure in a group, in order, with the groups inside it opened. Undefined if the value is no group. */
export function failuresIn(value: unknown): unknown[] | undefined {
  return safely(() => {
    if (!listIn(value)) return undefined;
    const failures: unknown[] = [];
    const opened = new Set<unknown>();
    const waiting = [value];
    let count = 0;
    while (waiting.length > 0) {
      const next = waiting.pop();
      const members = listIn(next);
      if (!members) failures.push(next);
      if (!members || opened.has(members)) continue;
      opened.add(members);
      count += members.length;
      if (count > MAX_FAILURES) return undefined;
      for (let index = members.length - 1; index >= 0; index--) waiting.push(members[index]);
    }
    return failures.length > 0 ? failures : undefined;
  });
}

/** The status of several failures as one. It is 500 unless the client is to blame for all of them. */
export function commonStatus(statuses: readonly number[]): number {
  if (statuses.some((status) => status >= 500)) return 500;
  const [first = 500] = statuses;
  return statuses.every((status) => status === first) ? first : 400;
}

/**
 * The status of the response for a fault or any thrown value: the one that it declares, or else 500. A `MULTIPLE` of
 * 4xx faults has their status, or 400 if they differ.
 * @example
 * statusOf(NOT_FOUND({ id })); // 404
 */
export function statusOf(value: unknown): number {
  const failure = withoutWrappers(value);
  const members = failuresIn(failure);
  if (!members) return ownStatus(failure) ?? 500;
  return commonStatus(members.map((member) => ownStatus(member) ?? 500));
}
