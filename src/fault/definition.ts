import type { Catches } from './catches.ts';
import type { Fault, Traits } from './fault.ts';
import type { Schema, Shape } from './schema.ts';
import type { Checked, Defined, Hint, Parent, Simplify } from './spec.ts';
import type { Callee } from './trace.ts';

/** The second argument of a definition. */
export interface FaultOptions {
  readonly cause?: unknown;
  /** Replaces the definition's message. It is not a template. */
  readonly message?: string | undefined;
  /**
   * Adds a stack and a timestamp. With `true` the stack starts at the caller, and with a function at that function's
   * caller. An error made earlier lends its stack.
   */
  readonly trace?: boolean | Callee | { readonly stack?: string | undefined } | undefined;
}

/** The long form of what `defineFault` takes. */
export interface Spec extends Traits {
  readonly message: string | ((context: never) => string);
  readonly context?: Shape<object> | Schema<object> | undefined;
  readonly defaults?: object | undefined;
  readonly trace?: boolean | undefined;
  /**
   * The errors of other code that become this fault wherever it is expected: a class, an object of fields to compare,
   * a function that returns `true` or the context, or a list of these.
   * @example
   * defineFault('EMAIL_TAKEN', { message: 'That address is taken', catches: { code: '23505' } });
   */
  readonly catches?: Catches | undefined;
}

/** What every definition has, whatever its code and context. */
export interface AnyDefinition {
  (...args: never): Fault<string, object>;
  readonly code: string;
  readonly traits: Traits;
  /** What the definition was made from, inherited parts included. */
  readonly spec: Spec;
  /** The names in the message template, in order. */
  readonly placeholders: readonly string[];
  is(value: unknown): boolean;
}

type NoContext = 'This fault has no context keys. A cause goes in the second argument: CODE({}, { cause })';

// A bare `{}` would take anything, such as an error that was meant to be the cause.
export type Input<Context, Optional> = [Optional] extends [never]
  ? Context extends unknown
    ? [keyof Context] extends [never]
      ? Record<string, NoContext>
      : Context
    : never
  : Context extends unknown
    ? Simplify<Omit<Context, Optional & string> & { [Key in Optional & keyof Context]?: Context[Key] | undefined }>
    : never;

/**
 * A function that makes the faults of one code. The last three parameters are context keys: those with a default,
 * the public ones and the secret ones.
 * @example
 * const NOT_FOUND: Definition<'NOT_FOUND', { id: unknown }> = defineFault('NOT_FOUND', 'No user {id}');
 */
export interface Definition<
  Code extends string,
  Context extends object = {},
  Optional = never,
  Public = never,
  Secret = never,
> extends Pick<AnyDefinition, 'spec' | 'placeholders'> {
  (
    // The compiler quotes this name when the context is left out. An overload could say more, but not be called in a union.
    ...contextAndOptions: {} extends Input<Context, Optional>
      ? [context?: Input<Context, Optional>, options?: FaultOptions]
      : [context: Input<Context, Optional>, options?: FaultOptions]
  ): Fault<Code, Context>;
  readonly code: Code;
  readonly traits: Traits & { readonly public?: readonly Public[]; readonly secret?: readonly Secret[] };
  /**
   * Whether a value is a fault of this code.
   * @example
   * if (NOT_FOUND.is(fault)) console.log(fault.context.id);
   */
  is(value: unknown): value is Fault<Code, Context>;
  /**
   * Defines a code that inherits this one's traits and defaults. Without a message it inherits that and the context too.
   * @example
   * const GONE = NOT_FOUND.extend('GONE', { message: 'User {id} was deleted', status: 410 });
   */
  extend<const Child extends string, const S, Given = Context>(
    code: Child,
    spec: Checked<S, Parent<S, Context, Optional, Public, Secret>, S & Hint<Given, unknown>>,
  ): Defined<Child, S, Parent<S, Context, Optional, Public, Secret>>;
}

/** Definitions by key, as `defineCatalog` returns them. */
export type Catalog = { readonly [key: string]: AnyDefinition };

/** A definition, a catalog, or an array of either. */
export type Expected = AnyDefinition | Catalog | readonly (AnyDefinition | Catalog)[];

/** The union of the definitions in an `Expected`. */
export type DefinitionOf<Source> = Source extends Callee
  ? Source
  : Source extends readonly (infer Item)[]
    ? Item extends Callee
      ? Item
      : Item[keyof Item]
    : Source[keyof Source];

/**
 * The fault union of a definition, a catalog, or an array of either.
 * @example
 * type OrderFault = FaultOf<typeof orders>;
 */
export type FaultOf<Source extends Expected> =
  DefinitionOf<Source> extends infer Each
    ? Each extends ((...args: never) => infer Made extends Fault<string, object>)
      ? Made
      : never
    : never;
