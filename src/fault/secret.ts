import { read } from './inspect.ts';

export const REDACTED = '[redacted]';

/** What stands in for a value that must not be written out. */
export type Redacted = typeof REDACTED;

/** The keys that a fault or a definition declares secret. One that was made by hand may have anything there. */
export function secretKeysOf(holder: unknown): readonly string[] {
  const keys = read(read(holder, 'traits'), 'secret');
  return Array.isArray(keys) ? keys : [];
}
