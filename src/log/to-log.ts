import { fullMessage } from '../chain/full.ts';
import { read } from '../fault/inspect.ts';
import { secretsFilter } from '../redact/index.ts';
import { cutMarker } from '../wire/budget.ts';
import { deserialize } from '../wire/deserialize.ts';
import { exceeds, type Json, LIMITS, type SerializedFault } from '../wire/format.ts';
import { serializeWith } from '../wire/serialize.ts';
import { type JsonObject, rewrite } from './json.ts';
import { UNSAFE } from './unsafe.ts';

/** A fault in a log: the wire format with plain JSON values, and pino's `type`. `deserialize` reads it. */
export type LoggedFault = SerializedFault & {
  /** The name of a native error, or else the code. */
  type: string;
  /** Empty if there is none, as in pino's own entries. */
  stack: string;
};

export interface ToLogOptions {
  /** The most UTF-8 bytes of JSON text, from 4 KiB to 4 MiB. The default is 64 KiB. */
  readonly maxBytes?: number | undefined;
}

const LEAST_BYTES = 4096;

function plain(object: JsonObject): Json | undefined {
  // A log store gives each field one type, so a value must not turn into an object when it is undefined or NaN.
  if ('$kind' in object) return object.$kind === 'undefined' ? undefined : object.value;
  return '$fault' in object ? { type: `${object.name ?? object.code}`.slice(0, 100), ...object } : object;
}

/** What was serialised or logged before is read back, so that it is not described as a foreign object. */
function revive(value: unknown): unknown {
  if (read(value, '$fault') !== 1) return value;
  const fault = deserialize(value);
  return fault.code === read(value, 'code') ? fault : value;
}

/**
 * A fault or any thrown value, with its causes, as a mutable, redacted and bounded object for a log. Never throws.
 * @example
 * const logger = pino({ serializers: { err: toLog } });
 */
export function toLog(value: unknown, options?: ToLogOptions): LoggedFault {
  const most = Math.min(Math.max(options?.maxBytes || 65_536, LEAST_BYTES), LIMITS.bytes);
  const subject = revive(value);
  const filter = secretsFilter(subject);
  // `type` adds to what `serialize` has measured, so a full entry takes a second try.
  for (let bytes = most; bytes >= LEAST_BYTES / 4; bytes *= 0.75) {
    // No one string may crowd out the causes.
    const wire = serializeWith(subject, { limits: { bytes, string: most / 8 } }, filter);
    // `plain` gives a serialised fault its `type`, and takes nothing from it.
    const entry = rewrite(wire, plain) as LoggedFault;
    entry.stack ??= '';
    if (!exceeds(JSON.stringify(entry), most)) return entry;
  }
  const message = cutMarker(`over ${most} bytes`);
  return { type: 'UNEXPECTED', $fault: 1, code: 'UNEXPECTED', message, context: {}, stack: '' };
}

/** Other data for the same log line, redacted and bounded in the same way. */
export function toLogFields(fields: object): JsonObject {
  return toLog({ code: 'FIELDS', message: '', context: { ...fields } }).context;
}

/** Text that cannot start a new line, reorder one or steer a terminal. In JSON text its meaning is unchanged. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The messages of an entry's chain as one short line. */
export function headline(entry: LoggedFault): string {
  const whole = fullMessage(entry);
  return oneLine(whole.length > 1000 ? `${whole.slice(0, 1000).replace(/[\ud800-\udbff]$/, '')}…` : whole);
}
