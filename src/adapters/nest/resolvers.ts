// Nest runs no interceptor or filter for a field's resolver unless it is told to, and then only for some kinds.

import type { ModulesContainer } from '@nestjs/core';
import { err } from 'neverthrow';
import { isObservable, lastValueFrom } from 'rxjs';
import { isThenable } from '../../bridge/outcome.ts';
import { hasMethod, read } from '../../fault/inspect.ts';
import { readPath } from '../../foreign/frameworks/reading.ts';
import { isSurelyResult, opened } from '../../http/ok-value.ts';
import type { HandlerOptions } from '../../http/options.ts';
import { unforward } from '../forward.ts';
import { fieldError } from '../graphql-field.ts';
import { guarded, type Handling, type Resolver } from '../graphql-resolver.ts';
import { intercept } from '../own-reply.ts';

type ResolverMap = Record<string, Record<string, Resolver | { subscribe: Resolver }>>;

const ROOT_TYPES: readonly string[] = ['Query', 'Mutation', 'Subscription'];

/** Nest waits for an Observable, but cannot see one inside an Ok. Nor have its filters seen what that one throws. */
function observed(returned: unknown): unknown {
  if (isThenable(returned)) return Promise.resolve(returned).then(observed);
  const value = isSurelyResult(returned) && returned.isOk() && returned.value;
  return isObservable(value) ? lastValueFrom(value).catch(err) : returned;
}

function guard(resolve: Resolver, handling: Handling): Resolver {
  const resolver = guarded((...args) => observed(resolve(...args)), handling);
  // Nest reads how a resolver was put together, in order to add the middleware of a model's field.
  for (const key of Reflect.getMetadataKeys(resolve)) {
    const value: unknown = Reflect.getMetadata(key, resolve);
    const inner = read(value, 'resolve');
    // What Nest has composed a resolver from is a resolver.
    const copy =
      typeof inner === 'function' ? { ...Object(value), resolve: guard(inner as Resolver, handling) } : value;
    Reflect.defineMetadata(key, copy, resolver);
  }
  return resolver;
}

/** graphql sends the `extensions` of any error, so one with a code there is written for the client. */
function hasClientCode(thrown: unknown): boolean {
  const code = readPath(thrown, 'extensions', 'code');
  return thrown instanceof Error && code !== undefined && code !== 'INTERNAL_SERVER_ERROR';
}

function guardAll(map: ResolverMap, filtersFields: boolean, options: HandlerOptions): ResolverMap {
  for (const [type, fields] of Object.entries(map)) {
    for (const [name, field] of Object.entries(fields)) {
      const isFiltered = ROOT_TYPES.includes(type) || (filtersFields && name !== '__resolveType');
      const handling: Handling = {
        open: (returned) => opened('FaultlineModule', returned),
        errorFor: (failure, args) => fieldError(unforward(failure), args, options, Error),
        isAnswered: (thrown) => isFiltered || hasClientCode(thrown),
      };
      fields[name] =
        typeof field === 'function'
          ? guard(field, handling)
          : { ...field, subscribe: guard(field.subscribe, handling) };
    }
  }
  return map;
}

/**
 * Wraps each resolver as `@nestjs/graphql` hands it to its driver. The methods themselves stay as they are, for those
 * who call them. That package may not be installed, so its `ResolversExplorerService` is known by shape.
 */
export function guardResolvers(modules: ModulesContainer, options: HandlerOptions): void {
  for (const { providers } of modules.values()) {
    for (const { instance } of providers.values()) {
      // By its class, since a Proxy may answer to every name.
      const prototype: unknown = instance && Object.getPrototypeOf(instance);
      if (!instance || !hasMethod(prototype, 'getAllCtors') || !hasMethod(prototype, 'filterResolvers')) continue;
      const filtersFields = [readPath(instance, 'gqlOptions', 'fieldResolverEnhancers')].flat().includes('filters');
      // `explore` gives the resolvers by type and field.
      intercept(instance, 'explore', (call, args) => guardAll(call(args) as ResolverMap, filtersFields, options));
    }
  }
}
