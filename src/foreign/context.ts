// An error's fields as a fault's context.
import { isPlain } from '../fault/fault.ts';
import { type Fields, fieldsOf } from '../fault/fields.ts';
import { isError, put, read, safely } from '../fault/inspect.ts';
import { ERROR_KEYS, ownFields } from '../thrown/own-fields.ts';
import { isWait } from '../thrown/retry-after.ts';
import { type Reply, replyOf, upstreamFor, waitAskedBy } from './clients.ts';
import { isEmpty } from './inner.ts';
import { errorsIn } from './message.ts';
import { issueListOf } from './validators.ts';

// A `toJSON` may itself hand its error to `serialize` or `toLog`.
let insideToJson = false;

/** The fields that an error chooses to show, if it has a `toJSON`. */
function chosenFields(error: Fields): Fields | undefined {
  const { toJSON, isAxiosError } = error;
  // That of axios leaves out the response, which is the part that says what went wrong.
  if (typeof toJSON !== 'function' || isAxiosError === true || insideToJson) return undefined;
  insideToJson = true;
  try {
    const json: unknown = toJSON.call(error);
    return isPlain(json) && fieldsOf(json).$fault !== 1 ? fieldsOf(json) : undefined;
  } finally {
    insideToJson = false;
  }
}

/** The program can still read the fields that `toJSON` leaves out. The exits write only those that hold nothing. */
function addLeftOut(error: Fields, context: Fields): void {
  for (const [key, value] of Object.entries(ownFields(error, ERROR_KEYS))) {
    const holdsNothing = value == null || isEmpty(value) || (Array.isArray(value) && value.length === 0);
    if (!Object.hasOwn(context, key)) put(context, key, value, holdsNothing);
  }
}

/** Zod 4 hides its issues. */
function addIssues({ issues }: Fields, context: Fields): void {
  if (issues && issueListOf({ issues })) put(context, 'issues', issues);
}

function addWait(reply: Reply, context: Fields): void {
  const wait = waitAskedBy(reply);
  if (wait !== undefined && !isWait(context.retryAfter)) put(context, 'retryAfter', wait);
}

/** The error's own fields, and those that its family hides. */
export function contextOf(error: Fields): Fields {
  const reply = safely(() => replyOf(error));
  // It goes first, since a client's other fields can fill a log entry.
  const context: Fields = reply ? { upstream: Object.freeze(upstreamFor(reply)) } : {};
  const chosen = safely(() => chosenFields(error));
  ownFields(chosen ?? error, ERROR_KEYS, context);
  if (chosen) safely(() => addLeftOut(error, context));

  const members = errorsIn(error);
  if (members && (!chosen || isError(read(members, 0)))) put(context, 'errors', members);
  safely(() => addIssues(error, context));
  if (reply) safely(() => addWait(reply, context));
  return context;
}
