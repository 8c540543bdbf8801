import { trace } from '@opentelemetry/api';
import Fastify from 'fastify';
import { defineFault, err, type Level, type SerializedFault } from 'faultline';
import {
  fingerprint,
  type LoggedFault,
  type Logger,
  type LogOptions,
  levelOf,
  log,
  recordFault,
  type ToLogOptions,
  toLog,
  winstonFormat,
} from 'faultline/log';
import pino from 'pino';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import winston from 'winston';

declare const thrown: unknown;

expectType<LoggedFault>(toLog(thrown, { maxBytes: 8192 }));
expectAssignable<SerializedFault>(toLog(thrown));
expectType<string>(toLog(thrown).type);
expectNotAssignable<ToLogOptions>({ maxBytes: '8k' });
expectType<Level>(levelOf(thrown));
expectType<string>(fingerprint(thrown));

expectAssignable<Logger>(console);
expectAssignable<Logger>(pino({ serializers: { err: toLog } }));
expectAssignable<Logger>(Fastify({ logger: { serializers: { err: toLog } } }).log);
expectAssignable<Logger>(winston.createLogger({ format: winstonFormat() }));
expectAssignable<Logger>({ error: (message: string, fields: { err: LoggedFault }) => [message, fields] });
log(thrown, (message, { level, err }) => {
  expectType<string>(message);
  expectType<Level>(level);
  expectType<LoggedFault>(err);
});
log(thrown, console.error);
expectError(log(thrown, (count: number) => count));
interface Named extends Logger {
  readonly name: string;
}
expectAssignable<Named>({ name: 'jobs', error: () => {} });
expectNotAssignable<Logger>({ warn: () => {} });
expectAssignable<winston.Logform.Format>(winston.format.combine(winstonFormat(), winston.format.json()));

err(defineFault('GONE', 'Gone')()).orTee(log);
expectAssignable<LogOptions>({ once: true, level: 'info', message: 'Skipped', fields: { job: 7 } });
expectError(log(thrown, console, { level: 'loud' }));
expectError(log(thrown, { once: true }));

recordFault(trace.getActiveSpan(), thrown);
expectError(recordFault(trace.getTracer('app'), thrown));
