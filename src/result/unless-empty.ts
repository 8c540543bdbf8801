// The calls whose type can be wrong are marked on what they return. A deprecated overload would mark the call itself,
// but the compiler infers nothing through an overloaded function that is passed by name, as in `result.andThen(all)`.
import type { ResultAsync } from 'neverthrow';

/**
 * What `all` and `collect` give for a list of async inputs without options: a `ResultAsync`, or a plain Result if the
 * list is empty. It is safe to `await` or `yield*`. To chain on it, call `allAsync` or `collectAsync` instead.
 * @example
 * const users = await all(ids.map(findUser));
 */
export interface AsyncUnlessEmpty<Value, Failure> extends ResultAsync<Value, Failure> {
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  then: ResultAsync<Value, Failure>['then'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  map: ResultAsync<Value, Failure>['map'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  mapErr: ResultAsync<Value, Failure>['mapErr'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  andThen: ResultAsync<Value, Failure>['andThen'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  orElse: ResultAsync<Value, Failure>['orElse'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  match: ResultAsync<Value, Failure>['match'];
  /** @deprecated Use `allAsync` or `collectAsync`: an empty list gives a plain Result here. */
  unwrapOr: ResultAsync<Value, Failure>['unwrapOr'];
}

/**
 * What `partition` gives for a list of async inputs without options: a promise, or the two lists themselves if the list
 * is empty. It is safe to `await`. To chain on it, call `partitionAsync` instead.
 * @example
 * const [sent, failed] = await partition(users.map(notify));
 */
export interface PromiseUnlessEmpty<Value> extends Promise<Value> {
  /** @deprecated Use `partitionAsync`: an empty list gives no promise here. */
  then: Promise<Value>['then'];
  /** @deprecated Use `partitionAsync`: an empty list gives no promise here. */
  catch: Promise<Value>['catch'];
  /** @deprecated Use `partitionAsync`: an empty list gives no promise here. */
  finally: Promise<Value>['finally'];
}
