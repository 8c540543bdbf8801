import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import type { OkOf, Outcome } from '../bridge/outcome.ts';
import { answer } from '../http/answer.ts';
import { STALE_HEADERS } from '../http/headers.ts';
import type { HandlerOptions } from '../http/options.ts';
import { bytesOf, checkRoute, type RouteOptions, requireJson, routeValue, success } from '../http/success.ts';
import type { LogFunction } from '../log/loggers.ts';
import { forward, siteOf, unforward } from './forward.ts';
import { intercept, watchStreams } from './own-reply.ts';
import { routePatternOf } from './route-pattern.ts';

/**
 * Error middleware that answers with an RFC 9457 problem, and logs each 5xx. Add it after the routes.
 * @example
 * app.use(problemHandler({ logger }));
 */
export function problemHandler<Fn = LogFunction>(
  options?: HandlerOptions<Extract<Fn, LogFunction>>,
): ErrorRequestHandler {
  // Express knows error middleware by its four parameters. `next` would print the error again, unredacted.
  return (error, request, response, _next): void => {
    const started = response.headersSent;
    const exchange = {
      method: request.method,
      url: request.originalUrl,
      route: routePatternOf(request),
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

/** Returns a function that says whether Express is fetching a file or a view that the handler has asked it to send. */
function watchSending(response: Response): () => boolean {
  let pending = 0;
  // `download` calls `sendFile`. Express 4 also has `sendfile`.
  for (const name of ['sendFile', 'sendfile']) {
    intercept(response, name, (call, args) => {
      const callback = args.at(-1);
      // A handler that hears of a missing file may go on to answer with something else.
      const done = (...outcome: unknown[]): unknown => {
        pending--;
        return typeof callback === 'function' && callback(...outcome);
      };
      const returned = call(typeof callback === 'function' ? [...args.slice(0, -1), done] : args);
      pending++;
      return returned;
    });
  }
  intercept(response, 'render', (call, args) => {
    const returned = call(args);
    // With a callback, `render` sends nothing.
    if (typeof args.at(-1) !== 'function') pending++;
    return returned;
  });
  return () => pending > 0;
}

/**
 * Wraps a handler that returns a Result. An Ok is sent as JSON, unless the handler has begun a reply of its own; an Err,
 * or what is thrown, goes to `problemHandler`.
 * @example
 * app.get('/users/:id', route((request) => findUser(request.params.id)));
 */
export function route<Returned extends Outcome, Params = Record<string, string>>(
  handler: (request: Request<Params>, response: Response) => Returned,
  options?: RouteOptions<OkOf<Returned>>,
): RequestHandler<Params> {
  checkRoute(options);
  const site = siteOf(route);
  return async (request, response, next): Promise<void> => {
    const streams = watchStreams(response);
    const isSending = watchSending(response);
    try {
      const value = routeValue(await handler(request, response));
      if (response.headersSent || value === response || isSending() || streams.areAttached()) return;
      const { status, headers, hasBody } = success(value, response.statusCode, options);
      if (hasBody) requireJson(value);
      response.status(status).set(headers);
      const bytes = bytesOf(value);
      if (!hasBody) response.end();
      else if (bytes) response.send(Buffer.from(bytes));
      else response.json(value);
    } catch (failure) {
      streams.detach();
      next(forward(failure, site));
    }
  };
}
