import { type ExecutionContext, type MessageEvent, type NestInterceptor, UseInterceptors } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { catchError, isObservable, mergeMap, type Observable, of } from 'rxjs';
import { isResult } from '../../bridge/is-result.ts';
import { read } from '../../fault/inspect.ts';
import { answer } from '../../http/answer.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { forward, unforward } from '../forward.ts';
import { acceptLanguageIn } from '../language.ts';

/** An Ok gives its value, and an Err is thrown as a real `Error`. What is no Result passes, as it does without us. */
function opened(returned: unknown): Observable<unknown> {
  if (!isResult(returned)) return of(returned);
  if (returned.isErr()) throw forward(returned.error);
  return isObservable(returned.value) ? returned.value : of(returned.value);
}

const OPENER: NestInterceptor = { intercept: (_, next) => next.handle().pipe(mergeMap(opened)) };

const intercepted: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * Opens each controller's Results before any other interceptor sees them. A global one is too late for that:
 * `ClassSerializerInterceptor` on a controller would have made plain data of an Err, to be sent whole with a 200.
 */
export function interceptInnermost(modules: ModulesContainer): void {
  const scanner = new MetadataScanner();
  for (const { controllers } of modules.values()) {
    for (const { metatype } of controllers.values()) {
      const prototype: object = metatype?.prototype;
      for (const name of scanner.getAllMethodNames(prototype)) {
        const method = read(prototype, name);
        if (typeof method !== 'function' || intercepted.has(method)) continue;
        intercepted.add(method);
        UseInterceptors(OPENER)(prototype, name, { value: method });
      }
    }
  }
}

/** Once an event stream has begun, Nest passes over the filters and may send the error's message as an event. */
function lastEvent(error: unknown, context: ExecutionContext, options: HandlerOptions): Observable<MessageEvent> {
  const http = context.switchToHttp();
  const response = http.getResponse<object>();
  if (!read(read(response, 'raw') ?? response, 'headersSent')) throw error;
  const req = http.getRequest<{ method: string; url: string }>();
  const exchange = { method: req.method, url: req.url, acceptLanguage: acceptLanguageIn({ req }) };
  return of({ type: 'error', data: answer(unforward(error), exchange, options).body });
}

/** For the handlers that are no controller's, such as GraphQL resolvers, and for event streams. */
export function resultInterceptor(options: HandlerOptions): NestInterceptor {
  return {
    intercept(context, next) {
      const values = next.handle().pipe(mergeMap(opened));
      const isEventStream = Reflect.getMetadata('__sse__', context.getHandler());
      return isEventStream ? values.pipe(catchError((error) => lastEvent(error, context, options))) : values;
    },
  };
}
