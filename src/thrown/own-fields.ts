import { type Fault, isPlain } from '../fault/fault.ts';
import { keysOf } from '../fault/fields.ts';
import { isError, put, read, UNREADABLE } from '../fault/inspect.ts';

/** The members of an error, and of a fault, that are no part of its context. */
export const ERROR_KEYS = /^(code|message|name|stack|cause|toJSON)$/;
export const FAULT_KEYS = /^(code|message|name|stack|cause|context|traits|timestamp)$/;

/** Copies the fields of `source` into a context. */
export function ownFields(
  source: unknown,
  except?: RegExp,
  context: Record<string, unknown> = {},
): Record<string, unknown> {
  for (const key of keysOf(source)) {
    const value = read(source, key, UNREADABLE);
    // A numeric code is data, since a fault's code is a string.
    if (!except?.test(key) || (key === 'code' && typeof value !== 'string')) put(context, key, value);
  }
  return context;
}

/** Whether a value has fields to describe, as opposed to being a bare value that someone threw. */
export function isErrorLike(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (isError(value) || typeof read(value, 'message') === 'string' || typeof read(value, 'code') === 'string')
  );
}

/** Whether a fault can be used as it is. A clone, or one made by hand, may hold anything. */
export function isSound(fault: Fault): boolean {
  const { name = '', stack = '', traits } = fault;
  const soundParts = typeof name === 'string' && typeof stack === 'string';
  return soundParts && Object.isFrozen(fault) && (traits === undefined || (isPlain(traits) && Object.isFrozen(traits)));
}
