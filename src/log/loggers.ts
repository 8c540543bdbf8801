import type { Level } from '../fault/fault.ts';
import { hasMethod, read } from '../fault/inspect.ts';
import { conventionOf } from './conventions.ts';
import { jsonLine, type LogRecord } from './lines.ts';
import type { LoggedFault } from './to-log.ts';

// biome-ignore lint/suspicious/noExplicitAny: it gives a hand-written method usable parameters, and fits every overload.
type Method = (first: any, second?: any) => unknown;

/**
 * The console, pino, winston, bunyan, consola, loglevel, log4js, LogTape, tslog or Nest's logger, or an object of your
 * own whose methods take `(message, fields)`. A level that it has no method for goes to `error`.
 * @example
 * const logger: Logger = { error: (message, fields) => lines.push({ message, ...fields }) };
 */
export interface Logger {
  readonly error: Method;
  readonly debug?: Method;
  readonly info?: Method;
  readonly warn?: Method;
  readonly fatal?: Method;
}

/**
 * One function in place of a logger, for every level. `log` takes it, and so does the `logger` option of each adapter.
 * @example
 * const write: LogFunction = (message, { level, err }) => lines.push({ level, message, err });
 */
export type LogFunction = (
  message: string,
  fields: { level: Level; err: LoggedFault; [key: string]: unknown },
) => unknown;

/** What loggers call each level. syslog has `warning` and `crit`. */
const METHOD_NAMES: Readonly<Record<Level, readonly string[]>> = {
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error'],
  fatal: ['fatal', 'crit', 'critical'],
};

/** Given without its console, such a method would still take the message for a format string. */
function isConsoleMethod(method: unknown): boolean {
  return [console.error, console.warn, console.info, console.log, console.debug].some((own) => own === method);
}

/** Writes one entry, and returns what the logger returns. A level that the logger lacks goes to `error`. */
export function write(logger: Logger | LogFunction, record: LogRecord): unknown {
  const { level, message, fields } = record;
  // Nest's `Logger` class is a function too.
  if (typeof logger === 'function' && !hasMethod(logger, 'error')) {
    return Reflect.apply(
      logger,
      undefined,
      isConsoleMethod(logger) ? [jsonLine(record)] : [message, { ...fields, level }],
    );
  }
  const convention = conventionOf(logger);
  const name = convention.methodName?.(logger, level) ?? METHOD_NAMES[level]?.find((each) => hasMethod(logger, each));
  const method = read(logger, name ?? 'error');
  if (typeof method !== 'function') throw TypeError('log: the logger must be a function, or have an `error` method');
  const target = convention.target?.(logger) ?? logger;
  return method.apply(target, isConsoleMethod(method) ? [jsonLine(record)] : convention.arguments(record, logger));
}
