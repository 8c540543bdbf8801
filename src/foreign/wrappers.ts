import { isError, read } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';

/** Node's `fetch` reports every network failure as one TypeError, around the error that has the code. */
export function behindFetch(thrown: unknown): unknown {
  const cause = read(thrown, 'cause');
  return read(thrown, 'message') === 'fetch failed' && isError(thrown) && !carriedBy(thrown) && isError(cause)
    ? cause
    : thrown;
}
