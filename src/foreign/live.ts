// Objects whose own fields are not what a reader wants to see.

import { isFault, isPlain } from '../fault/fault.ts';
import { read, safely, tagOf } from '../fault/inspect.ts';
import { FAULT_KEYS } from '../thrown/own-fields.ts';

/** One line in place of a socket, stream, request or response, whose insides are vast and full of credentials. */
export function summaryOf(value: object): string | undefined {
  const tag = tagOf(value);
  const live =
    typeof (read(value, 'emit') ?? read(value, 'pipe') ?? read(read(value, 'raw'), 'pipe')) === 'function' ||
    /Request$|Response$|Stream$|Socket$|^Promise$|^Weak|^Blob$|^File$|^FormData$/.test(tag);
  if (!live) return undefined;
  const details = ['method', 'status', 'statusCode', 'url', 'path'].map((key) => read(value, key));
  const said = details.filter((detail) => detail && (typeof detail === 'string' || typeof detail === 'number'));
  return [`[${read(read(value, 'constructor'), 'name') ?? tag}]`, ...said].join(' ');
}

/** The data that an object stands for, or the object itself if its own fields are that. Throws on a forged tag. */
export function dataOf(value: object): unknown {
  if (!isPlain(value)) {
    const tag = tagOf(value);
    // The tag has just said so.
    if (tag === 'Headers') return Object.fromEntries(value as Headers);
    if (tag === 'URLSearchParams') return `${value}`;
    if (/^(?:String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return value.valueOf();
    const summary = summaryOf(value);
    if (summary) return summary;
  }
  const toJSON = read(value, 'toJSON');
  // If it throws, the fields are still there to be written.
  return typeof toJSON === 'function' ? safely((): unknown => toJSON.call(value), value) : value;
}

/** Data that merely has a fault's three keys among others, or is a fault already serialised, stays data. */
export function isNestedFault(value: unknown): boolean {
  return (
    isFault(value) &&
    !('$fault' in value) &&
    (!!value.traits || Object.keys(value).every((key) => FAULT_KEYS.test(key)))
  );
}
