/**
 * An error of unknown make. Reading its fields by name is many times faster than `read`, but a getter may throw: what
 * takes a `Fields` is called inside `safely`.
 */
export type Fields = { readonly [key: string]: unknown };

export function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

const NONE: Fields = {};

/** The fields of an object. Any other value has none. */
export function fieldsOf(value: unknown): Fields {
  return hasFields(value) ? value : NONE;
}
