import type { Either, Left, Right } from 'fp-ts/lib/Either.js';
import type { Result } from 'neverthrow';
import { read } from '../fault/inspect.ts';
import type { Exhaustive, Handlers, OnlyCodes, Recoveries } from '../result/handlers.ts';
import { type HandlerTable, handlerFor, match } from '../result/match.ts';
import { fromEither } from './convert.ts';

// Not shared with `match`: a user's declaration file can only spell out a type that no second entry point imports.
type Returned<Given> = {
  [Key in keyof Given]: Given[Key] extends (value: never) => infer Value ? Value : never;
}[keyof Given];

type AnyEither = Either<unknown, unknown>;
type LeftOf<Each> = Each extends Left<infer Failure> ? Failure : never;
type RightOf<Each> = Each extends Right<infer Value> ? Value : never;

/**
 * `match` for an Either in a `pipe`: `ok` takes the Right, and every code of the Left needs a handler.
 * @example
 * pipe(either, matchLeft({ ok: (user) => user.name, NOT_FOUND: () => 'nobody' }));
 */
export function matchLeft<Failure, Value, Keys extends PropertyKey, Given>(
  handlers: Exhaustive<Result<Value, Failure>, Keys, Given> & Handlers<Result<Value, Failure>, Keys> & Given,
): (either: Either<Failure, Value>) => Returned<Given>;
export function matchLeft(handlers: HandlerTable): (either: AnyEither) => unknown {
  // The signature above has checked the handlers.
  return (either) => match(fromEither(either), handlers as never);
}

/**
 * `recover` for an Either in a `pipe`: each handler returns an Either, and its code leaves the type.
 * @example
 * pipe(either, recoverLeft({ NOT_FOUND: () => E.right(guest) }));
 */
export function recoverLeft<Failure, Value, Keys extends PropertyKey, Given>(
  handlers: OnlyCodes<Failure, Keys, Given> & Recoveries<Failure, Keys, { readonly _tag: 'Left' | 'Right' }> & Given,
): (
  either: Either<Failure, Value>,
) => Either<Exclude<Failure, { readonly code: Keys }> | LeftOf<Returned<Given>>, Value | RightOf<Returned<Given>>>;
export function recoverLeft(handlers: HandlerTable<AnyEither>): (either: AnyEither) => AnyEither {
  return (either) => {
    if (either._tag === 'Right') return either;
    const handler = handlerFor(handlers, read(either.left, 'code'));
    return handler ? handler(either.left) : either;
  };
}
