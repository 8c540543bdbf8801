// An entry as one line, for what takes only text.

import type { Level } from '../fault/fault.ts';
import { oneLine } from './to-log.ts';

/** What `log` writes. The message is one line, and the fields are JSON data with the chain under `err`. */
export interface LogRecord {
  readonly level: Level;
  readonly message: string;
  readonly fields: object;
}

export function fieldsAsJson(fields: object): string {
  return oneLine(JSON.stringify(fields));
}

/** The whole entry as one line of JSON, for a console, which shows only two levels of an object and on many lines. */
export function jsonLine({ level, message, fields }: LogRecord): string {
  const own = { level, time: new Date().toISOString(), msg: message };
  return fieldsAsJson({ ...own, ...fields, ...own });
}

/** The entry for a logger that prints the level itself. A string that is the only argument is no format string. */
export function textLine({ message, fields }: LogRecord): string {
  return `${message} ${fieldsAsJson(fields)}`;
}
