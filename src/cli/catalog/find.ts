import type { AnyDefinition } from '../../fault/definition.ts';
import { isPlain } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { read, safely } from '../../fault/inspect.ts';
import { isDefinition } from '../../foreign/uncalled.ts';

// Getters can make up members for ever.
const MAX_DEPTH = 10;

/** The definitions among a module's exports, and in the objects, arrays and classes there, each with its path. */
export function findDefinitions(exports: unknown): Map<AnyDefinition, string> {
  const found = new Map<AnyDefinition, string>();
  // A Map visits what is added while it is walked, and holds each value once, under its shortest path.
  const paths = new Map<unknown, readonly string[]>([[exports, []]]);
  for (const [value, path] of paths) {
    if (isDefinition(value)) found.set(value, path.join('.') || 'default');
    else if (path.length < MAX_DEPTH) {
      for (const key of keysOf(value)) {
        const member = read(value, key);
        const mayHold = safely(() => typeof member === 'function' || Array.isArray(member) || isPlain(member));
        if (mayHold && !paths.has(member)) paths.set(member, [...path, key]);
      }
    }
  }
  return found;
}
