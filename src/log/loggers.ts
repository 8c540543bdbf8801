// Each family of loggers takes its arguments in its own order, and loses data that comes in another.

import type { Level } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { oneLine } from './to-log.ts';

// biome-ignore lint/suspicious/noExplicitAny: it gives a hand-written method usable parameters, and fits every overload.
type Method = (first: any, second?: any) => unknown;

/**
 * The console, pino, winston, or an object of your own whose methods take `(message, fields)`.
 * A level that it has no method for goes to `error`.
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

const AS_GIVEN = { serializers: { err: (entry: unknown): unknown => entry } };

/** pino's stock serialiser would drop the entry's `cause`, and call its type `Object`. */
function withoutSerializer(logger: Logger): Logger {
  const child = read(logger, 'child');
  return read(logger, Symbol.for('pino.serializers')) && typeof child === 'function'
    ? child.call(logger, {}, AS_GIVEN)
    : logger;
}

/** Writes one entry, and returns what the logger returns. */
export function write(logger: Logger, level: Level, message: string, fields: object): unknown {
  const call = (target: Logger, ...args: [unknown, unknown?]): unknown =>
    (target[level] ?? target.error).apply(target, args);

  // winston drops a second argument if the message has a `%s` in it.
  if ('transports' in logger) return call(logger, { ...fields, message });
  if ('child' in logger) return call(withoutSerializer(logger), fields, message);
  if (!('groupEnd' in logger)) return call(logger, message, fields);
  // A console shows only two levels of an object, on many lines.
  const own = { level, time: new Date().toISOString(), msg: message };
  return call(logger, oneLine(JSON.stringify({ ...own, ...fields, ...own })));
}
