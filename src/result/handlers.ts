// The types behind `match` and its relatives. Types only.
import type { ErrOf, OkOf, Outcome } from '../bridge/outcome.ts';
import type { AnyFault } from '../fault/fault.ts';

// Made once for a union and then indexed, which keeps the time to check many handlers linear.
type ByCode<Faults> = { [Each in Faults as CodeOf<Each> & string]: Each };
type Open<Faults> = Faults extends unknown ? (string extends CodeOf<Faults> ? Faults : never) : never;

/** The faults of a union that may have the code. */
export type WithCode<Faults, Code> =
  (ByCode<Faults> extends Record<Code & string, infer Found> ? Found : never) | Open<Faults>;

/** The faults of a union that handlers for `Codes` leave over. */
export type Without<Faults, Codes> = Faults extends { readonly code: Codes } ? never : Faults;

export type CodeOf<Faults> = Faults extends { readonly code: infer Code } ? Code : string;

export type FaultsIn<Input> = Input extends AnyFault ? Input : ErrOf<Input>;

type OkKey<Input> = Input extends Outcome ? 'ok' : never;

/** Shown by the compiler when handlers are missing. */
export interface MissingHandlerFor<Code> {
  readonly addHandlerFor: Code;
}

/** Shown by the compiler when a handler's key is no possible code. */
export interface NoSuchCode<Key> {
  readonly removeHandlerFor: Key;
}

type Missing<Faults, Keys, Also> =
  | Exclude<Also, Keys>
  | ('_' extends Keys ? never : string extends CodeOf<Faults> ? '_' : Exclude<CodeOf<Faults>, Keys>);

/** `unknown` if every key is a possible code. */
export type OnlyCodes<Faults, Keys, Also = never> = [Exclude<Keys, CodeOf<Faults> | Also>] extends [never]
  ? unknown
  : NoSuchCode<Exclude<Keys, CodeOf<Faults> | Also>>;

/** `unknown` if the keys are just what the input needs. */
export type Exhaustive<Input, Keys> = [Missing<FaultsIn<Input>, Keys, OkKey<Input>>] extends [never]
  ? OnlyCodes<FaultsIn<Input>, Keys, OkKey<Input> | '_'>
  : MissingHandlerFor<Missing<FaultsIn<Input>, Keys, OkKey<Input>>>;

// biome-ignore lint/suspicious/noConfusingVoidType: it is `unknown`, spelled so that it does not swallow a union.
type Anything = {} | null | undefined | void;

/** Gives each handler the type of its parameter. */
export type Handlers<Input, Keys extends PropertyKey, Wanted = unknown> = {
  readonly [Key in Keys]: (
    value: Key extends 'ok'
      ? OkOf<Input>
      : Key extends '_'
        ? Without<FaultsIn<Input>, Keys>
        : WithCode<FaultsIn<Input>, Key>,
  ) => NoInfer<Wanted> | Anything;
};

/** Always `never`. In a return type it lets the compiler see what is wanted there, so that literals are not widened. */
export type Wanting<Wanted> = [Wanted] extends [never] ? Wanted : never;

type ReturnOf<Handler> = Handler extends (value: never) => infer Value ? Value : never;

export type Returned<Given> = ReturnOf<Given[keyof Given]>;
