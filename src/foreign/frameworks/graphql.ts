import { read } from '../../fault/inspect.ts';
import { type Reading, readPath, repeats } from './reading.ts';

/** The codes that Apollo Server and Yoga give their own errors, and those that their manuals suggest. */
const STATUSES: Readonly<Record<string, number>> = {
  BAD_REQUEST: 400,
  BAD_USER_INPUT: 400,
  GRAPHQL_PARSE_FAILED: 400,
  GRAPHQL_VALIDATION_FAILED: 400,
  OPERATION_RESOLUTION_FAILURE: 400,
  UNAUTHENTICATED: 401,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
};

/** By its tag, which subclasses and every copy of graphql share. */
export function isGraphQLError(error: unknown): boolean {
  return read(error, Symbol.toStringTag) === 'GraphQLError';
}

/** One with neither a status nor a known code has no status: graphql reports a server's own mistakes in this way too. */
export function readGraphQL(error: unknown): Reading | undefined {
  if (!isGraphQLError(error)) return undefined;
  const code = readPath(error, 'extensions', 'code');
  return {
    status: readPath(error, 'extensions', 'http', 'status') ?? STATUSES[`${code}`],
    message: repeats(error, read(error, 'originalError')) ? undefined : read(error, 'message'),
    headers: readPath(error, 'extensions', 'http', 'headers'),
  };
}

/** Whether it is written for the client, as a `GraphQLError` is unless it says that the server is at fault. */
export function isForGraphQLClient(error: unknown): boolean {
  const reading = readGraphQL(error);
  return (
    !!reading && !(Number(reading.status) >= 500) && readPath(error, 'extensions', 'code') !== 'INTERNAL_SERVER_ERROR'
  );
}

/** What a resolver threw, if graphql only wrapped it to add the field's path. */
export function insideGraphQL(error: unknown): unknown {
  const original = read(error, 'originalError');
  if (!isGraphQLError(error) || !repeats(error, original)) return undefined;
  // A code that the original does not have was given on purpose.
  const code = readPath(error, 'extensions', 'code');
  return code === readPath(original, 'extensions', 'code') ? original : undefined;
}
