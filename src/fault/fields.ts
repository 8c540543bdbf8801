import { safely } from './inspect.ts';

/**
 * An error or other data of unknown make. Reading its fields by name is many times faster than `read`, but a getter may throw: what
 * takes a `Fields` is called inside `safely`.
 */
export type Fields = Record<string, unknown>;

export function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** The fields of an object. Any other value has none. */
export function fieldsOf(value: unknown): Fields {
  return hasFields(value) ? value : {};
}

/** The own keys of an object or a function. Anything else has none, and so has one that refuses to say. */
export function keysOf(value: unknown): string[] {
  return hasFields(value) || typeof value === 'function' ? safely(() => Object.keys(value), []) : [];
}
