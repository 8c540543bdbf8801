import type { ExecutionContext, MessageEvent, NestInterceptor } from '@nestjs/common';
import { catchError, from, isObservable, mergeMap, type Observable, of } from 'rxjs';
import { isThenable } from '../../bridge/outcome.ts';
import { read } from '../../fault/inspect.ts';
import { answer } from '../../http/answer.ts';
import { isSurelyResult, opened } from '../../http/ok-value.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { handled, mapStream } from '../../http/streams.ts';
import { forward, unforward } from '../forward.ts';
import { contextAndInfo, fieldValue } from '../graphql-field.ts';
import { acceptLanguageIn } from '../language.ts';
import { routePatternOf } from '../route-pattern.ts';
import { isMessageHandler, noteRequest } from './messages.ts';
import { handlerValues, isSent } from './outgoing.ts';

const CALLER = 'FaultlineModule';

function isEventStream(context: ExecutionContext): boolean {
  return !!Reflect.getMetadata('__sse__', context.getHandler());
}

/** The value with the Results opened that this kind of handler may have in it. */
function toSend(value: unknown, context: ExecutionContext): unknown {
  const type = context.getType<string>();
  if (type === 'graphql') {
    const [, info] = contextAndInfo(context.getArgs());
    // A serialiser further out would make data of an error in a list, but passes a rejection on.
    return fieldValue(value, read(info, 'returnType'), (failure) => handled(Promise.reject(forward(failure))));
  }
  if (!isSent(context)) return value;
  const note = (given: unknown): unknown => handlerValues.set(context, given).get(context);
  const open = (item: unknown): unknown => {
    try {
      return note(opened(CALLER, item));
    } catch (failure) {
      throw forward(failure);
    }
  };
  // A `WsResponse` or a `MessageEvent` is only an envelope.
  const data = (type === 'ws' ? read(value, 'event') : isEventStream(context)) && read(value, 'data');
  return isSurelyResult(data) ? { ...Object(value), data: open(data) } : mapStream(note(value), open);
}

/** An Ok gives its value, or all that its Observable or promise gives. An Err is thrown as a real `Error`. */
function valuesOf(returned: unknown, context: ExecutionContext): Observable<unknown> {
  try {
    const value = opened(CALLER, returned);
    const later = isThenable(value) ? from(value) : value !== returned && isObservable(value) && value;
    return later ? later.pipe(mergeMap((item) => valuesOf(item, context))) : of(toSend(value, context));
  } catch (failure) {
    throw forward(failure);
  }
}

/** Goes inside all other interceptors. It has no options, since a handler's class can serve several applications. */
export const OPENER: NestInterceptor = {
  intercept(context, next) {
    if (isMessageHandler(context.getHandler())) noteRequest(context);
    return next.handle().pipe(mergeMap((returned) => valuesOf(returned, context)));
  },
};

/** Once an event stream has begun, Nest passes over the filters and may send the error's message as an event. */
function lastEvent(error: unknown, context: ExecutionContext, options: HandlerOptions): Observable<MessageEvent> {
  const http = context.switchToHttp();
  const response = http.getResponse<object>();
  if (!read(read(response, 'raw') ?? response, 'headersSent')) throw error;
  const req = http.getRequest<{ method: string; url: string }>();
  const exchange = {
    method: req.method,
    url: req.url,
    route: routePatternOf(req),
    acceptLanguage: acceptLanguageIn({ req }),
  };
  return of({ type: 'error', data: answer(unforward(error), exchange, options).body });
}

/** For a Result that another interceptor gives, and for event streams. */
export function resultInterceptor(options: HandlerOptions): NestInterceptor {
  return {
    intercept(context, next) {
      const open = (given: unknown): Observable<unknown> =>
        isSurelyResult(given) ? valuesOf(given, context) : of(given);
      const values = next.handle().pipe(mergeMap(open));
      return isEventStream(context) ? values.pipe(catchError((error) => lastEvent(error, context, options))) : values;
    },
  };
}
