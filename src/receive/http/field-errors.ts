import { isIssue } from '../../fault/built-in.ts';
import { fieldsOf } from '../../fault/fields.ts';
import { put, read, safely } from '../../fault/inspect.ts';
import { carriedBy } from '../../fault/origin.ts';
import { issuesIn } from './issues.ts';

/** The keys of a JSON Pointer, with or without the `#` of a URI fragment. */
function keysIn(pointer: string): string[] {
  const plain = pointer.startsWith('#') ? safely(() => decodeURIComponent(pointer), pointer) : pointer;
  return plain
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function issuesOf(failure: unknown): readonly unknown[] {
  const { code, context, errors } = fieldsOf(carriedBy(failure) ?? failure);
  const issues = issuesIn(`${code}`, fieldsOf(context));
  // Another server's problem has only RFC 9457's `errors`, which a fault that was read from it has in its context.
  const listed = errors ?? read(context, 'errors');
  if (issues.length > 0 || !Array.isArray(listed)) return issues;
  return listed
    .map(fieldsOf)
    .map(({ pointer, detail }) => typeof pointer === 'string' && { path: keysIn(pointer), message: detail });
}

/**
 * The messages about each field in a fault or a problem, by the field's dotted path. Those about the whole input are under
 * `''`. Any other failure gives no keys. Never throws.
 * @example
 * fieldErrors(result.error); // { 'items.0.quantity': ['Must be positive'] }
 */
export function fieldErrors(faultOrProblem: unknown): Record<string, [string, ...string[]]> {
  const fields: Record<string, [string, ...string[]]> = {};
  for (const { path, message } of safely(() => issuesOf(faultOrProblem).filter(isIssue), [])) {
    const name = path.join('.');
    if (Object.hasOwn(fields, name)) fields[name]?.push(message);
    else put(fields, name, [message]);
  }
  return fields;
}
