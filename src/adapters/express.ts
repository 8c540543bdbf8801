import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import type { OkOf, Outcome } from '../bridge/outcome.ts';
import { answer } from '../http/answer.ts';
import { STALE_HEADERS } from '../http/headers.ts';
import type { HandlerOptions } from '../http/options.ts';
import { bytesOf, checkRoute, okValue, type RouteOptions, success } from '../http/success.ts';
import { forward, unforward } from './forward.ts';

/**
 * Error middleware that answers with an RFC 9457 problem, and logs each 5xx. Add it after the routes.
 * @example
 * app.use(problemHandler({ logger }));
 */
export function problemHandler(options?: HandlerOptions): ErrorRequestHandler {
  // Express knows error middleware by its four parameters. `next` would print the error again, unredacted.
  return (error, request, response, _next): void => {
    const started = response.headersSent;
    const exchange = {
      method: request.method,
      url: request.originalUrl,
      acceptLanguage: request.headers['accept-language'],
      vary: response.getHeader('vary'),
      started,
    };
    const { status, headers, body } = answer(unforward(error), exchange, options);
    if (started) {
      // Only a broken connection tells the client that what it has is not the whole.
      if (!response.writableEnded) response.destroy();
      return;
    }
    for (const name of STALE_HEADERS) response.removeHeader(name);
    response.statusMessage = '';
    response.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body);
  };
}

/**
 * Wraps a handler that returns a Result. An Ok is sent as JSON; an Err, or what is thrown, goes to `problemHandler`.
 * @example
 * app.get('/users/:id', route((request) => findUser(request.params.id)));
 */
export function route<Returned extends Outcome, Params = Record<string, string>>(
  handler: (request: Request<Params>, response: Response) => Returned,
  options?: RouteOptions<OkOf<Returned>>,
): RequestHandler<Params> {
  checkRoute(options);
  return async (request, response, next): Promise<void> => {
    try {
      const value = okValue(await handler(request, response));
      if (response.headersSent) return;
      const { status, headers, hasBody } = success(value, response.statusCode, options);
      response.status(status).set(headers);
      const bytes = bytesOf(value);
      if (!hasBody) response.end();
      else if (bytes) response.send(Buffer.from(bytes));
      else response.json(value);
    } catch (failure) {
      next(forward(failure));
    }
  };
}
