import { GraphQLError, type GraphQLResolveInfo } from 'graphql';
import { type AnyResult, isThenable, type OkOf, type Outcome } from '../bridge/outcome.ts';
import { requireFunction } from '../fault/misuse.ts';
import { valueOfOk } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import type { LogFunction } from '../log/loggers.ts';
import { fieldError } from './graphql-error.ts';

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
  const settle = (result: unknown): unknown => valueOfOk('resolver', result);
  return function resolve(this: unknown, ...args: unknown[]): unknown {
    const fail = (failure: unknown): never => {
      throw fieldError(failure, args, options, GraphQLError);
    };
    try {
      const returned: unknown = Reflect.apply(fn, this, args);
      return isThenable(returned) ? Promise.resolve(returned).then(settle).catch(fail) : settle(returned);
    } catch (failure) {
      return fail(failure);
    }
  };
}
