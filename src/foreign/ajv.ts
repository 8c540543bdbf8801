import type { Issue } from '../fault/built-in.ts';
import { read } from '../fault/inspect.ts';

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
