// How a GraphQL field gets its value or fails, for `faultline/graphql` and for Nest's resolvers. It does not import graphql.

import { isThenable } from '../bridge/outcome.ts';
import { hasMethod, put, read, tagOf } from '../fault/inspect.ts';
import { isForGraphQLClient } from '../foreign/frameworks/graphql.ts';
import { readPath } from '../foreign/frameworks/reading.ts';
import { withoutWrappers } from '../foreign/servers.ts';
import { answer } from '../http/answer.ts';
import { opened, refuseFailures } from '../http/ok-value.ts';
import type { HandlerOptions } from '../http/options.ts';
import { handled, mapStream } from '../http/streams.ts';
import type { LogFunction } from '../log/loggers.ts';
import { acceptLanguageIn } from './language.ts';

/** The methods of a root value and `__resolveReference` lack an argument before these, and `__resolveType` has one after. */
export function contextAndInfo(args: readonly unknown[]): readonly unknown[] {
  return hasMethod(args.at(-1), 'toConfig') ? args.slice(-3, -1) : args.slice(-2);
}

function fieldOf(info: unknown): string | undefined {
  const name = read(info, 'fieldName');
  return typeof name === 'string' ? `${readPath(info, 'parentType', 'name')}.${name}` : undefined;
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
  const [context, info] = contextAndInfo(args);
  const exchange = { acceptLanguage: acceptLanguageIn(context), fields: { field: fieldOf(info) } };
  const { problem } = answer(thrown, exchange, options);

  // It has no `originalError`, for which Yoga would mask it, and no frames, which Apollo sends outside production.
  const error = new ErrorClass(problem.detail);
  put(error, 'stack', `${error.name}: ${problem.detail}`, false);
  put(error, 'extensions', { code: problem.code, problem });
  return error;
}

/**
 * A value for a field of this type, with the Results in its lists opened. `failed` gives what stands for an item that
 * fails. The keys of an object are left to the resolvers of its own fields, which may expect Results there.
 */
export function fieldValue(whole: unknown, fieldType: unknown, failed: (failure: unknown) => unknown): unknown {
  // graphql abandons the promises before an item that fails at once, and nobody would handle their rejections.
  let isAfterPromise = false;
  const itemValue = (item: unknown, type: unknown): unknown => {
    if (isThenable(item)) {
      isAfterPromise = true;
      return handled(Promise.resolve(item).then((late) => itemValue(late, type), failed));
    }
    try {
      return valueFor(opened('resolver', item), type);
    } catch (failure) {
      return isAfterPromise ? Promise.resolve(failed(failure)) : failed(failure);
    }
  };
  const valueFor = (value: unknown, type: unknown): unknown => {
    const inner = read(type, 'ofType');
    if (typeof value !== 'object' || value === null) return value;
    if (tagOf(type) === 'GraphQLNonNull') return valueFor(value, inner);
    // A scalar, such as JSON, goes out whole, or is quoted in graphql's complaint.
    if (hasMethod(type, 'parseValue')) refuseFailures(value);
    if (!inner) return value;
    const each = (item: unknown): unknown => itemValue(item, inner);
    // What has that method is an iterable.
    return hasMethod(value, Symbol.iterator) ? Array.from(value as Iterable<unknown>, each) : mapStream(value, each);
  };
  return valueFor(whole, fieldType);
}
