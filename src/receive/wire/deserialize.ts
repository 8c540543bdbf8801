import { mayBeHidden, safeMessage } from '#policy';
import { describe } from '#reader';
import { adopt, type Excused, expectFault, isExpected } from '../../bridge/expect.ts';
import { MALFORMED, type Unexpected } from '../../fault/built-in.ts';
import type { AnyDefinition, Definition, DefinitionOf, Expected } from '../../fault/definition.ts';
import { type Fault, isFault } from '../../fault/fault.ts';
import { isError, read, safely } from '../../fault/inspect.ts';
import { restate } from '../../fault/origin.ts';
import { isRefinement } from '../../fault/schema.ts';
import { REDACTED, type Redacted, secretKeysOf } from '../../fault/secret.ts';
import type { Simplify } from '../../fault/spec.ts';
import { hasOnlyInferredTraits } from '../../thrown/stated.ts';
import { exceeds, LIMITS } from './format.ts';
import { Refusal, readValue, refuse } from './reader.ts';

type Gap = '' | '_' | '-';
type CredentialWord =
  | 'authorization'
  | 'jwt'
  | 'secret'
  | 'token'
  | `${'cookie' | 'credential' | `pass${Gap}${'word' | 'wd' | 'phrase'}`}${'' | 's'}`
  | `${'api' | 'access' | 'private' | 'secret' | 'signing' | 'encryption'}${Gap}key${'' | 's'}`;
type CredentialKey = `${string}${CredentialWord}` | 'auth' | 'pass' | 'pwd' | 'secrets';

/** A context as it comes back from the wire. If `Secret` is as wide as `string`, any key may be one. */
export type Redact<Context, Secret> = Simplify<{
  [Key in keyof Context]: Key extends Secret
    ? Redacted | (string extends Secret ? Context[Key] : never)
    : Context[Key] | (Lowercase<Key & string> extends CredentialKey ? Redacted : never);
}>;

/**
 * The fault union of `expected` as it is read from the wire: secret keys are `'[redacted]'`.
 * @example
 * type Received = Decoded<typeof orders>;
 */
export type Decoded<Known extends Expected> =
  DefinitionOf<Known> extends infer Each
    ? Each extends Definition<infer Code, infer Context, infer _Optional, infer _Public, infer Secret>
      ? Redact<Context, Secret> extends infer Shown extends object
        ? Fault<Code, Shown>
        : never
      : never
    : never;

/** What `body` returns, or `MALFORMED` with the reason why it gave up. */
export function orMalformed<Value>(body: () => Value): Value | Fault {
  try {
    return body();
  } catch (thrown) {
    return MALFORMED({ reason: safely(() => thrown instanceof Refusal && thrown.reason) || 'reading it threw' });
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text[0] === '\ufeff' ? text.slice(1) : text);
  } catch {
    // The engine's own message is left out, since it quotes the text, which may be private.
    return refuse('it is not valid JSON');
  }
}

/** JSON text as data, unless it is over the limit. Anything else is data already. */
export function asData(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  return exceeds(input, LIMITS.bytes) ? refuse(`it is over ${LIMITS.bytes} bytes`) : parseJson(input);
}

// pino's `type` is the name of the error's class. Others, as in `entity.too.large`, are the error's own.
const CLASS_NAME = /^([A-Z]\w*|\w*(Error|Exception))$/;

function foreignError(error: Record<string, unknown>): Fault {
  // pino has its own words for the name and the members, and writes the members twice.
  const { type, aggregateErrors, ...rest } = error;
  const { name = type, stack } = error;
  const isFromPino = typeof stack === 'string' && typeof type === 'string' && CLASS_NAME.test(type);
  if (!isFromPino) return describe(error, { nameless: true });
  const members = aggregateErrors ? { errors: aggregateErrors } : {};
  return describe({ ...rest, name, ...(name !== type && { type }), ...members }, { nameless: true });
}

function readFault(input: unknown): Fault {
  const data = asData(input);
  const fault = isError(data)
    ? describe(data)
    : readValue(data, LIMITS, read(data, '$fault') === undefined ? foreignError : undefined);
  return isFault(fault) ? fault : refuse('expected an object with a string "message"');
}

/** Gives a decoded fault the traits of its definition, or says why it does not fit. */
export function adoptDecoded(fault: Fault, definition: AnyDefinition, alsoExcused?: Excused): Fault | string {
  const secret = secretKeysOf(definition);
  const excused: Excused = (path, issue) => {
    if (alsoExcused?.(path)) return true;
    let value: unknown = fault.context;
    for (const [index, key] of path.entries()) {
      value = read(value, key);
      if (index === 0 && secret.includes(`${key}`)) return true;
      const isSecretName = mayBeHidden(key) || (index === 0 && secretKeysOf(fault).includes(`${key}`));
      // Under any name, the field of a native error may have been taken for a library's input.
      if ((isSecretName || fault.name) && value === REDACTED) return true;
    }
    // Under any other name only a text is redacted, which then no longer has its form.
    return typeof value === 'string' && value.includes(REDACTED) && (value !== REDACTED || isRefinement(issue));
  };
  const adopted = adopt(fault, definition, excused);
  if (typeof adopted === 'string' || !secret.length) return adopted;
  // The type says that they are redacted, whatever the sender did.
  const hidden = secret.filter((key) => key in adopted.context).map((key) => [key, REDACTED]);
  const context = Object.freeze({ ...adopted.context, ...Object.fromEntries(hidden) });
  return restate(adopted, { context, message: safeMessage(adopted) });
}

/** A decoded fault as one of `expected`, or as the cause of `UNEXPECTED`. */
export function expectDecoded(fault: Fault, expected: Expected | undefined): Fault {
  if (!isExpected(expected)) return fault;
  // One that a relay has wrapped already is not wrapped again at every hop.
  const isWrapper = fault.code === 'UNEXPECTED' && !fault.name && 'cause' in fault;
  if (isWrapper && hasOnlyInferredTraits(fault)) return fault;
  return expectFault(fault, expected, fault, (definition) => adoptDecoded(fault, definition));
}

/**
 * Reads a fault from what `serialize`, serialize-error or pino wrote, as an object or as JSON text. Junk gives
 * `MALFORMED`. With `expected`, the fault is one of those, or else `UNEXPECTED` with what was read as its `cause`.
 * @example
 * const fault = deserialize(message.body, [NOT_FOUND, CONFLICT]);
 */
export function deserialize<const Known extends Expected>(data: unknown, expected: Known): Decoded<Known> | Unexpected;
export function deserialize(data: unknown): Fault;
export function deserialize(data: unknown, expected?: Expected): Fault {
  return expectDecoded(
    orMalformed(() => readFault(data)),
    expected,
  );
}
