// A problem from any server, as a fault with no definition.

import { reasonInProblem } from '#reader';
import { type Fault, isPlain, type Traits } from '../../fault/fault.ts';
import { fieldsOf, hasFields } from '../../fault/fields.ts';
import { safely } from '../../fault/inspect.ts';
import { isPassingStatus } from '../../thrown/platform.ts';
import { isWait } from '../../thrown/retry-after.ts';
import { asData } from '../wire/deserialize.ts';
import { LIMITS } from '../wire/format.ts';
import { readValue, refuse } from '../wire/reader.ts';
import { BLANK, statusCode } from './members.ts';
import { STATUS_TITLES } from './titles.ts';

type Data = Record<string, unknown>;

/** What the response itself says. It outranks the body. */
export interface Envelope {
  readonly status?: number;
  readonly url?: string;
  readonly retryAfter?: number | undefined;
  /** The server's words, from a body that is no problem. */
  readonly reason?: string | undefined;
}

export interface Reading {
  /** Everything that was received. Its status is in its context, so that it cannot become a response's own. */
  readonly fault: Fault;
  /** The extensions, and over them the problem's `context`: where a definition's public keys are looked for. */
  readonly values: Data;
  readonly detail: string | undefined;
  /** Set if the problem has no code, and so is known by this alone. */
  readonly type: string | undefined;
}

const RETRYABLE: Traits = /* @__PURE__ */ Object.freeze({ retryable: true });

/** RFC 9457: a member of the wrong type is ignored. */
function text(member: unknown): string | undefined {
  return (typeof member === 'string' && member) || undefined;
}

function isStatus(member: unknown): member is number {
  return typeof member === 'number' && /^[1-5]\d\d$/.test(`${member}`);
}

function resolved(reference: string | undefined, base: string | undefined): string | undefined {
  return reference && base && !/^[a-z][\w+.-]*:/i.test(reference)
    ? safely(() => new URL(reference, base).href, reference)
    : reference;
}

function defined(data: Data): Data {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
}

/** Throws a `Refusal` for what is no problem, or is over the wire's limits. */
export function readProblem(input: unknown, envelope: Envelope = {}): Reading {
  const data = asData(input);
  if (typeof data !== 'object' || !isPlain(data)) refuse('a problem is a JSON object');

  const { type, title, status, detail, instance, ...extensions }: Data = fieldsOf(data);
  const code = text(extensions.code);
  const hasContext = typeof extensions.context === 'object' && isPlain(extensions.context);
  const context: Data = hasContext ? fieldsOf(readValue(extensions.context, LIMITS)) : {};
  if (code) delete extensions.code;
  if (hasContext) delete extensions.context;
  // FastAPI and others put a list of issues there.
  if (hasFields(detail) && Object.keys(detail).length > 0) extensions.detail = detail;
  const values: Data = { ...defined({ retryAfter: envelope.retryAfter }), ...extensions, ...context };

  const number = envelope.status ?? (isStatus(status) ? status : undefined);
  const members = {
    type: resolved(text(type), envelope.url) ?? BLANK,
    title: text(title),
    status: number,
    instance: resolved(text(instance), envelope.url),
  };
  // A context key with the name of a member is kept apart from it.
  const clashes = Object.entries(context).filter(([key]) => Object.hasOwn(members, key));
  const wait = isWait(values.retryAfter) ? {} : defined({ retryAfter: envelope.retryAfter });
  const others = Object.entries({ ...values, ...wait }).filter(([key]) => !Object.hasOwn(members, key));
  const apart = clashes.length ? { context: Object.fromEntries(clashes) } : {};

  const said = text(detail) ?? members.title;
  const phrase = STATUS_TITLES[number ?? 0];
  const heading = `HTTP ${number ?? 'error'}${phrase ? ` ${phrase}` : ''}`;
  const headed = said && said !== phrase ? `${heading}: ${said}` : heading;
  const message = code && code !== 'UNEXPECTED' && said && said !== phrase ? said : headed;
  const reason = envelope.reason ?? reasonInProblem({ detail, errors: extensions.errors });
  const fault: Fault = Object.freeze({
    code: code ?? (number ? statusCode(number) : 'UNEXPECTED'),
    message: reason && reason !== phrase ? `${message}: ${reason}` : message,
    context: Object.freeze({ ...defined(members), ...Object.fromEntries(others), ...apart }),
    // A name marks the message as another's, which no client of ours is shown.
    name: 'HttpError',
    ...(isPassingStatus(number) && { traits: RETRYABLE }),
  });
  return { fault, values, detail: said, type: code ? undefined : members.type };
}
