import type { Context, Env, Input, TypedResponse } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { JSONParsed } from 'hono/utils/types';
import type { OkOf, Outcome } from '../bridge/outcome.ts';
import { read, textAt } from '../fault/inspect.ts';
import { answer } from '../http/answer.ts';
import { STALE_HEADERS } from '../http/headers.ts';
import type { HandlerOptions } from '../http/options.ts';
import { checkRoute, type RouteOptions, routeValue } from '../http/success.ts';
import { isResponse, okResponse } from '../http/to-response.ts';
import type { LogFunction } from '../log/loggers.ts';
import { forward, siteOf, unforward } from './forward.ts';
import { asClientError } from './hono-request.ts';
import { responseHeaders, responseSoFar } from './hono-response.ts';

/** Middleware redirects by throwing an HTTPException with a response. */
function isRedirect(error: unknown): error is { getResponse(): Response } {
  if (typeof read(error, 'getResponse') !== 'function' || !read(error, 'res')) return false;
  const status = read(error, 'status');
  return typeof status === 'number' && status >= 300 && status < 400;
}

/**
 * An error handler that answers with an RFC 9457 problem, and logs each 5xx.
 * @example
 * app.onError(problemHandler({ logger }));
 */
export function problemHandler<Fn = LogFunction>(
  options?: HandlerOptions<Extract<Fn, LogFunction>>,
): (error: unknown, c: Context) => Promise<Response> {
  return async (error, c): Promise<Response> => {
    const failure = unforward(error);
    if (isRedirect(failure)) {
      const redirect = failure.getResponse();
      return c.newResponse(redirect.body, redirect);
    }
    const value = (await asClientError(failure, c)) ?? failure;

    const headers = responseHeaders(c);
    const exchange = {
      method: c.req.method,
      url: c.req.url,
      route: textAt(c.req, 'routePath') || undefined,
      acceptLanguage: c.req.header('accept-language'),
      vary: headers.get('vary'),
    };
    const problem = answer(value, exchange, options);
    for (const name of [...headers.keys()]) if (STALE_HEADERS.includes(name)) headers.delete(name);
    for (const [name, text] of Object.entries(problem.headers)) headers.set(name, text);
    return new Response(problem.body, { status: problem.status, headers });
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
  const site = siteOf(route);
  return async (c): Promise<Response> => {
    try {
      const value = routeValue(await handler(c));
      if (isResponse(value)) return value;
      // A handler that has set `c.res` has answered.
      return c.finalized ? c.res : okResponse(value, responseSoFar(c), options);
    } catch (failure) {
      throw forward(failure, site);
    }
  };
}
