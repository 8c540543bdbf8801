// How gateways and message handlers fail: with Nest's own reply to an unknown error, which gains the `problem`.

import type { ArgumentsHost } from '@nestjs/common';
import { type Observable, throwError } from 'rxjs';
import { hasMethod, read } from '../../fault/inspect.ts';
import { answer, type Exchange } from '../../http/answer.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { log } from '../../log/log.ts';
import { isStrict } from '../../redact/index.ts';
import { unforward } from '../forward.ts';
import { acceptLanguageIn } from '../language.ts';

/** A `WsException` or an `RpcException`, which says what to send. Their packages may not be installed. */
function isOwnException(error: unknown): boolean {
  return hasMethod(error, 'getError');
}

const UNKNOWN_ERROR = { status: 'error', message: 'Internal server error' } as const;

function replyTo(error: unknown, exchange: Exchange, options: HandlerOptions): object {
  const { problem } = answer(unforward(error), exchange, options);
  return { ...UNKNOWN_ERROR, problem };
}

/** The contexts of the messages whose sender gets a reply that can hold a problem. */
const requests: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Nest's number for `@MessagePattern`, and so for `@GrpcMethod`. */
const MESSAGE_HANDLER = 1;

export function isMessageHandler(handler: object): boolean {
  return Reflect.getMetadata('microservices:handler_type', handler) === MESSAGE_HANDLER;
}

/** A filter is not told which handler failed, so the interceptor notes it. gRPC, whose call comes third, sends only text. */
export function noteRequest(host: ArgumentsHost): void {
  const [, context, call]: unknown[] = host.getArgs();
  if (typeof context === 'object' && context && !call) requests.add(context);
}

/** Undefined where the problem would reach nobody. Nest then logs the failure, whatever its status. */
export function messageReply(
  error: unknown,
  host: ArgumentsHost,
  options: HandlerOptions,
): Observable<never> | undefined {
  if (isOwnException(error)) return undefined;
  if (requests.has(host.switchToRpc().getContext())) {
    const reply = replyTo(error, {}, options);
    return throwError(() => reply);
  }
  if (!isStrict()) return undefined;
  // Nest would log the message as it is. The reply is the one that it would give.
  log(unforward(error), options.logger);
  return throwError(() => ({ ...UNKNOWN_ERROR }));
}

function emitException(client: unknown, data: object): void {
  // A plain WebSocket has an `emit` too, which sends nothing.
  const isPlainSocket = typeof read(client, 'readyState') === 'number';
  const send = read(client, isPlainSocket ? 'send' : 'emit');
  const args = isPlainSocket ? [JSON.stringify({ event: 'exception', data })] : ['exception', data];
  if (typeof send === 'function') send.apply(client, args);
}

class GatewayFilter {
  readonly options: HandlerOptions;

  constructor(options: HandlerOptions) {
    this.options = options;
  }

  catch(error: unknown, host: ArgumentsHost): void {
    const ws = host.switchToWs();
    const client: unknown = ws.getClient();
    const pattern = ws.getPattern();
    const exchange = { acceptLanguage: acceptLanguageIn(read(client, 'handshake')), fields: { pattern } };
    const reply = replyTo(error, exchange, this.options);
    try {
      emitException(client, { ...reply, cause: { pattern, data: ws.getData() } });
    } catch {
      // The client's own message may be nested too deeply to be sent back.
      emitException(client, reply);
    }
  }
}

/** Nest asks no global filter for a gateway. So each gets one that is asked after its own. */
export function filterGateways(classes: Iterable<object>, options: HandlerOptions): void {
  // A gateway's filter cannot hand an error back to Nest, so it must not be chosen for Nest's own.
  const others = { [Symbol.hasInstance]: (error: unknown) => !isOwnException(error) };
  Reflect.defineMetadata('__filterCatchExceptions__', [others], GatewayFilter);
  for (const gateway of classes) {
    if (!Reflect.getMetadata('websockets:is_gateway', gateway)) continue;
    const filters: unknown[] = Reflect.getMetadata('__exceptionFilters__', gateway) ?? [];
    const own = filters.filter((filter) => !(filter instanceof GatewayFilter));
    Reflect.defineMetadata('__exceptionFilters__', [new GatewayFilter(options), ...own], gateway);
  }
}
