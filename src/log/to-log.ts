import { distinct } from '../chain/full.ts';
import { startOf } from '../fault/cut.ts';
import type { Fault, Traits } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { sayValue } from '../foreign/message.ts';
import { reasonInBody } from '../foreign/reasons.ts';
import { deserialize } from '../receive/wire/deserialize.ts';
import { LIMITS, type Limits, type SerializedFault } from '../receive/wire/format.ts';
import { type Redactor, recordRedactor } from '../redact/index.ts';
import { Writer } from '../wire/writer.ts';
import type { JsonObject } from './json.ts';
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
const LINE = 1000;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t' };

/* @__NO_SIDE_EFFECTS__ */
function limitsFor(maxBytes: number): Limits {
  const bytes = Math.floor(Math.min(Math.max(maxBytes, LEAST_BYTES), LIMITS.bytes));
  // No one string may crowd out the causes.
  return { ...LIMITS, bytes, string: Math.min(Math.floor(bytes / 8), LIMITS.string) };
}

const DEFAULT_LIMITS: Limits = /* @__PURE__ */ limitsFor(65_536);

/** What was serialised or logged before is read back, so that it is not described as a foreign object. */
function revive(value: unknown): unknown {
  if (read(value, '$fault') !== 1) return value;
  const fault = deserialize(value);
  return fault.code === read(value, 'code') ? fault : value;
}

/** One log entry about a failure. Whatever else goes into the entry loses the failure's secrets too. */
export class Entry {
  readonly err: LoggedFault;
  readonly #fault: Fault;
  readonly #redactor: Redactor;

  constructor(value: unknown, options?: ToLogOptions) {
    const limits = options?.maxBytes ? limitsFor(options.maxBytes) : DEFAULT_LIMITS;
    this.#redactor = recordRedactor(limits);
    this.#fault = this.#redactor.fault(revive(value));
    const wire = new Writer({ limits, stack: true, plain: true }).fault(this.#fault);
    wire.stack ??= '';
    // A plain writer gives each fault its `type`.
    this.err = wire as LoggedFault;
  }

  get traits(): Traits | undefined {
    return this.#fault.traits;
  }

  text(text: string): string {
    return this.#redactor.text(text);
  }

  fields(fields: object): JsonObject {
    this.#redactor.renew();
    // As a context, so that fields named `code`, `message` and `context` do not pass for a fault.
    const holder = Object.freeze({ code: 'FIELDS', message: '', context: this.#redactor.fields({ ...fields }) });
    return new Writer({ limits: DEFAULT_LIMITS, stack: true, plain: true }).fault(holder).context;
  }
}

/**
 * A fault or any thrown value, with its causes, as a mutable, redacted and bounded object for a log. Never throws.
 * @example
 * const logger = pino({ serializers: { err: toLog } });
 */
export function toLog(value: unknown, options?: ToLogOptions): LoggedFault {
  return new Entry(value, options).err;
}

/** Text that cannot start a new line, reorder one or steer a terminal. In JSON text its meaning is unchanged. */
export function oneLine(text: string): string {
  return text.replace(
    UNSAFE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Most HTTP clients say only which status came, so the server's own words are added. */
function withUpstreamReason(message: string, link: unknown): string {
  const body = read(read(read(link, 'context'), 'upstream'), 'body');
  const reason = read(link, 'name') && reasonInBody(body, true);
  return reason && !message.includes(`${reason}`) ? `${message}: ${reason}` : message;
}

function messagesOf(entry: LoggedFault): string[] {
  const messages: string[] = [];
  for (let link: unknown = entry; link !== undefined; link = read(link, 'cause')) {
    const message = read(link, 'message');
    if (typeof message === 'string') messages.push(withUpstreamReason(message, link));
    // A bare value that was thrown is the cause of its own fault, which has said what it is.
    else if (!messages.at(-1)?.includes('Non-error value: ')) messages.push(sayValue(link));
  }
  return messages;
}

/** The messages of an entry's chain as one short line. The longest are cut, so that the line reaches the last cause. */
export function headline(entry: LoggedFault): string {
  const said = distinct(messagesOf(entry));
  // Escaping makes a text longer, so it comes before the cut.
  const whole = oneLine(startOf(said.join(': '), LINE));
  if (whole.length <= LINE - 2) return whole;
  const messages = said.map((message) => oneLine(startOf(message, LINE + 1)));
  // Each message gets an equal share of what the shorter ones leave.
  let room = LINE;
  let share = LINE;
  for (const [index, { length }] of [...messages].sort((a, b) => a.length - b.length).entries()) {
    share = Math.floor(room / (messages.length - index)) - 2;
    if (length > share) break;
    room -= length + 2;
  }
  const cut = (message: string): string => `${startOf(message, share - 1).replace(/\\(?:u[\da-f]{0,3})?$/, '')}…`;
  return messages.map((message) => (message.length > share ? cut(message) : message)).join(': ');
}
