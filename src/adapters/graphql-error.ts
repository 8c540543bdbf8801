// How a GraphQL field fails, for `faultline/graphql` and for Nest's resolvers. It does not import graphql.
import { put, read } from '../fault/inspect.ts';
import { isForGraphQLClient } from '../foreign/frameworks/graphql.ts';
import { withoutWrappers } from '../foreign/servers.ts';
import { answer } from '../http/answer.ts';
import type { HandlerOptions } from '../http/options.ts';
import type { LogFunction } from '../log/loggers.ts';
import { acceptLanguageIn } from './language.ts';

function fieldOf(info: unknown): string | undefined {
  const name = read(info, 'fieldName');
  return typeof name === 'string' ? `${read(read(info, 'parentType'), 'name')}.${name}` : undefined;
}

/** The error to throw for a failure in a resolver that had these arguments. The client's `GraphQLError` stays. */
export function fieldError(
  failure: unknown,
  args: readonly unknown[],
  options: HandlerOptions<LogFunction> | undefined,
  ErrorClass: new (message: string) => Error,
): unknown {
  const thrown = withoutWrappers(failure);
  if (isForGraphQLClient(thrown)) return thrown;
  // The methods of a root value have no first argument for the source.
  const [context, info] = args.slice(-2);
  const exchange = { acceptLanguage: acceptLanguageIn(context), fields: { field: fieldOf(info) } };
  const { problem } = answer(thrown, exchange, options);

  // It has no `originalError`, for which Yoga would mask it, and no frames, which Apollo sends outside production.
  const error = new ErrorClass(problem.detail);
  put(error, 'stack', `${error.name}: ${problem.detail}`, false);
  put(error, 'extensions', { code: problem.code, problem });
  return error;
}
