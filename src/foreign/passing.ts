// Whether one error, taken alone, is an abort, a timeout or a failure that may pass.

import { type Fields, fieldsOf } from '../fault/fields.ts';
import { isPassingStatus, type Nature } from '../thrown/platform.ts';
import { replyOf } from './clients.ts';
import { natureOfDatabaseError } from './databases/index.ts';
import { nameOf } from './name.ts';
import { natureOfCode, natureOfMessage, natureOfName } from './wording.ts';

type Rule = (error: Fields) => Nature | undefined;

const GRPC_STATUSES: { readonly [status: number]: Nature } = {
  1: 'abort', // CANCELLED
  4: 'timeout', // DEADLINE_EXCEEDED
  8: 'passing', // RESOURCE_EXHAUSTED
  10: 'passing', // ABORTED, by a conflict with another transaction
  14: 'disconnection', // UNAVAILABLE
};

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

/** In SMTP, unlike HTTP, a 4xx reply means "later", and a 5xx "never". */
const bySmtpReply: Rule = ({ responseCode, response }) => {
  if (typeof responseCode !== 'number' || typeof response !== 'string') return undefined;
  return response.startsWith(`${responseCode}`) && responseCode >= 400 && responseCode < 500 ? 'passing' : undefined;
};

const byProcess: Rule = ({ timedOut, isCanceled, killed, cmd, code }) => {
  // `child_process.exec` says only that it killed the command, as it does when the time is up.
  if (timedOut === true || (killed === true && code === null && typeof cmd === 'string')) return 'timeout';
  return isCanceled === true ? 'abort' : undefined;
};

const byCode: Rule = ({ code, message }) => {
  if (typeof code !== 'string') return undefined;
  // axios and superagent use this code for their own timeouts.
  return code === 'ECONNABORTED' && /timeout/i.test(`${message}`) ? 'timeout' : natureOfCode(code);
};

const RULES: readonly Rule[] = [
  byReply,
  (error) => (declared(error) === false ? 'lasting' : undefined),
  natureOfDatabaseError,
  byGrpcStatus,
  bySmtpReply,
  byProcess,
  byCode,
  (error) => natureOfName(nameOf(error) ?? ''),
  (error) => (declared(error) || isPassingStatus(error.statusCode ?? error.status) ? 'passing' : undefined),
  ({ message }) => natureOfMessage(message),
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
