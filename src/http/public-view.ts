import { unannotatedMessage } from '../chain/annotate.ts';
import { isIssue } from '../fault/built-in.ts';
import type { Fault } from '../fault/fault.ts';
import { read, UNREADABLE } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { secretKeysOf } from '../fault/secret.ts';
import { fillPublic } from '../i18n/fill.ts';
import { type JsonObject, rewrite } from '../log/json.ts';
import { statusTitle } from '../receive/http/members.ts';
import { exceeds, type Json, LIMITS, type Limits } from '../receive/wire/format.ts';
import { Redactor } from '../redact/index.ts';
import { Writer } from '../wire/writer.ts';
import { withStatus } from './with-status.ts';

const PUBLIC_LIMITS: Limits = { ...LIMITS, depth: 32, string: 16_384, bytes: 65_536 };

function writer(): Writer {
  return new Writer({ limits: PUBLIC_LIMITS, stack: false });
}

/** A native error's message is not ours to show, and `UNEXPECTED` repeats one. */
function ownMessage(fault: Fault): string | undefined {
  return fault.name || fault.code === 'UNEXPECTED' ? undefined : unannotatedMessage(fault);
}

export function problemDetail(title: string, fault: Fault, redactor: Redactor): string {
  const { publicMessage, status = 500 } = fault.traits ?? {};
  if (publicMessage) return fillPublic(publicMessage, fault, redactor) || title;
  return (status < 500 && ownMessage(fault) && ownMessage(redactor.fault(fault))) || title;
}

/** A text that is redacted already, within the limits of a problem. */
export function publicText(text: string): string {
  return exceeds(text, PUBLIC_LIMITS.string) ? `${writer().value(text)}` : text;
}

export function publicEntries({ context, traits }: Fault): [string, unknown][] {
  return (traits?.public ?? [])
    .filter((key) => Object.hasOwn(context, key) && !secretKeysOf({ traits }).includes(key))
    .map((key): [string, unknown] => [key, read(context, key, UNREADABLE)])
    .filter(([, value]) => value !== undefined);
}

export function clientRedactor(): Redactor {
  return new Redactor('client', PUBLIC_LIMITS);
}

/** A fault without its cause and its private keys, which could use up a redactor's room. */
export function withoutPrivate(fault: Fault): Fault {
  return { ...fault, context: Object.fromEntries(publicEntries(fault)), cause: undefined };
}

/** A redactor that has read the whole source, any part of which the shown fault may quote, and the fault to give it. */
export function readForClient(shown: Fault, source: unknown): { redactor: Redactor; unsafe: Fault } {
  const redactor = clientRedactor();
  redactor.fault(carriedBy(source) ?? source);
  return { redactor, unsafe: redactor.renew() ? withoutPrivate(shown) : shown };
}

/** As in JSON, `undefined` is left out. A fault or an error shows no more than its own problem would. */
function reduced(object: JsonObject, redactor: Redactor): Json | undefined {
  if (object.$kind === 'undefined') return undefined;
  if (!('$fault' in object)) return object;
  const { $fault: _, ...members } = object;
  const fault = withStatus(members);
  const message = problemDetail(statusTitle(fault.traits?.status ?? 500), fault, redactor);
  // The context was JSON already.
  return { $fault: 1, code: fault.code, message, context: Object.fromEntries(publicEntries(fault)) as JsonObject };
}

/** The public keys of a redacted fault, with values in the wire format. Undefined if there are none. */
export function publicContext(fault: Fault, redactor: Redactor): JsonObject | undefined {
  const entries = publicEntries(fault);
  if (entries.length === 0) return undefined;
  // Written as a fault's context, so that public keys named `code`, `message` and `context` do not pass for a fault.
  const holder = Object.freeze({ code: '', message: '', context: Object.fromEntries(entries) });
  const written = writer().fault(holder).context;
  if (entries.every(([, value]) => typeof value !== 'object')) return written;

  // `reduced` gives back an object that is neither a fault nor `undefined`, and the writer has escaped keys that say so.
  const context = rewrite(written, (object) => reduced(object, redactor)) as JsonObject;
  // The marker at the end of a list that was cut is no issue. The message says how many there were.
  const { issues } = context;
  if (Array.isArray(issues) && isIssue(issues[0])) context.issues = issues.filter(isIssue);
  return context;
}
