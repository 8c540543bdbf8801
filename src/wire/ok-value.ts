// An Ok's value arrives whole, or not at all. Nothing in it is summed up, and no data is mended into a fault.
import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { read, tagOf } from '../fault/inspect.ts';
import { traitsOf } from '../fault/traits.ts';
import { dataOf } from '../foreign/live.ts';
import { FAULT_KEYS } from '../thrown/own-fields.ts';

export interface OkValue {
  /** Whether an object is written as a fault. */
  isFault(value: object): boolean;
  /** The data to write for any other, or the object itself for its own fields. Throws the reason if there is none. */
  dataOf(value: object): unknown;
  /** Gives the fault to write in place of each one that is met. */
  readonly replace: ((fault: Fault) => Fault) | undefined;
}

function fitsFault([key, value]: [string, unknown]): boolean {
  if (key === 'timestamp') return Number.isFinite(value);
  if (key === 'name' || key === 'stack') return typeof value === 'string' && value !== '';
  return FAULT_KEYS.test(key) && value !== undefined;
}

/** Whether it would be read back just as it is. */
function isExactFault(value: object): boolean {
  if (!isFault(value) || !Object.entries(value).every(fitsFault)) return false;
  const { code, message, traits = {} } = value;
  const hasSoundTraits = isPlain(traits) && Object.keys(traitsOf(value)).length === Object.keys(traits).length;
  return code !== '' && (message !== '' || Object.isFrozen(value)) && hasSoundTraits;
}

function wholeDataOf(value: object): unknown {
  const toJSON = read(value, 'toJSON');
  if (typeof toJSON === 'function') return toJSON.call(value);
  const tag = tagOf(value);
  if (/^(?:Headers|URLSearchParams|String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return dataOf(value);
  const isStream = typeof read(value, 'pipe') === 'function' && typeof read(value, 'on') === 'function';
  // A promise, a Response or a generator has a tag of its own, and no fields.
  if (isStream || (tag !== 'Object' && Object.keys(value).length === 0))
    throw `it holds a ${isStream ? 'stream' : tag}`;
  return value;
}

export function okValue(replace: OkValue['replace']): OkValue {
  const replaced = new WeakSet<object>();
  return {
    replace,
    isFault: isExactFault,
    dataOf(value) {
      if (!replace || !isFault(value) || replaced.has(value)) return wholeDataOf(value);
      // A copy of a fault with more in it is data, and still has its secrets.
      const safe = replace(value);
      replaced.add(safe);
      return safe;
    },
  };
}
