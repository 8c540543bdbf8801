// What kind of object a field is in, which tells an input from something else of the same name.
import { hasFields, keysOf } from '../../fault/fields.ts';
import { read } from '../../fault/inspect.ts';
import { toText } from '../../fault/template.ts';

export function has(owner: unknown, ...keys: string[]): boolean {
  return keys.some((key) => read(owner, key) !== undefined);
}

const SQL =
  /^[\s(]*(?:select\b[\s\S]*\bfrom\s|insert\s+into\s|update\s+\S+\s+set\s|delete\s+from\s|with\s+\w+\s+as\s*\()/i;
const GRAPHQL = /^\s*(?:(?:query|mutation|subscription)(?: \w+)?\s*[({]|fragment \w+ on |\{\s*\w+\s*[({}\s])/;

/** Whether a text is surely SQL or GraphQL, and not a sentence that starts like it. */
export function isQueryText(text: unknown): boolean {
  return typeof text === 'string' && (SQL.test(text.slice(0, 2000)) || GRAPHQL.test(text.slice(0, 200)));
}

/** The statement that the values beside it were bound to. Under its own name, any that starts with a word will do. */
export function statementOf(owner: object): string | undefined {
  for (const key of ['sql', 'query', 'statement', 'text']) {
    const text = read(owner, key);
    if (typeof text !== 'string') continue;
    const mayBeProse = key === 'text' && !Array.isArray(read(owner, 'values'));
    if (isQueryText(text) || (!mayBeProse && /^[\s(]{0,100}(?:[a-z]{4,8}\s|--|\/\*)/i.test(text))) return text;
  }
  return undefined;
}

/** One complaint of a validator's. Its `params` and `values` are its rule's. */
export function isIssue(owner: object): boolean {
  return (
    has(owner, 'instancePath', 'keyword', 'validatorKey', 'constraints') ||
    (has(owner, 'path', 'property', 'param') && !has(owner, 'method', 'syscall'))
  );
}

export function isRequest(value: unknown): boolean {
  return hasFields(value) && has(value, 'method') && has(value, 'url', 'path', 'uri');
}

/** Whether a server made the error in order to refuse a request, as http-errors and the body parsers do. */
export function isRefusal(owner: object): boolean {
  return read(owner, 'expose') === true;
}

/** Whether a body is one that came back: it is beside a status, or it gives a reason. */
export function isResponseBody(owner: object, body: unknown): boolean {
  const isStatus = (key: string): boolean => /(?:status|code)$/i.test(key) && /^-?\d+$/.test(toText(read(owner, key)));
  if (keysOf(owner).slice(0, 100).some(isStatus) || has(owner, 'headers', 'upstream', 'response', 'url')) return true;
  return (
    hasFields(body) &&
    (has(body, 'error', 'errors', 'error_description', 'detail') ||
      typeof body.status === 'number' ||
      (has(body, 'message') && (has(body, 'code', 'status') || keysOf(body).length === 1)))
  );
}
