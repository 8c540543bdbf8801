// What `catches` may be, and when it fits a context. Types only: foreign/claims.ts reads it.

type Class = abstract new (...args: never) => unknown;

/** What `&&` gives when its left side fails. */
type NoMatch = false | null | undefined | 0 | '';

type Claim<Context> = Class | { readonly [field: string]: unknown } | ((thrown: unknown) => Context | true | NoMatch);

/** The thrown values that a definition claims: a class, fields to compare, a function, or a list of these. */
export type Catches<Context = object> = Claim<Context> | readonly Claim<Context>[];

type NeedsContext = "The context has required keys, so 'catches' must be a function that returns it";
type WrongContext = "The function in 'catches' must return the context, or false";

type Bare<Input> = {} extends Input ? never : NeedsContext;

type Returning<Returned, Input> = Returned extends NoMatch
  ? never
  : Returned extends true
    ? Bare<Input>
    : Returned extends { then: unknown }
      ? "The function in 'catches' must not be async"
      : Returned extends Input
        ? never
        : WrongContext;

/** Why a `catches` cannot supply what its definition is called with, or `never` if it can. */
export type CatchesProblem<Given, Input> = Given extends undefined
  ? never
  : Given extends readonly (infer Each)[]
    ? CatchesProblem<Each, Input>
    : Given extends Class
      ? Bare<Input>
      : Given extends { readonly spec: unknown; readonly is: unknown }
        ? "A definition cannot stand in 'catches': use its 'spec.catches'"
        : Given extends (thrown: never) => infer Returned
          ? 0 extends 1 & Returned
            ? never
            : Returning<Returned, Input>
          : Bare<Input>;
