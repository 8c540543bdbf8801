import { TRPC_ERROR_CODES_BY_KEY, type TRPC_ERROR_CODE_KEY as TrpcCode } from '@trpc/server/rpc';
import { TRPC_STATUSES } from '../foreign/frameworks/trpc.ts';

/** For a status that tRPC has no code for, or had none in an early version, the one that is closest in meaning. */
const NEAREST: Readonly<Record<number, TrpcCode>> = {
  402: 'FORBIDDEN',
  407: 'UNAUTHORIZED',
  410: 'NOT_FOUND',
  414: 'PAYLOAD_TOO_LARGE',
  423: 'CONFLICT',
  428: 'PRECONDITION_FAILED',
  431: 'PAYLOAD_TOO_LARGE',
  451: 'FORBIDDEN',
};

function isInstalled(code: string): code is TrpcCode {
  return Object.hasOwn(TRPC_ERROR_CODES_BY_KEY, code);
}

/** The code for a status. `own` is kept if it has that status, as `PARSE_ERROR` has 400. */
export function trpcCodeFor(status: number, own = ''): TrpcCode {
  const exact = [own, ...Object.keys(TRPC_STATUSES)].filter(isInstalled).find((code) => TRPC_STATUSES[code] === status);
  return exact ?? NEAREST[status] ?? (status < 500 ? 'BAD_REQUEST' : 'INTERNAL_SERVER_ERROR');
}
