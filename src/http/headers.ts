import { read, safely } from '../fault/inspect.ts';
import { intentOf } from '../foreign/servers.ts';
import { MEDIA_TYPE } from '../receive/http/members.ts';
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

/** The entries of a `Headers`, a Map, a list of pairs or a plain object. */
function entriesOf(headers: unknown): [string, unknown][] {
  if (typeof headers !== 'object' || !headers) return [];
  // The caller catches what an iterable of anything but pairs makes it throw.
  return Symbol.iterator in headers ? [...(headers as Iterable<[string, unknown]>)] : Object.entries(headers);
}

/** The headers that another library's error asks for, if the response has the status that it asks for. */
function intendedHeaders(value: unknown, status: number): Record<string, string> {
  const intent = intentOf(value);
  const headers: Record<string, string> = {};
  if (intent?.status !== status) return headers;
  for (const [given, values] of entriesOf(intent.headers)) {
    const name = given.toLowerCase();
    const text = [values].flat().join(', ');
    if (PASSED.test(name) && isHeaderValue(text)) headers[name] = text;
  }
  return headers;
}

function allow(allowed: unknown): string | undefined {
  const methods = typeof allowed === 'string' ? allowed.split(',').map((method) => method.trim()) : allowed;
  return Array.isArray(methods) && methods.every(isToken) ? methods.join(', ') : undefined;
}

function retryAfter(value: unknown): string | undefined {
  if (typeof value === 'number') return value >= 0 && value < 2 ** 53 ? `${Math.ceil(value)}` : undefined;
  const time = read(value, '$kind') === 'Date' && read(value, 'value');
  return typeof time === 'string' ? new Date(time).toUTCString() : undefined;
}

/** The headers of the response that carries the problem for a value. */
export function headersFor(problem: Problem, value: unknown): Record<string, string> {
  const headers: Record<string, string> = safely(() => intendedHeaders(value, problem.status), {});
  const wait = retryAfter(problem.context?.retryAfter);
  if (wait) headers['retry-after'] = wait;
  const methods = problem.status === 405 ? allow(problem.context?.allowed) : undefined;
  if (methods !== undefined) headers.allow = methods;
  // The handler may have allowed its answer to be cached before it failed.
  if (problem.status >= 500) headers['cache-control'] = 'no-store';
  headers['content-type'] = MEDIA_TYPE;
  return headers;
}
