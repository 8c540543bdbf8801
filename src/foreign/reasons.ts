// The reason in the body of an error response that is not an RFC 9457 problem.

import { summarise } from '../fault/built-in.ts';
import { firstWords } from '../fault/cut.ts';
import { hasFields } from './fields.ts';

// In order of preference. `error_description` is OAuth's, `msg` FastAPI's, and `detail` and `title` are JSON:API's.
const KEYS = [
  'error_description',
  'message',
  'Message',
  'errorMessage',
  'error_message',
  'detail',
  'msg',
  'description',
  'error',
  'errors',
  'reason',
  'title',
];
const MAX_DEPTH = 4;
const MAX_LENGTH = 500;

function find(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') return firstWords(value, MAX_LENGTH).replace(/\s+/g, ' ').trim() || undefined;
  if (!hasFields(value) || depth > MAX_DEPTH) return undefined;
  if (Array.isArray(value))
    return find(value[0], depth + 1) && summarise(value, (item) => find(item, depth + 1) ?? '?');

  for (const key of KEYS) {
    const reason = find(value[key], depth + 1);
    // One plain word, as in `"error": "failed"`, adds nothing to the status.
    if (!reason || (key === 'error' && /^[A-Za-z][a-z]*$/.test(reason))) continue;
    const { loc } = value;
    return Array.isArray(loc) ? `${reason} (at ${find(loc.filter((part) => !hasFields(part)).join('.'), 0)})` : reason;
  }
  return undefined;
}

/** One line from a parsed JSON body, if it has one of the members in which servers give their reason. */
export function reasonIn(body: unknown): string | undefined {
  return hasFields(body) ? find(body, 0) : undefined;
}
