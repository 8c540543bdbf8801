// Whether one error, taken alone, is an abort, a timeout or a failure that may pass.
import { isPassingStatus, replyOf } from './clients.ts';
import { type Fields, fieldsOf } from './fields.ts';

/** A timeout may pass too. `lasting` is a definite no, which the error's causes do not overrule. */
export type Nature = 'abort' | 'timeout' | 'passing' | 'lasting';

type Rule = (error: Fields) => Nature | undefined;
type Patterns = readonly (readonly [Nature, RegExp])[];

const CODES: Patterns = [
  ['abort', /^(ABORT_ERR|ABORTED|ERR_ABORTED|ERR_CANCELED|ECANCELED|UND_ERR_ABORT(ED)?)$/],
  ['timeout', /^(E|ERR_(\w+_)?|UND_ERR_\w+_|ESOCKET)?TIMED?_?OUT$/],
  ['passing', /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|HOST(UNREACH|DOWN)|NET(UNREACH|DOWN|RESET)|AI_AGAIN)$/],
  ['passing', /^E(AGAIN|BUSY|INTR|MFILE|NFILE|NOBUFS|NOLCK|TXTBSY)$/],
  ['passing', /^(UND_ERR_SOCKET|ERR_NETWORK|ERR_STREAM_PREMATURE_CLOSE|ERR_HTTP2_GOAWAY_SESSION)$/],
  // Bun's `fetch`.
  ['passing', /^Connection(Refused|Closed)$/],
];

// A name such as `OrderCancelledError` is about the business, so only a few words may come before `Cancelled`.
const NAMES: Patterns = [
  ['abort', /^(API)?(User|Request|Operation|Task)?(Abort(ed)?|Cancel(l?ed|l?ation)?)(Error|Exception)?$/],
  ['timeout', /(?<!Invalid|Session)Time(d?Out|out)(Error|Exception)?$/],
  ['passing', /^(MaxRetriesPerRequest|SocketClosedUnexpectedly|ClientOffline)Error$/],
];

// For the libraries that give an error neither a code nor a name. Each pattern is a message's start, so that a bug
// which merely mentions a timeout does not fit.
const MESSAGES: Patterns = [
  [
    'timeout',
    /^(the )?(client |opening )?(command|request|connect(ion)?|socket|network|handshake|operation|query( read)?)( has)? time(d out|out)($|[.:]| (after|at|of|for|while)\b)/i,
  ],
  ['timeout', /^timeout (of \d+ ?ms )?exceeded/i],
  ['passing', /^(socket hang up|stream has been aborted|Stream isn't writeable|Payload stream closed prematurely)/],
  ['passing', /^(Network c|C)onnection (is closed|closed|lost|terminated unexpectedly)($|[.:])/],
  // `fetch` in Chromium, Safari and Firefox.
  ['passing', /^(Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.)$/],
  // Redis.
  ['passing', /^(LOADING|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|BUSY) [A-Z]/],
];

const GRPC_STATUSES: { readonly [status: number]: Nature } = {
  1: 'abort', // CANCELLED
  4: 'timeout', // DEADLINE_EXCEEDED
  8: 'passing', // RESOURCE_EXHAUSTED
  10: 'passing', // ABORTED, by a conflict with another transaction
  14: 'passing', // UNAVAILABLE
};

function lookUp(patterns: Patterns, text: unknown): Nature | undefined {
  if (typeof text === 'string') for (const [nature, pattern] of patterns) if (pattern.test(text)) return nature;
  return undefined;
}

/** What an SDK says outright. */
function declared({ retryable, isRetryable, retriable, $retryable }: Fields): boolean | undefined {
  const said = retryable ?? isRetryable ?? retriable ?? ($retryable && true);
  return typeof said === 'boolean' ? said : undefined;
}

/** An upstream chooses the `code` and `message` that its SDK reports, so its status is asked first. */
const byReply: Rule = (error) => {
  const reply = replyOf(error);
  if (!reply) return undefined;
  // AWS throttles with a 400.
  const isThrottled = typeof error.name === 'string' && /Throttl|LimitExceeded$|ThroughputExceeded/.test(error.name);
  return (declared(error) ?? (isThrottled || isPassingStatus(reply.status))) ? 'passing' : 'lasting';
};

const byGrpcStatus: Rule = ({ code, metadata }) =>
  typeof code === 'number' && code >= 1 && code <= 16 && metadata ? (GRPC_STATUSES[code] ?? 'lasting') : undefined;

const byProcess: Rule = ({ timedOut, isCanceled, killed, cmd, code }) => {
  // `child_process.exec` says only that it killed the command, as it does when the time is up.
  if (timedOut === true || (killed === true && code === null && typeof cmd === 'string')) return 'timeout';
  return isCanceled === true ? 'abort' : undefined;
};

const byCode: Rule = ({ code, message }) =>
  // axios and superagent use this code for their own timeouts.
  code === 'ECONNABORTED' && /timeout/i.test(`${message}`) ? 'timeout' : lookUp(CODES, code);

/** What the message alone says, which is all that a bare error can. */
export const byMessage: Rule = ({ message }) => lookUp(MESSAGES, message);

const RULES: readonly Rule[] = [
  byReply,
  (error) => (declared(error) === false ? 'lasting' : undefined),
  byGrpcStatus,
  byProcess,
  byCode,
  ({ name }) => lookUp(NAMES, name),
  ({ constructor: Class }) => lookUp(NAMES, typeof Class === 'function' && Class.name),
  (error) => (declared(error) || isPassingStatus(error.statusCode ?? error.status) ? 'passing' : undefined),
  byMessage,
];

/** Undefined if the error does not say, and its cause may. */
export function natureOfLink(error: Fields): Nature | undefined {
  for (const rule of RULES) {
    const nature = rule(error);
    if (nature) return nature;
  }
  return undefined;
}

/** Why the signal that a client was given was aborted. Some clients report an abort whatever the reason. */
export function abortReasonOf({ config, options }: Fields): unknown {
  return fieldsOf(fieldsOf(config ?? options).signal).reason;
}
