import { type ArgumentsHost, type ExceptionFilter, HttpException } from '@nestjs/common';
import { BaseExceptionFilter, type HttpAdapterHost } from '@nestjs/core';
import type { HandlerOptions } from '../../http/options.ts';
import { problemHandler as expressHandler } from '../express.ts';
import { problemHandler as fastifyHandler } from '../fastify/index.ts';
import { unforward } from '../forward.ts';
import { fieldError } from '../graphql-error.ts';

/** A filter with no `@Catch` list, which Nest gives everything: also what guards, pipes and middleware throw. */
export function problemFilter(options: HandlerOptions, adapterHost: HttpAdapterHost): ExceptionFilter {
  const onNode = expressHandler(options);
  const onFastify = fastifyHandler(options);
  return {
    catch(error: unknown, host: ArgumentsHost): void {
      const type = host.getType<string>();
      if (type === 'graphql') throw fieldError(unforward(error), host.getArgs(), options, Error);
      // A message handler or a gateway has no response to write. When a filter returns nothing, Nest's own answers.
      if (type !== 'http') return;

      const http = host.switchToHttp();
      if (error instanceof HttpException && error.getStatus() < 400) {
        // No problem can have this status, which is a way to redirect.
        new BaseExceptionFilter(adapterHost.httpAdapter).catch(error, host);
      } else if ('raw' in http.getResponse<object>()) {
        onFastify(error, http.getRequest(), http.getResponse());
      } else {
        // On Fastify too, middleware has Node's own response, and the handler for Express needs no more.
        onNode(error, http.getRequest(), http.getResponse(), http.getNext());
      }
    },
  };
}
