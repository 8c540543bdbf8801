import { cutMarker } from '../../fault/cut.ts';
import type { Fault } from '../../fault/fault.ts';
import type { Fields } from '../../fault/fields.ts';
import { isError, put, read, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED, secretKeysOf } from '../../fault/secret.ts';
import { isNestedFault } from '../../foreign/live.ts';
import type { Declared } from './declared.ts';

const MAX_MEMBERS = 10_000;

/** Whether the copy will take a value for a link, and so bring it back here. Anything else it would take for data. */
function isLink(value: unknown): boolean {
  return !Array.isArray(value) && (isError(value) || isNestedFault(value));
}

/** The members of an aggregate. Any other list under `errors` is data. */
export function allowedMembers({ code, name }: Fault, errors: unknown): unknown[] | undefined {
  if (!Array.isArray(errors)) return undefined;
  const isAggregate = code === 'MULTIPLE' || name === 'AggregateError' || name === 'SuppressedError';
  if (!isAggregate && !isLink(errors[0])) return undefined;
  const length = Math.min(errors.length, MAX_MEMBERS);
  const members = Array.from({ length }, (_, index) => read(errors, index)).map((each) =>
    isLink(each) ? each : REDACTED,
  );
  return errors.length > length ? [...members, cutMarker(`${errors.length - length} more items`)] : members;
}

/** The declared keys, with the values of the loggable ones, and what is `vouched` for under any key that is no secret. */
export function allowedContext(fault: Fault, declared: Declared | undefined, vouched: Fields): Fields {
  const context: Fields = {};
  // An annotation or a sender may make more keys secret, though it can make none loggable.
  const secret = secretKeysOf(fault);
  const isLoggable = (key: string): boolean => !!declared?.loggable.includes(key) && !secret.includes(key);
  for (const key of declared?.keys ?? []) {
    const value = Object.hasOwn(fault.context, key) ? read(fault.context, key, UNREADABLE) : undefined;
    if (value !== undefined) put(context, key, isLoggable(key) ? value : REDACTED);
  }
  for (const key in vouched) {
    if (!secret.includes(key) && !(key in context && isLoggable(key))) context[key] = vouched[key];
  }
  return context;
}
