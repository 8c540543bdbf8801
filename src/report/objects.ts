// Reading data whose shape is not known.
import { safely } from '../fault/inspect.ts';

export type Data = Record<string, unknown>;

/** Whether a value has keys to read. A list counts. */
export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** The value if it has keys to read, and else an object without any. */
export function asData(value: unknown): Data {
  return isData(value) ? value : {};
}

/** The own keys of an object or a function. Anything else has none, and so has one that refuses to say. */
export function keysIn(value: unknown): string[] {
  return isData(value) || typeof value === 'function' ? safely(() => Object.keys(value), []) : [];
}
