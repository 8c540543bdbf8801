import { isError, read } from '../../fault/inspect.ts';
import { issuesFromNest } from './nest-issues.ts';
import type { Reading } from './reading.ts';

/** Nest's `HttpException`, whose `response` is a message or the body to send. */
export function readNest(error: unknown): Reading | undefined {
  if (typeof read(error, 'getStatus') !== 'function' || typeof read(error, 'getResponse') !== 'function') {
    return undefined;
  }
  const body = read(error, 'response');
  const said = typeof body === 'string' ? body : read(body, 'message');
  const cause = read(error, 'cause');
  return {
    status: read(error, 'status'),
    // Given an error as the body, Nest sends none of its message.
    message: isError(body) ? undefined : said,
    // Nest 12 wraps the errors of Express middleware.
    headers: typeof read(cause, 'expose') === 'boolean' ? read(cause, 'headers') : undefined,
    code: read(error, 'errorCode') ?? read(body, 'errorCode'),
    issues: () => issuesFromNest(said),
  };
}
