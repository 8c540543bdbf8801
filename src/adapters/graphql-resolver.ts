// What is put around each kind of GraphQL resolver: of a field, of a subscription, and of federation's entities.

import { isThenable } from '../bridge/outcome.ts';
import { hasMethod, read, tagOf } from '../fault/inspect.ts';
import { readPath } from '../foreign/frameworks/reading.ts';
import { isSurelyResult, opened } from '../http/ok-value.ts';
import { handled, mapStream, overriding } from '../http/streams.ts';
import { contextAndInfo, fieldValue } from './graphql-field.ts';

export type Resolver = (this: unknown, ...args: unknown[]) => unknown;

export interface Handling {
  /** The value for what a resolver returned. Throws its failure. */
  readonly open: (returned: unknown) => unknown;
  readonly errorFor: (failure: unknown, args: readonly unknown[]) => unknown;
  /** Whether what the resolver throws has had its answer already. */
  readonly isAnswered?: (thrown: unknown) => boolean;
}

function call(target: unknown, method: string, ...args: unknown[]): unknown {
  const fn = read(target, method);
  return typeof fn === 'function' ? fn.apply(target, args) : fn;
}

const openIfResult = (value: unknown): unknown => opened('resolver', value);

const openedFields: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/**
 * An event may be a Result. It is opened behind the field's `resolve`, which may expect it, and where an Err fails one
 * event and not the subscription. graphql has no hook there, so this takes the place of `resolve` in the schema.
 */
function openBehindResolve(field: object, resolve: Resolver, handling: Handling): void {
  if (openedFields.has(field)) return;
  openedFields.add(field);
  const resolveEvent: Resolver = (event, ...rest) => {
    const value = resolve(event, ...rest);
    // A resolver that looks for a key of the payload, as the default one does, finds nothing in a Result.
    if (value !== undefined || !isSurelyResult(event)) return value;
    return event.isErr() ? event : resolve(event.value, ...rest);
  };
  Reflect.set(field, 'resolve', guarded(resolveEvent, handling));
}

/** The payload for a field with no `resolve`. The server's own resolver reads it by any key, and fails on an Error. */
function payloadOf(event: unknown, name: string, args: unknown[], handling: Handling): unknown {
  if (isSurelyResult(event) && event.isErr()) {
    const error = handling.errorFor(event.error, args);
    return new Proxy({}, { get: (_, key) => (key === 'then' || typeof key === 'symbol' ? undefined : error) });
  }
  const payload = isSurelyResult(event) && event.isOk() ? event.value : event;
  const member = read(payload, name);
  if (Object(member) !== member) return payload;
  const resolve = guarded((...given) => call(payload, name, ...given), handling);
  if (typeof member === 'function') return overriding(Object(payload), { [name]: resolve });
  try {
    const value = resolve(...args);
    if (value instanceof Promise) handled(value);
    return value === member ? payload : overriding(Object(payload), { [name]: value });
  } catch (error) {
    return overriding(Object(payload), { [name]: error });
  }
}

/** What gives each event to graphql. */
function eventOpener(args: unknown[], { errorFor }: Handling): (event: unknown) => unknown {
  const [, info] = contextAndInfo(args);
  const name = `${read(info, 'fieldName')}`;
  const field = read(call(read(info, 'parentType'), 'getFields'), name);
  const resolve = read(field, 'resolve');
  const handling: Handling = { open: openIfResult, errorFor, isAnswered: () => true };
  if (typeof resolve !== 'function') return (event) => payloadOf(event, name, args, handling);
  // A field's `resolve` is a resolver.
  openBehindResolve(Object(field), resolve as Resolver, handling);
  return (event) => event;
}

function isEventSource(value: unknown, info: unknown): boolean {
  const isSubscription = readPath(info, 'operation', 'operation') === 'subscription' && !readPath(info, 'path', 'prev');
  return isSubscription && hasMethod(value, Symbol.asyncIterator);
}

/** graphql ignores an Err that a source of events returns, and servers send the message of what it throws. */
function eventsOf(source: unknown, args: unknown[], handling: Handling): unknown {
  const errorFor = (failure: unknown): unknown => handling.errorFor(failure, args);
  const open = eventOpener(args, handling);
  const each = (event: unknown, isLast: boolean): unknown => {
    if (isLast && isSurelyResult(event) && event.isErr()) throw errorFor(event.error);
    return isLast ? event : open(event);
  };
  // An abort is how a source ends when its client has left.
  return mapStream(source, each, (thrown) => (read(thrown, 'name') === 'AbortError' ? thrown : errorFor(thrown)));
}

/** Federation resolves all entities in one loop, which a throw would end. */
function failEntity(error: unknown, reference: unknown, info: unknown): unknown {
  const type = call(read(info, 'schema'), 'getType', read(reference, '__typename'));
  // It would ask for the type of an error that stands for an interface. Elsewhere a value is safer than a rejection,
  // which nobody handles if the loop does end.
  return tagOf(type) === 'GraphQLInterfaceType' ? Promise.reject(error) : error;
}

/** A resolver that gives values and errors in place of Results. One that is not async stays so. */
export function guarded(fn: Resolver, handling: Handling): Resolver {
  return function resolve(...args): unknown {
    const [, info] = contextAndInfo(args);
    const isEntity = read(info, 'fieldName') === '_entities' && args.length === 3;
    const errorFor = (failure: unknown): unknown => handling.errorFor(failure, args);
    const fail = (error: unknown): unknown => {
      if (isEntity) return failEntity(error, args[0], info);
      throw error;
    };
    const onFailure = (failure: unknown): unknown => fail(errorFor(failure));
    const onThrown = (thrown: unknown): unknown => (handling.isAnswered?.(thrown) ? fail(thrown) : onFailure(thrown));

    const settle = (returned: unknown, open = handling.open): unknown => {
      try {
        const value = open(returned);
        // graphql would wait for a promise in an Ok, and take a Result from it for data.
        if (isThenable(value)) return Promise.resolve(value).then((late) => settle(late, openIfResult), onFailure);
        if (isEntity) return value;
        if (isEventSource(value, info)) return eventsOf(value, args, handling);
        return fieldValue(value, read(info, 'returnType'), errorFor);
      } catch (failure) {
        return onFailure(failure);
      }
    };

    let returned: unknown;
    try {
      returned = fn.apply(this, args);
    } catch (thrown) {
      return onThrown(thrown);
    }
    return isThenable(returned) ? Promise.resolve(returned).then(settle, onThrown) : settle(returned);
  };
}
