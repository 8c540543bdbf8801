import { entryStack } from '../chain/full.ts';
import { safely } from '../fault/inspect.ts';
import { levelOf } from './level.ts';
import { headline, toLog } from './to-log.ts';

// `SpanStatusCode.ERROR`. Importing it would make OpenTelemetry a dependency.
const STATUS_ERROR = 2;

/**
 * Records a fault or any thrown value on an OpenTelemetry span: an exception event, `error.type`, and an error status
 * if its level is `error` or `fatal`. Does nothing without a span, and never throws.
 * @example
 * result.orTee((fault) => recordFault(trace.getActiveSpan(), fault));
 */
export function recordFault(
  span:
    | {
        recordException(exception: { name: string; message: string; stack: string }): unknown;
        setAttribute(key: string, value: string): unknown;
        setStatus(status: { code: number; message: string }): unknown;
      }
    | undefined,
  value: unknown,
): void {
  if (!span) return;
  const entry = toLog(value);
  const type = entry.code === 'UNEXPECTED' ? entry.type : entry.code;
  const message = headline(entry);
  safely(() => {
    span.recordException({ name: type, message, stack: entryStack(entry) });
    span.setAttribute('error.type', type);
    const level = levelOf(value);
    if (level === 'error' || level === 'fatal') span.setStatus({ code: STATUS_ERROR, message });
  });
}
