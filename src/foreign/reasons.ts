// The reason in the body of an error response that is not an RFC 9457 problem.

import { summarise } from '../fault/built-in.ts';
import { firstWords } from '../fault/cut.ts';
import { type Fields, hasFields } from '../fault/fields.ts';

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
  'fault',
  'faultstring',
  'title',
];
const MAX_DEPTH = 4;
const MAX_LENGTH = 500;

/** Rails, Django, Laravel and ASP.NET list the complaints about each field under its name. */
function byField(errors: unknown): string | undefined {
  const fields = hasFields(errors) ? Object.entries(errors) : [];
  if (fields.length === 0 || !fields.every(([, said]) => Array.isArray(said) && typeof said[0] === 'string'))
    return undefined;
  return summarise(fields, ([name, said]) => `${find(name, 0)}: ${find(said, 0)}`);
}

function find(value: unknown, depth: number): string | undefined {
  if (typeof value === 'string') return firstWords(value, MAX_LENGTH).replace(/\s+/g, ' ').trim() || undefined;
  if (!hasFields(value) || depth > MAX_DEPTH) return undefined;
  if (Array.isArray(value))
    return find(value[0], depth + 1) && summarise(value, (item) => find(item, depth + 1) ?? '?');

  for (const key of KEYS) {
    const member = value[key];
    const reason = (key === 'errors' && byField(member)) || find(member, depth + 1);
    // One plain word, as in `"error": "failed"`, adds nothing to the status.
    if (!reason || (key === 'error' && reason === member && /^[A-Za-z][a-z]*$/.test(reason))) continue;
    const { loc } = value;
    return Array.isArray(loc) ? `${reason} (at ${find(loc.filter((part) => !hasFields(part)).join('.'), 0)})` : reason;
  }
  return undefined;
}

/** One line from a parsed JSON body, if it has one of the members in which servers give their reason. */
function reasonIn(body: unknown): string | undefined {
  return hasFields(body) ? find(body, 0) : undefined;
}

/** A body of text is a reason if it is one short line, and no markup. */
export function reasonInBody(body: unknown, isPlainText: boolean): string | undefined {
  if (typeof body !== 'string') return reasonIn(body);
  return isPlainText && /^[^<\n].{0,199}$/.test(body.trim()) ? find(body, 0) : undefined;
}

/** What a problem says besides its title and a `detail` of text. */
export function reasonInProblem({ detail, errors }: Fields): string | undefined {
  return reasonIn(detail) ?? byField(errors);
}
