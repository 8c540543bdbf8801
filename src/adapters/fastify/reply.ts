// How an Ok or a problem gets into a Fastify reply.
import type { FastifyReply, FastifyRequest, RawServerBase, RouteGenericInterface } from 'fastify';
import type { Answer, Exchange } from '../../http/answer.ts';
import { STALE_HEADERS } from '../../http/headers.ts';
import { type RouteOptions, success } from '../../http/success.ts';
import { routePatternOf } from '../route-pattern.ts';
import { isStream } from './own-reply.ts';
import { withTripwire } from './tripwire.ts';

type Reply<Server extends RawServerBase> = FastifyReply<RouteGenericInterface, Server>;

export function sendOk(reply: FastifyReply, value: unknown, options: RouteOptions<never> | undefined): void {
  const { status, headers, hasBody } = success(value, reply.statusCode, options);
  const payload = hasBody && !isStream(value) ? withTripwire(value) : value;
  reply.code(status).headers(headers);
  if (!hasBody) reply.send();
  else if (typeof value !== 'string') reply.send(payload);
  // Fastify takes a string for a body that is written already.
  else reply.type(`${reply.getHeader('content-type') ?? 'application/json'}`).send(JSON.stringify(value));
}

function hasStarted<Server extends RawServerBase>(reply: Reply<Server>): boolean {
  return reply.sent || reply.raw.headersSent;
}

export function exchangeOf<Server extends RawServerBase>(
  request: FastifyRequest<RouteGenericInterface, Server>,
  reply: Reply<Server>,
): Exchange {
  return {
    method: request.method,
    url: request.url,
    route: routePatternOf(request),
    acceptLanguage: request.headers['accept-language'],
    vary: reply.getHeader('vary'),
    // With logging off, Fastify's logger has no level and drops everything.
    logger: request.log.level ? request.log : undefined,
    started: hasStarted(reply),
  };
}

/** Sets the status and the headers. False if it is too late for that. */
export function prepare<Server extends RawServerBase>(reply: Reply<Server>, { status, headers }: Answer): boolean {
  if (hasStarted(reply)) {
    // Only a broken connection tells the client that what it has is not the whole.
    if (!reply.raw.writableEnded) reply.raw.destroy();
    return false;
  }
  for (const name of STALE_HEADERS) reply.removeHeader(name);
  reply.code(status).headers(headers);
  return true;
}

const NEXT_HANDLER = 'fastify.reply.nextErrorHandler';
let nextHandlerKey: symbol | undefined;

/**
 * If an error handler's own reply fails, Fastify calls the next handler, and in the end its default one, which logs and
 * sends the message unredacted. It has no public way to step in, so this takes the next handler's place in the reply.
 */
export function ifSendFails(reply: object, func: (error: unknown) => void): void {
  // Each copy of Fastify has a symbol of its own.
  if (!nextHandlerKey || !(nextHandlerKey in reply)) {
    nextHandlerKey = Object.getOwnPropertySymbols(reply).find((key) => key.description === NEXT_HANDLER);
  }
  if (nextHandlerKey) Reflect.set(reply, nextHandlerKey, { func });
}

export function sendWithoutHooks<Server extends RawServerBase>(reply: Reply<Server>, { status, body }: Answer): void {
  reply.header('content-length', Buffer.byteLength(body)).hijack();
  // The responses of HTTP/1 and HTTP/2 both take these calls, though their overloads do not unite.
  const raw = reply.raw as { writeHead(status: number, headers: object): unknown; end(body: string): unknown };
  raw.writeHead(status, reply.getHeaders());
  raw.end(body);
}
