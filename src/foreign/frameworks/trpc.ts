import type { Issue } from '../../fault/built-in.ts';
import { isFault } from '../../fault/fault.ts';
import { fieldsOf } from '../../fault/fields.ts';
import { isError, read, safely } from '../../fault/inspect.ts';
import { carriedBy } from '../../fault/origin.ts';
import { isFromYup } from '../validators.ts';
import { isOfClass, pathKey, type Reading, readPath, repeats, standardIssues } from './reading.ts';

/** The status of each of tRPC's codes. Where two have the same, the first is the general one. */
export const TRPC_STATUSES: Readonly<Record<string, number>> = {
  BAD_REQUEST: 400,
  PARSE_ERROR: 400,
  UNAUTHORIZED: 401,
  PAYMENT_REQUIRED: 402,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_SUPPORTED: 405,
  TIMEOUT: 408,
  CONFLICT: 409,
  PRECONDITION_FAILED: 412,
  PAYLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  UNPROCESSABLE_CONTENT: 422,
  PRECONDITION_REQUIRED: 428,
  TOO_MANY_REQUESTS: 429,
  CLIENT_CLOSED_REQUEST: 499,
  INTERNAL_SERVER_ERROR: 500,
  NOT_IMPLEMENTED: 501,
  BAD_GATEWAY: 502,
  SERVICE_UNAVAILABLE: 503,
  GATEWAY_TIMEOUT: 504,
};

/** Those that the adapter has found to be instances, for a bundle in which the class has lost its name. */
export const knownTrpcErrors: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The server's error. What its client throws is a `TRPCClientError`, and speaks of an upstream. */
export function isTrpcError(error: unknown): boolean {
  return isOfClass(error, 'TRPCError') || (isError(error) && knownTrpcErrors.has(error));
}

/** tRPC passes on the error of each validator as it is. */
function inputIssues(refusal: unknown): Issue[] | undefined {
  const listed = standardIssues(read(refusal, 'issues') ?? readPath(refusal, 'arkErrors', 'issues'));
  if (listed) return listed;
  // Superstruct's error is its first issue.
  if (typeof read(refusal, 'failures') === 'function') return standardIssues([refusal]);
  // yup's too, with a path such as `items[0].name`.
  if (!isFromYup(fieldsOf(refusal))) return undefined;
  const path = (`${read(refusal, 'path') ?? ''}`.match(/[^.[\]"]+/g) ?? []).map(pathKey);
  return standardIssues([{ path, message: read(refusal, 'message') }]);
}

export function readTrpc(error: unknown): Reading | undefined {
  if (!isTrpcError(error)) return undefined;
  const code = `${read(error, 'code')}`;
  const cause = read(error, 'cause');
  return {
    status: TRPC_STATUSES[code],
    // Without a message of its own, the error takes that of its cause.
    message: repeats(error, cause) ? undefined : read(error, 'message'),
    issues: code === 'BAD_REQUEST' ? () => inputIssues(cause) : undefined,
  };
}

/** What was thrown, if tRPC only wrapped it: anything in a procedure or its middleware, or a fault in an input parser. */
export function insideTrpc(error: unknown): unknown {
  if (!isTrpcError(error)) return undefined;
  const cause = read(error, 'cause');
  if (!repeats(error, cause) || !isError(cause)) return undefined;
  // tRPC copies the fields of a thrown object, such as a bare fault, onto an error of its own.
  const copied = safely(() => ({ ...cause, message: cause.message }));
  const isCopiedFault = isFault(copied) && !carriedBy(cause) && !!copied.traits;
  const thrown = isCopiedFault ? copied : cause;

  const code = read(error, 'code');
  const isOurs = isCopiedFault || !!carriedBy(cause);
  return code === 'INTERNAL_SERVER_ERROR' || (code === 'BAD_REQUEST' && isOurs) ? thrown : undefined;
}
