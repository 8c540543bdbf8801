import type { Issue } from '../fault/built-in.ts';
import { read } from '../fault/inspect.ts';
import { pathKey, readPath } from './frameworks/reading.ts';

/** One of Ajv's errors, which Fastify's validation reports. */
export function issueFromAjv(error: unknown): Issue {
  const keys = `${read(error, 'instancePath') ?? ''}`.split('/').slice(1);
  const path = keys.map((key) => pathKey(key.replaceAll('~1', '/').replaceAll('~0', '~')));
  const missing = readPath(error, 'params', 'missingProperty');
  return {
    path: typeof missing === 'string' ? [...path, missing] : path,
    message: `${read(error, 'message') ?? 'is not valid'}`,
  };
}
