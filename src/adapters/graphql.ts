import { GraphQLError, type GraphQLResolveInfo } from 'graphql';
import type { AnyResult, OkOf, Outcome } from '../bridge/outcome.ts';
import { requireFunction } from '../fault/misuse.ts';
import { valueOfOk } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import type { LogFunction } from '../log/loggers.ts';
import { fieldError } from './graphql-field.ts';
import { guarded, type Resolver } from './graphql-resolver.ts';

/**
 * Wraps a resolver that returns a Result. An Err, or what is thrown, becomes a `GraphQLError` with `extensions.code` and
 * `extensions.problem`, and a 5xx is logged. A resolver that is not async stays so.
 * @example
 * const resolvers = { Query: { user: resolver((_, { id }: { id: string }) => findUser(id)) } };
 */
export function resolver<Source, Args, Context, Returned extends Outcome, Fn = LogFunction>(
  fn: (source: Source, args: Args, context: Context, info: GraphQLResolveInfo) => Returned,
  options?: HandlerOptions<Extract<Fn, LogFunction>>,
): (
  source: Source,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => [Returned] extends [AnyResult] ? OkOf<Returned> : OkOf<Returned> | Promise<OkOf<Returned>>;
export function resolver(fn: (...args: never) => unknown, options?: HandlerOptions<LogFunction>): unknown {
  requireFunction('resolver', fn, 'resolver((source, args) => ok(value))');
  // The public signature ties the arguments that graphql gives to those of `fn`.
  return guarded(fn as Resolver, {
    open: (returned) => valueOfOk('resolver', returned),
    errorFor: (failure, args) => fieldError(failure, args, options, GraphQLError),
  });
}
