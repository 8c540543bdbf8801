import { read, safely } from '../fault/inspect.ts';
import { intentOf } from '../foreign/servers.ts';
import { MEDIA_TYPE } from './members.ts';
import type { Problem } from './problem.ts';

/** Headers about the body that a handler meant to send. On a problem they would be false. */
export const STALE_HEADERS: readonly string[] = [
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-range',
  'etag',
  'last-modified',
  'transfer-encoding',
];

// The headers that complete an error status. http-errors can wrap an upstream's error, whose others must stay behind.
const PASSED =
  /^((www|proxy)-authenticate|allow|accept(-\w+)?|retry-after|content-range|upgrade|(x-)?ratelimit[\w-]*)$/;

export function isHeaderValue(text: string): boolean {
  return /^[\t -~\x80-\xff]*$/.test(text);
}

/** Whether a value can be the name of a header or a method. */
export function isToken(value: unknown): boolean {
  return typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value);
}

function intended(value: unknown, status: number): [string, string][] {
  const intent = intentOf(value);
  const headers = Object(intent?.status === status ? intent.headers : undefined);
  const entries: [string, unknown][] = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return entries
    .map(([name, given]): [string, string] => [name.toLowerCase(), [given].flat().join(', ')])
    .filter(([name, text]) => PASSED.test(name) && isHeaderValue(text));
}

function retryAfter(value: unknown): string | undefined {
  if (typeof value === 'number') return value >= 0 && value < 2 ** 53 ? `${Math.ceil(value)}` : undefined;
  const time = read(value, '$kind') === 'Date' && read(value, 'value');
  return typeof time === 'string' ? new Date(time).toUTCString() : undefined;
}

/** The headers of the response that carries the problem for a value. */
export function headersFor(problem: Problem, value: unknown): Record<string, string> {
  const wait = retryAfter(problem.context?.retryAfter);
  const allowed = problem.status === 405 && problem.context?.allowed;
  return {
    ...Object.fromEntries(safely(() => intended(value, problem.status), [])),
    ...(wait && { 'retry-after': wait }),
    ...(Array.isArray(allowed) && allowed.every(isToken) && { allow: allowed.join(', ') }),
    // The handler may have allowed its answer to be cached before it failed.
    ...(problem.status >= 500 && { 'cache-control': 'no-store' }),
    'content-type': MEDIA_TYPE,
  };
}

/** A `Retry-After` header in seconds from now, whichever of its two forms it has. */
export function secondsToWait(header: string | null): number | undefined {
  if (header && /^\d{1,15}$/.test(header)) return Number(header);
  const time = header?.endsWith(' GMT') ? Date.parse(header) : NaN;
  return Number.isNaN(time) ? undefined : Math.max(0, Math.ceil((time - Date.now()) / 1000));
}
