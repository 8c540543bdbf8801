import { read } from '../bridge/inspect.ts';
import { type Issue, isIssue } from '../fault/built-in.ts';
import { uriPart } from './members.ts';

export function areIssues(value: unknown): value is readonly Issue[] {
  return Array.isArray(value) && value.every(isIssue);
}

/** A JSON Pointer (RFC 6901) as a URI fragment, the form that RFC 9457 shows. */
export function pointerTo(path: Issue['path']): string {
  return `#${path.map((key) => `/${uriPart(`${key}`.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;
}

/** One of Ajv's errors, which Fastify's validation reports. */
export function issueFromAjv(error: unknown): Issue {
  const keys = `${read(error, 'instancePath') ?? ''}`.split('/').slice(1);
  const path = keys.map((key) =>
    /^(0|[1-9]\d{0,8})$/.test(key) ? +key : key.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
  const missing = read(read(error, 'params'), 'missingProperty');
  return {
    path: typeof missing === 'string' ? [...path, missing] : path,
    message: `${read(error, 'message') ?? 'is not valid'}`,
  };
}
