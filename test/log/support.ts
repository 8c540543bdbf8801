import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { recordFault } from 'faultline/log';
import pino from 'pino';
import winston from 'winston';

/** A stream that keeps what is written to it. */
export function sink() {
  let text = '';
  const stream = new Writable({
    write(chunk, _, done) {
      text += chunk;
      done();
    },
  });
  const lines = () => text.split('\n').filter(Boolean);
  return { stream, text: () => text, entries: () => lines().map((line) => JSON.parse(line)) };
}

const into = (make) => (options?) => {
  const out = sink();
  return { ...out, logger: make(out.stream, options) };
};

export const loggers = {
  pino: into((stream, options) => pino({ formatters: { level: (level) => ({ level }) }, ...options }, stream)),
  winston: into((stream, options) =>
    winston.createLogger({ transports: [new winston.transports.Stream({ stream })], ...options }),
  ),
  console: into((stream) => new Console(stream)),
};

/** The finished span on which a value was recorded. */
export function spanOf(value) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const span = provider.getTracer('test').startSpan('work');
  recordFault(span, value);
  span.end();
  const [{ attributes, events, status }] = exporter.getFinishedSpans();
  return { attributes, events, status };
}
