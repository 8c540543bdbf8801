import type {
  FastifyBaseLogger,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
  RouteHandlerMethod,
} from 'fastify';
import type { OkOf, Outcome } from '../../bridge/outcome.ts';
import { answer } from '../../http/answer.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { checkRoute, type RouteOptions, routeValue } from '../../http/success.ts';
import { fingerprint } from '../../log/fingerprint.ts';
import type { LogFunction } from '../../log/loggers.ts';
import { forward, siteOf, unforward } from '../forward.ts';
import { watchStreams } from '../own-reply.ts';
import { ended, watchSending } from './own-reply.ts';
import { exchangeOf, ifSendFails, prepare, sendOk, sendWithoutHooks } from './reply.ts';

/**
 * An error handler that answers with an RFC 9457 problem, and logs each 5xx.
 * @example
 * app.setErrorHandler(problemHandler());
 */
export function problemHandler<Fn = LogFunction>(
  options?: HandlerOptions<Extract<Fn, LogFunction>>,
): <Server extends RawServerBase>(
  error: unknown,
  request: FastifyRequest<RouteGenericInterface, Server>,
  reply: FastifyReply<RouteGenericInterface, Server>,
) => void {
  return (error, request, reply): void => {
    const failure = unforward(error);
    const first = answer(failure, exchangeOf(request, reply), options);
    if (!prepare(reply, first)) return;

    ifSendFails(reply, (again) => {
      for (const name of Object.keys(first.headers)) if (name !== 'vary') reply.removeHeader(name);
      // A hook that failed on the route's reply fails on the problem too. That is one failure, and it has its answer.
      const isSame = fingerprint(again) === fingerprint(failure);
      const last = isSame ? first : answer(again, exchangeOf(request, reply), options);
      if (prepare(reply, last)) sendWithoutHooks(reply, last);
    });
    // To text, Fastify would add a charset, which this media type does not have.
    reply.send(Buffer.from(first.body));
  };
}

type Fitting<Value, Reply> = [Value] extends [Reply | Response] ? unknown : { 'the Ok must fit the Reply type': Reply };

/**
 * Wraps a handler that returns a Result. An Ok is sent as JSON, through the route's response schema, unless the handler
 * has begun a reply of its own; an Err, or what is thrown, goes to `problemHandler`.
 * @example
 * app.get<{ Params: { id: string } }>('/users/:id', route((request) => findUser(request.params.id)));
 */
export function route<
  Returned extends Outcome,
  // One parameter for each of Fastify's, so that those which the route knows are inferred whatever the others are.
  Generic extends RouteGenericInterface = RouteGenericInterface,
  Server extends RawServerBase = RawServerDefault,
  Request extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
  Reply extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
  Config = unknown,
  Schema extends FastifySchema = FastifySchema,
  Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  Logger extends FastifyBaseLogger = FastifyBaseLogger,
>(
  handler: (
    request: FastifyRequest<Generic, Server, Request, Schema, Provider, Config, Logger>,
    reply: FastifyReply<Generic, Server, Request, Reply, Config, Schema, Provider>,
  ) => Returned &
    NoInfer<
      Fitting<
        OkOf<Returned>,
        Awaited<ReturnType<RouteHandlerMethod<Server, Request, Reply, Generic, Config, Schema, Provider>>>
      >
    >,
  options?: RouteOptions<OkOf<Returned>>,
): RouteHandlerMethod<Server, Request, Reply, Generic, Config, Schema, Provider, Logger>;
export function route(
  handler: (request: FastifyRequest, reply: FastifyReply) => unknown,
  options?: RouteOptions<never>,
): unknown {
  checkRoute(options);
  const site = siteOf(route);
  return async (request: FastifyRequest, reply: FastifyReply): Promise<void> => {
    const streams = watchStreams(reply.raw);
    const sending = watchSending(reply);
    try {
      const value = routeValue(await handler(request, reply));
      const hasOwnReply =
        reply.sent || reply.raw.headersSent || value === reply || sending() !== 'nothing' || streams.areAttached();
      if (!hasOwnReply) sendOk(reply, value, options);
    } catch (failure) {
      // A whole reply that is on its way through the hooks cannot be called back, and a problem would be a second reply.
      if (sending() === 'a whole reply' && !reply.raw.headersSent) await ended(reply);
      streams.detach();
      if (!reply.sent) throw forward(failure, site);
      // Once a reply is sent, Fastify skips the error handler and logs the error itself, unredacted.
      return request.server.errorHandler(forward(failure, site), request, reply);
    }
    // Were this promise to settle while an `onSend` hook is at work, Fastify would send a second time.
    await reply;
  };
}
