import type { Fault, Level } from '../../fault/fault.ts';
import { fieldsOf } from '../../fault/fields.ts';
import { read, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { traitsOf } from '../../fault/traits.ts';
import { ASSERTION_KEYS, isAssertion } from '../../foreign/assertions.ts';
import { keysOfCause } from '../../foreign/inner.ts';
import type { Draft } from '../../stack/frame.ts';
import { safeLine } from '../text/safe.ts';
import { diffOf, inBrief, withoutOwnDiff } from './assertion.ts';
import type { Censor } from './censor.ts';
import { contextOf } from './context.ts';
import type { Report } from './report.ts';

const MAX_NAME = 200;

/** The parts of a fault as they were when first read. A hand-made one may have getters that change their minds. */
export function readOnce(fault: Fault): Fault {
  const [code, message, name] = [read(fault, 'code'), read(fault, 'message'), read(fault, 'name')];
  // The message about a value that is no error shows only its first level.
  const isAbridged = typeof message === 'string' && /^Non-error value: [[{](?:.*"\.{3}"|.{499})/.test(message);
  return {
    code: typeof code === 'string' ? code : 'UNEXPECTED',
    message: typeof message === 'string' ? message : UNREADABLE,
    context: isAbridged ? { value: read(fault, 'cause') } : fieldsOf(read(fault, 'context')),
    traits: traitsOf(fault),
    name: typeof name === 'string' ? name : '',
    cause: read(fault, 'cause'),
  };
}

/** The report of one fault, without its frames, causes and members. */
export function entryOf(
  level: Level,
  fault: Fault,
  hasMembers: boolean,
  withDiff: boolean,
  censor: Censor,
): Draft<Report> {
  const { code, name, context, traits = {} } = fault;
  const { title, explain, hint, docs } = traits;
  const asserts = isAssertion(fault);
  const mayCompare = asserts && !ASSERTION_KEYS.some((key) => read(context, key) === REDACTED);
  const compared = mayCompare ? diffOf(context, censor) : undefined;
  const diff = withDiff ? compared : undefined;
  const short = compared ? withoutOwnDiff(fault.message, context) : fault.message;
  // Node's own diff is not redacted by key, so where none is drawn, this one takes its place in the message.
  const message = compared && !diff && short !== fault.message ? `${short}:\n\n${inBrief(compared)}` : short;
  const elsewhere = [
    ...(diff ? ASSERTION_KEYS : asserts ? ['generatedMessage', 'diff'] : []),
    ...(hasMembers ? ['errors'] : []),
    ...keysOfCause(fault),
  ];

  const entry: Draft<Report> = {
    level,
    code: safeLine(code.slice(0, MAX_NAME)),
    message: censor.text(asserts ? censor.code(message) : message).trimEnd(),
    isRepeat: false,
    context: [],
    frames: [],
    members: [],
    omittedMembers: 0,
    omittedCauses: 0,
  };
  Object.assign(entry, contextOf(fault, elsewhere, censor));
  if (name) entry.name = safeLine(name.slice(0, MAX_NAME));
  if (title) entry.title = censor.line(title);
  if (explain) entry.explain = censor.text(explain, 4);
  if (hint) entry.hint = censor.text(hint, 4);
  if (docs) entry.docs = censor.line(docs);
  if (diff) entry.diff = diff;
  return entry;
}
