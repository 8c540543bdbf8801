import { type ArgumentsHost, type ExceptionFilter, HttpException } from '@nestjs/common';
import { BaseExceptionFilter, type HttpAdapterHost } from '@nestjs/core';
import { read } from '../../fault/inspect.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { problemHandler as expressHandler } from '../express.ts';
import { problemHandler as fastifyHandler } from '../fastify/index.ts';
import { unforward } from '../forward.ts';
import { fieldError } from '../graphql-field.ts';
import { messageReply } from './messages.ts';

const HEALTH_REPORT: readonly string[] = ['status', 'info', 'error', 'details'];

/** Whether an exception is only a way to send a reply: a redirect, or Terminus's report, which is the same as with a 200. */
function isReply(error: unknown): boolean {
  if (!(error instanceof HttpException)) return false;
  const isReport = HEALTH_REPORT.every((key) => read(error.getResponse(), key) !== undefined);
  return error.getStatus() < 400 || (error.getStatus() === 503 && isReport);
}

/** A filter with no `@Catch` list, which Nest gives everything: also what guards, pipes and middleware throw. */
export function problemFilter(options: HandlerOptions, adapterHost: HttpAdapterHost): ExceptionFilter {
  const onNode = expressHandler(options);
  const onFastify = fastifyHandler(options);
  return {
    catch(error: unknown, host: ArgumentsHost): unknown {
      const type = host.getType<string>();
      if (type === 'graphql') throw fieldError(unforward(error), host.getArgs(), options, Error);
      // When a filter returns nothing, Nest's own answers.
      if (type !== 'http') return type === 'rpc' ? messageReply(error, host, options) : undefined;

      const http = host.switchToHttp();
      if (isReply(error)) {
        new BaseExceptionFilter(adapterHost.httpAdapter).catch(error, host);
      } else if ('raw' in http.getResponse<object>()) {
        onFastify(error, http.getRequest(), http.getResponse());
      } else {
        // On Fastify too, middleware has Node's own response, and the handler for Express needs no more.
        onNode(error, http.getRequest(), http.getResponse(), http.getNext());
      }
      return undefined;
    },
  };
}
