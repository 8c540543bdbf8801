import { isResult } from '../bridge/is-result.ts';
import type { OkOf, Thenable } from '../bridge/outcome.ts';
import { read, safely, tagOf } from '../fault/inspect.ts';
import type { LogFunction } from '../log/loggers.ts';
import { answer } from './answer.ts';
import { valueOfOk } from './ok-value.ts';
import type { HandlerOptions } from './options.ts';
import type { ProblemOptions } from './problem.ts';
import { bytesOf, checkRoute, type RouteOptions, requireJson, success } from './success.ts';

export interface ResponseOptions<Value = unknown, Fn = never>
  extends HandlerOptions<Fn>,
    ProblemOptions,
    RouteOptions<Value> {
  /** For its `Accept-Language`, and to name its method and path in the log. */
  readonly request?: Request | undefined;
}

export function isResponse(value: unknown): value is Response {
  // Servers replace the global class with their own, and the other way round.
  return value instanceof Response || tagOf(value) === 'Response';
}

/** `base` has the status and the headers that a handler has set through its framework. */
export function okResponse(value: unknown, base: Response, options?: RouteOptions<never>): Response {
  const { status, headers: own, hasBody } = success(value, base.status, options);
  if (hasBody) requireJson(value);
  const headers = new Headers(base.headers);
  const bytes = bytesOf(value);
  const type = bytes ? 'application/octet-stream' : 'application/json';
  if (hasBody && !headers.has('content-type')) headers.set('content-type', type);
  for (const [name, text] of Object.entries(own)) headers.set(name, text);
  return new Response(hasBody ? (bytes ?? JSON.stringify(value)) : null, { status, headers });
}

function problemResponse(value: unknown, options: ResponseOptions<never, LogFunction> = {}): Response {
  const { request } = options;
  const exchange = {
    method: request?.method,
    url: request?.url,
    acceptLanguage: request?.headers.get('accept-language'),
  };
  const { status, headers, body } = answer(value, exchange, options);
  return new Response(body, { status, headers });
}

/**
 * A web `Response`: JSON for an Ok, and a problem for an Err, a fault or any thrown value. A 5xx is logged.
 * For an async Result it returns a promise.
 * @example
 * export const GET = (request: Request) => toResponse(findUser(request), { request });
 */
export function toResponse<Input, Fn = LogFunction>(
  result: Input,
  options?: ResponseOptions<OkOf<Input>, Extract<Fn, LogFunction>>,
): Input extends Thenable ? Promise<Response> : Response;
export function toResponse(
  input: unknown,
  options?: ResponseOptions<never, LogFunction>,
): Response | Promise<Response> {
  checkRoute(options);
  const fail = (failure: unknown): Response => problemResponse(failure, options);
  const respond = (settled: unknown): Response => {
    if (!safely(() => isResult(settled))) return fail(settled);
    try {
      const value = valueOfOk('toResponse', settled);
      return isResponse(value) ? value : okResponse(value, new Response(), options);
    } catch (failure) {
      return fail(failure);
    }
  };
  return typeof read(input, 'then') === 'function' ? Promise.resolve(input).then(respond, fail) : respond(input);
}
