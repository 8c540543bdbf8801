// An entry as one line, for what takes only text.

import type { Level } from '../fault/fault.ts';
import { oneLine } from './to-log.ts';

/** What `log` writes. The message is one line, and the fields are JSON data with the chain under `err`. */
export interface Entry {
  readonly level: Level;
  readonly message: string;
  readonly fields: object;
}

/** The whole entry as one line of JSON, for a console, which shows only two levels of an object and on many lines. */
export function jsonLine({ level, message, fields }: Entry): string {
  const own = { level, time: new Date().toISOString(), msg: message };
  return oneLine(JSON.stringify({ ...own, ...fields, ...own }));
}

/** The same for a logger that prints the level itself. A string that is the only argument is no format string. */
export function textLine({ message, fields }: Entry): string {
  return `${message} ${oneLine(JSON.stringify(fields))}`;
}
