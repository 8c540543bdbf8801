// Hono lets the engine's own error through when it cannot read a request, though the client is at fault.

import type { Context } from 'hono';
import { read, safely } from '../fault/inspect.ts';

/** Asked again, `c.req.json()` rejects with the same message. */
async function isBrokenJson(message: string, c: Context): Promise<boolean> {
  if (Object.keys(c.req.bodyCache).length === 0) return false;
  return c.req.json().then(
    () => false,
    (again) => read(again, 'message') === message,
  );
}

/** Hono keeps the promise of a form. It also rejects if the body was used up, but that error does not speak of a form. */
async function isBrokenForm(error: unknown, c: Context): Promise<boolean> {
  return Promise.resolve(c.req.bodyCache.formData).then(
    () => false,
    (reason) => reason === error,
  );
}

function isBrokenUrl(c: Context): boolean {
  return safely(() => decodeURIComponent(c.req.url)) === undefined;
}

function badRequest(message: string): object {
  return { name: 'SyntaxError', message, status: 400, expose: true };
}

/** A 400 in place of an error that comes from a broken request. Undefined for any other. */
export async function asClientError(error: unknown, c: Context): Promise<object | undefined> {
  const name = read(error, 'name');
  const message = read(error, 'message');
  if (typeof name !== 'string' || typeof message !== 'string') return undefined;
  if (name === 'URIError' && isBrokenUrl(c)) return badRequest('The URL cannot be decoded');
  if (name === 'SyntaxError' && (await isBrokenJson(message, c))) return badRequest('The body is not valid JSON');
  if (/form[- ]?data/i.test(message) && (await isBrokenForm(error, c)))
    return badRequest('The body is not a valid form');
  return undefined;
}
