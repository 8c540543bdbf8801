// How Node, Bun, Deno, workerd and browsers report an abort, a timeout and a failed `fetch`.
import { ABORTED, TIMEOUT } from '../fault/built-in.ts';
import { isError, read } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';

/**
 * A timeout and a refused or lost connection may pass too. `lasting` is a definite no, which the error's causes do not
 * overrule.
 */
export type Nature = 'abort' | 'timeout' | 'disconnection' | 'passing' | 'lasting';

const TIMEOUT_CODE = /^(E|ERR_(\w+_)?|UND_ERR_\w+_|ESOCKET)?TIMED?_?OUT$/;
const DISCONNECTION_CODE =
  /^(ECONN(ABORTED|REFUSED|RESET)|E(HOST|NET)(DOWN|UNREACH)|ENETRESET|EPIPE|EAI_AGAIN|UND_ERR_SOCKET|Connection(Closed|Refused))$/;
// Chromium, Safari, Firefox, workerd, and Deno for a body and for a request.
const DISCONNECTION_MESSAGE =
  /^(Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.|Network connection lost\.|error reading a body from connection)$|^error sending request .*: (tcp connect error|connection (closed|error))/;

export function natureOfCode(code: unknown): Nature | undefined {
  if (typeof code !== 'string') return undefined;
  return TIMEOUT_CODE.test(code) ? 'timeout' : DISCONNECTION_CODE.test(code) ? 'disconnection' : undefined;
}

export function natureOfMessage(message: unknown): Nature | undefined {
  return typeof message === 'string' && DISCONNECTION_MESSAGE.test(message) ? 'disconnection' : undefined;
}

/** The statuses that say that the same request may succeed later. */
export function isPassingStatus(status: unknown): boolean {
  return status === 408 || status === 429 || status === 502 || status === 503 || status === 504;
}

/** Whether it is one of the TypeErrors in which Node's `fetch` delivers the error that has the code. */
export function isFromFetch(error: unknown, messages: readonly unknown[] = ['fetch failed', 'terminated']): boolean {
  return (
    messages.includes(read(error, 'message')) && isError(error) && !carriedBy(error) && isError(read(error, 'cause'))
  );
}

export function behindFetch(thrown: unknown): unknown {
  return isFromFetch(thrown, ['fetch failed']) ? read(thrown, 'cause') : thrown;
}

/** The platform's own aborts and timeouts have no code of use, so they get ours. */
export function builtInFor(code: unknown, name: unknown, cause: unknown): typeof ABORTED | typeof TIMEOUT | undefined {
  if (code !== 'ABORT_ERR' && (code || (name !== 'AbortError' && name !== 'TimeoutError'))) return undefined;
  // Node wraps the reason of `AbortSignal.timeout` in an AbortError.
  return name === 'TimeoutError' || read(cause, 'name') === 'TimeoutError' ? TIMEOUT : ABORTED;
}
