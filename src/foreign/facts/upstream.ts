import { type Fields, fieldsOf, hasFields } from '../../fault/fields.ts';
import { replyOf } from '../clients.ts';
import { type FactReader, isBetween } from './fact.ts';

function httpStatusOf(error: Fields, name: string): unknown {
  // `fromResponse` and `fromProblem` keep a problem's members, of which `type` is always there.
  if (name === 'HttpError' && typeof error.type === 'string' && !(error instanceof Error)) return error.status;
  // An error that has been over the wire has only what was read from its reply.
  return replyOf(error)?.status ?? (!name || error instanceof Error ? undefined : fieldsOf(error.upstream).status);
}

/** The status with which another server answered, over HTTP, gRPC or SMTP. */
export const upstreamFacts: FactReader = (error, name) => {
  const { code, responseCode } = error;
  if (isBetween(code, 1, 16) && typeof error.details === 'string' && hasFields(error.metadata))
    return { upstream: { grpcStatus: code } };
  if (isBetween(responseCode, 400, 599) && typeof error.command === 'string') {
    const { response } = error;
    if (typeof response === 'string' && response.startsWith(`${responseCode}`))
      return { upstream: { smtpStatus: responseCode } };
  }
  // http-errors, and the body parsers that use it.
  if (typeof error.expose === 'boolean' && isBetween(error.status, 400, 599)) return { status: error.status };
  const status = httpStatusOf(error, name);
  return isBetween(status, 100, 599) ? { upstream: { status } } : undefined;
};
