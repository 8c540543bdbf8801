import { expectFault, isExpected } from '../../bridge/expect.ts';
import { ISSUES, type Unexpected } from '../../fault/built-in.ts';
import { definitionsIn } from '../../fault/catalog.ts';
import type { AnyDefinition, Expected } from '../../fault/definition.ts';
import { type Fault, isFault } from '../../fault/fault.ts';
import { derive, restate } from '../../fault/origin.ts';
import { isWait } from '../../thrown/retry-after.ts';
import { adoptDecoded, expectDecoded, orMalformed } from '../wire/deserialize.ts';
import { areIssues } from './issues.ts';
import { type Reading, readProblem } from './reading.ts';
import type { Received } from './received.ts';

/** The public keys, and the values among which to look for them. */
function publicSide({ values }: Reading, { code, traits }: AnyDefinition): [readonly string[], Reading['values']] {
  const keys = traits.public ?? [];
  if (code !== 'MULTIPLE' || keys.includes('errors')) return [keys, values];
  // The members of a MULTIPLE are private, but a server sends the public view of each in their place.
  const errors = Array.isArray(values.errors) ? values.errors.filter((member) => isFault(member)) : [];
  return [[...keys, 'errors'], { ...values, errors }];
}

function accept(reading: Reading, definition: AnyDefinition): Fault | string {
  const { fault, detail, type } = reading;
  const [keys, values] = publicSide(reading, definition);
  const publicPart = (context: object): Fault['context'] =>
    Object.freeze(Object.fromEntries(Object.entries(context).filter(([key]) => keys.includes(key))));
  const context = publicPart(values);
  if (definition.spec.context === ISSUES && !areIssues(context.issues)) return '"issues" is not a list of issues';

  if (type && type !== definition.traits.docs) {
    // The code was only made from the status, so the reply says nothing for a context that cannot be checked.
    const unchecked = definition.spec.context?.['~standard']
      ? undefined
      : keys.find((key) => !Object.hasOwn(context, key));
    if (unchecked) return `${fault.message} has no "${unchecked}"`;
  }

  const foreign = type ? { name: 'HttpError' } : {};
  const sent = { code: definition.code, message: detail ?? fault.message, context, cause: fault, ...foreign };
  const adopted = adoptDecoded(sent, definition, ([key]) => key !== undefined && !keys.includes(`${key}`));
  if (typeof adopted === 'string') return adopted;
  // Defaults of private keys are left out: the server's values may have been others.
  const shown = publicPart(adopted.context);
  // `retry` needs the header's wait, whether or not the definition has a key for it.
  const { retryAfter } = fault.context;
  const lacksWait = shown.retryAfter == null && isWait(retryAfter);
  return restate(adopted, { context: lacksWait ? Object.freeze({ ...shown, retryAfter }) : shown });
}

/** What was read as one of `expected`, or as the cause of `UNEXPECTED`. */
export function expectReading(reading: Reading, expected: Expected | undefined): Fault {
  const { fault, type } = reading;
  if (!isExpected(expected)) return fault;
  const [named, ...more] = definitionsIn(expected).filter(({ traits }) => type && traits.docs === type);
  const subject = named && !more.length ? derive(fault, { code: named.code }) : fault;
  return expectFault(subject, expected, fault, (definition) => accept(reading, definition));
}

/**
 * Reads an RFC 9457 problem from any server, as an object or as JSON text. Junk gives `MALFORMED`. With `expected`, the
 * fault is one of those, or else `UNEXPECTED`; either way its `cause` has all that was received.
 * @example
 * const fault = fromProblem(error.response.data, [NOT_FOUND, CONFLICT]);
 */
export function fromProblem<const Known extends Expected>(json: unknown, expected: Known): Received<Known> | Unexpected;
export function fromProblem(json: unknown): Fault;
export function fromProblem(json: unknown, expected?: Expected): Fault {
  const reading = orMalformed(() => readProblem(json));
  return 'fault' in reading ? expectReading(reading, expected) : expectDecoded(reading, expected);
}
