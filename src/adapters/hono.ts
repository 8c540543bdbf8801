import type { Context, Env, Input, TypedResponse } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { JSONParsed } from 'hono/utils/types';
import type { OkOf, Outcome } from '../bridge/outcome.ts';
import { read } from '../fault/inspect.ts';
import { answer } from '../http/answer.ts';
import { STALE_HEADERS } from '../http/headers.ts';
import type { HandlerOptions } from '../http/options.ts';
import { checkRoute, okValue, type RouteOptions } from '../http/success.ts';
import { isResponse, okResponse } from '../http/to-response.ts';
import { forward, unforward } from './forward.ts';

/** `c.req.json()` rejects with a bare SyntaxError, though the client is at fault. Asked again, it gives the same one. */
async function isBrokenJson(error: unknown, c: Context): Promise<boolean> {
  if (read(error, 'name') !== 'SyntaxError' || !Object.keys(c.req.bodyCache).length) return false;
  return c.req.json().then(
    () => false,
    (again) => read(again, 'message') === read(error, 'message'),
  );
}

/** Hono keeps the promise of a form. It also rejects if the body was used up, but that error does not speak of a form. */
async function isBrokenForm(error: unknown, c: Context): Promise<boolean> {
  const message = read(error, 'message');
  if (typeof message !== 'string' || !/form[- ]?data/i.test(message)) return false;
  return Promise.resolve(c.req.bodyCache.formData).then(
    () => false,
    (reason) => reason === error,
  );
}

function badRequest(message: string): object {
  return { name: 'SyntaxError', message, status: 400, expose: true };
}

/**
 * An error handler that answers with an RFC 9457 problem, and logs each 5xx.
 * @example
 * app.onError(problemHandler({ logger }));
 */
export function problemHandler(options?: HandlerOptions): (error: unknown, c: Context) => Promise<Response> {
  return async (error, c): Promise<Response> => {
    let value = unforward(error);
    const thrown = read(value, 'res');
    // Middleware redirects by throwing an HTTPException with a response.
    if (typeof read(value, 'getResponse') === 'function' && thrown && /^3\d\d$/.test(`${read(value, 'status')}`)) {
      const redirect: Response = Object(value).getResponse();
      return c.newResponse(redirect.body, redirect);
    }
    if (await isBrokenJson(value, c)) value = badRequest('The body is not valid JSON');
    else if (await isBrokenForm(value, c)) value = badRequest('The body is not a valid form');

    const exchange = {
      method: c.req.method,
      url: c.req.url,
      acceptLanguage: c.req.header('accept-language'),
      vary: c.res.headers.get('vary'),
    };
    const { status, headers, body } = answer(value, exchange, options);
    // Hono copies the context's headers over those of the response that it is given, so they are changed there.
    for (const name of STALE_HEADERS) c.header(name, undefined);
    for (const [name, text] of Object.entries(headers)) c.header(name, text);
    return new Response(body, { status, headers: c.res.headers });
  };
}

/**
 * The response for an Ok, from which Hono's client learns the type of the body.
 * @example
 * type UserResponse = OkResponse<{ name: string }>;
 */
export type OkResponse<Value> = [Value] extends [never]
  ? Response
  : Value extends Response
    ? Value
    : // biome-ignore lint/suspicious/noConfusingVoidType: a Result of nothing has either type.
      Value extends void | ArrayBufferView
      ? Response
      : Response & TypedResponse<JSONParsed<Value>, StatusCode, 'json'>;

/**
 * Wraps a handler that returns a Result. An Ok is sent as JSON; an Err, or what is thrown, goes to `problemHandler`.
 * @example
 * app.get('/users/:id', route((c) => findUser(c.req.param('id'))));
 */
export function route<
  Returned extends Outcome,
  // The compiler cannot always infer these through a wrapper, so the defaults admit any variable and any parameter.
  // biome-ignore lint/suspicious/noExplicitAny: it is the default of Hono's own `Context`.
  E extends Env = any,
  Path extends string = `/:${string}`,
  I extends Input = {},
>(
  handler: (c: Context<E, Path, I>) => Returned,
  options?: RouteOptions<OkOf<Returned>>,
): (c: Context<E, Path, I>) => Promise<OkResponse<OkOf<Returned>>>;
export function route(
  handler: (c: Context) => unknown,
  options?: RouteOptions<never>,
): (c: Context) => Promise<Response> {
  checkRoute(options);
  return async (c): Promise<Response> => {
    try {
      const value = okValue(await handler(c));
      return isResponse(value) ? value : okResponse(value, c.body(null), options);
    } catch (failure) {
      throw forward(failure);
    }
  };
}
