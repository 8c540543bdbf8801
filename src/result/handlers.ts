// The types behind `match` and its relatives. Types only.
import type { ErrOf, OkOf, Outcome } from '../bridge/outcome.ts';
import type { CodeOf, Open, WithCode } from './by-code.ts';
import type { Anything, OrIfGeneric } from './generic.ts';

type FaultsIn<Input> = Input extends Outcome ? ErrOf<Input> : Input;

// For a fault it is `FaultsIn`. It is written so that the compiler sees that a generic `Input` stays an `Input`.
type BareFaults<Input> = Input extends Outcome ? Input & ErrOf<Input> : Input;

type OkKey<Input> = Input extends Outcome ? 'ok' : never;

/** Shown by the compiler when handlers are missing. */
export interface MissingHandlerFor<Code> {
  readonly addHandlerFor: Code;
}

/** Shown by the compiler when a handler's key is no possible code. */
export interface NoSuchCode<Key> {
  readonly correctOrRemoveHandlerFor: Key;
}

/** Shown by the compiler when a handler's key is a catalog's key, and the code has a prefix. */
export interface KeyNeedsPrefix<Code> {
  readonly renameHandlerTo: Code;
}

/** Marks a handler from `on`, whose code need not be a possible one. The key is never there at run time. */
export type Shared = { readonly '~shared'?: true };

// `symbol` is among the keys only where they stand at their bound, as in `Parameters<typeof recover>`.
type Unshared<Keys, Given> = symbol extends Keys
  ? never
  : Keys extends keyof Given
    ? '~shared' extends keyof Given[Keys]
      ? never
      : Keys
    : never;

type Unhandled<Faults, Keys> = '_' extends Keys
  ? never
  : [Exclude<CodeOf<Faults>, Keys>] extends [never]
    ? never
    : [Open<Faults>] extends [never]
      ? Exclude<CodeOf<Faults>, Keys>
      : '_';

type RefuseKeys<Strays, Faults, Keys> = [Strays] extends [never]
  ? unknown
  : Refusal<Strays, Extract<Exclude<CodeOf<Faults>, Keys>, `${string}${Strays & (string | number)}`>>;
type Refusal<Strays, Meant> = [Meant] extends [never] ? NoSuchCode<Strays> : KeyNeedsPrefix<Meant>;

// Neither depends on the handlers' own types, so the compiler works them out once for a call.
type Missing<Input, Keys> = Exclude<OkKey<Input>, Keys> | Unhandled<FaultsIn<Input>, Keys>;
type Surplus<Input, Keys> = Keys extends CodeOf<FaultsIn<Input>> | OkKey<Input> | '_' ? never : Keys;

/** The compiler prints a union under the name of the alias that made it, unless it is taken apart. */
type SpelledOut<Codes> = Codes extends unknown ? Codes : never;

/** The keys that an input needs, one member of it at a time. The compiler can work this out from a bound. */
type Needed<Input, Keys> = Input extends unknown
  ? OkKey<Input> | ('_' extends Keys ? '_' : CodeOf<FaultsIn<Input>> & PropertyKey)
  : never;

/** `unknown` if every key is a possible code. */
export type OnlyCodes<Faults, Keys, Given> = OrIfGeneric<
  RefuseKeys<Unshared<Exclude<Keys, CodeOf<Faults>>, Given>, Faults, Keys>,
  { fallback: unknown }
>;

/** `unknown` if the keys are just what the input needs. */
export type Exhaustive<Input, Keys, Given> = OrIfGeneric<
  [Missing<Input, Keys>] extends [never]
    ? RefuseKeys<Unshared<Surplus<Input, Keys>, Given>, FaultsIn<Input>, Keys>
    : MissingHandlerFor<SpelledOut<Missing<Input, Keys>>>,
  { fallback: Record<Needed<Input, Keys>, unknown> }
>;

/** Gives each handler the type of its parameter. */
export type Handlers<Input, Keys extends PropertyKey, Wanted = unknown> = {
  readonly [Key in Keys]: (
    value: Key extends 'ok'
      ? OkOf<Input>
      : Key extends '_'
        ? Exclude<'ok' extends Keys ? FaultsIn<Input> : BareFaults<Input>, { readonly code: Keys }>
        : WithCode<FaultsIn<Input>, Key>,
  ) => NoInfer<Wanted> | Anything;
};

/** The same for `recover`, whose handlers must return `Made`. */
export type Recoveries<Faults, Keys extends PropertyKey, Made> = {
  readonly [Key in Keys]: (fault: WithCode<Faults, Key>) => Made;
};

/** Always `never`. In a return type it has the compiler infer what is wanted there, so literals are not widened. */
export type InferWanted<Wanted> = [Wanted] extends [never] ? Wanted : never;

type ReturnOf<Handler> = Handler extends (value: never) => infer Value ? Value : never;

/** The union of what the handlers return. */
export type Returned<Given> = ReturnOf<Given[keyof Given]>;
