import { read } from '../../fault/inspect.ts';
import { isOfClass, type Reading, readPath, repeats, standardIssues } from './reading.ts';

/** `H3Error` in h3 1, and `HTTPError` in h3 2. The errors of that name from got and ky have a `response`. */
function isH3Error(error: unknown): boolean {
  if (readPath(error, 'constructor', '__h3_error__') === true) return true;
  const hasOwnFields = typeof error === 'object' && error !== null && 'unhandled' in error && !('response' in error);
  return hasOwnFields && isOfClass(error, 'HTTPError');
}

export function readH3(error: unknown): Reading | undefined {
  if (!isH3Error(error)) return undefined;
  // h3 wraps whatever else is thrown, and copies its status, which may be an upstream's.
  if (read(error, 'unhandled')) return { status: 500 };
  const cause = read(error, 'cause');
  // h3 2 keeps its options as the cause, and h3 1 a validator's error as the data.
  const isRepeated = [cause, read(cause, 'cause'), read(error, 'data')].some((inner) => repeats(error, inner));
  return {
    status: read(error, 'statusCode'),
    message: isRepeated ? undefined : read(error, 'message'),
    headers: read(error, 'headers'),
    issues: () => standardIssues(readPath(error, 'data', 'issues')),
  };
}

/** What was thrown, if h3 only wrapped it. */
export function insideH3(error: unknown): unknown {
  if (!read(error, 'unhandled') || !isH3Error(error)) return undefined;
  const cause = read(error, 'cause');
  return repeats(error, cause) ? cause : undefined;
}
