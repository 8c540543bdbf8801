// How a spec, as written, becomes the type of a definition or a readable compile error. Types only.
import type { Catches, CatchesProblem } from './catches.ts';
import type { Definition, Input, Spec } from './definition.ts';
import type { OutputOf, Schema, Shape } from './schema.ts';
import type { Placeholders } from './template.ts';

/** Makes editors show an object type's members rather than how it was computed. */
export type Simplify<T> = { [Key in keyof T]: T[Key] } & {};

/** What a spec inherits from its catalog, or from the definition that it extends. */
export interface Inherited {
  /** The context, unless the spec has its own; `never` for none. */
  readonly context: unknown;
  /** Keys that a fault may have, and whose types its placeholders take. */
  readonly known: unknown;
  readonly defaults: unknown;
  readonly public: unknown;
  readonly secret: unknown;
}

export type Nothing = { context: never; known: {}; defaults: {}; public: never; secret: never };

export type Parent<S, Context, Optional, Public, Secret> = {
  context: S extends string | { message: unknown } | ((context: never) => string) ? never : Context;
  known: Context;
  defaults: Pick<Context, Optional & keyof Context>;
  public: Public;
  secret: Secret;
};

export type Shared<Options> = {
  context: Declared<Options, never>;
  known: {};
  defaults: Defaults<Options>;
  public: Listed<Options, 'public', never>;
  secret: Listed<Options, 'secret', never>;
};

type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? readonly ([Item] extends [never] ? unknown : Widen<Item>)[]
        : T extends Record<string, unknown>
          ? { -readonly [Key in keyof T]: Widen<T[Key]> }
          : T;

type KeyOf<T> = T extends unknown ? keyof T : never;
type Message<S> = S extends { message: infer M } ? M : S;
type Listed<S, Key extends string, Else> = S extends Record<Key, readonly (infer Item)[]> ? Item : Else;
type Defaults<S> = S extends { defaults: infer Given } ? { -readonly [Key in keyof Given]: Widen<Given[Key]> } : {};
type AllDefaults<S, From extends Inherited> = From['defaults'] & Omit<Defaults<S>, keyof From['defaults']>;

type Declared<S, Else> = S extends { context: Shape<infer Context> }
  ? Context
  : S extends { context: infer Given extends Schema }
    ? OutputOf<Given>
    : Else;

type FromMessage<M, Known> = M extends (context: infer Context) => string
  ? unknown extends Context
    ? {}
    : Context
  : string extends M
    ? Record<string, unknown>
    : { [Key in Placeholders<M>]: Key extends keyof Known ? Known[Key] : unknown };

type Own<S, From extends Inherited> = Declared<
  S,
  [From['context']] extends [never]
    ? FromMessage<Message<S>, From['known'] & Omit<AllDefaults<S, From>, keyof From['known']>>
    : From['context']
>;

type Complete<Context, Filled, Known> = Context extends unknown
  ? Simplify<
      Context & {
        [Key in keyof Filled]-?: Key extends keyof Context
          ? Exclude<Context[Key], undefined>
          : Key extends keyof Known
            ? Exclude<Known[Key], undefined>
            : Filled[Key];
      } & Partial<Omit<Known, keyof Context | keyof Filled>>
    >
  : never;

type ContextOf<S, From extends Inherited> = Complete<Own<S, From>, AllDefaults<S, From>, From['known']>;

// `extends infer` has the compiler resolve the parts, so that hovers and declaration files name only `Definition`.
export type Defined<Code extends string, S, From extends Inherited> = [
  ContextOf<S, From>,
  keyof AllDefaults<S, From>,
] extends [infer Context extends object, infer Optional]
  ? Definition<
      Code,
      Context,
      Optional,
      Listed<S, 'public', From['public']>,
      Listed<S, 'secret', never> | From['secret']
    >
  : never;

type Missing<What extends string, Keys, Context> = Keys extends string
  ? string extends Keys
    ? never
    : Keys extends KeyOf<Context>
      ? never
      : `The ${What} '${Keys}' is not a key of the context`
  : never;

type Misfits<Given, Context> = {
  [Key in keyof Given & keyof Context & string]: Given[Key] extends Readonly<Context[Key]> | Context[Key]
    ? never
    : `The default for '${Key}' does not fit the context`;
}[keyof Given & keyof Context & string];

type BadOptions<S> = {
  [Key in keyof S & string]: Key extends keyof Spec
    ? S[Key] extends Spec[Key]
      ? never
      : `The value of '${Key}' has the wrong type`
    : `'${Key}' is not an option or a trait`;
}[keyof S & string];

type Problems<S, From extends Inherited> =
  | Missing<'placeholder', Placeholders<Message<S>>, ContextOf<S, From>>
  | Missing<'public key', Listed<S, 'public', never>, ContextOf<S, From>>
  | Missing<'secret key', Listed<S, 'secret', never>, ContextOf<S, From>>
  | Missing<'loggable key', Listed<S, 'loggable', never>, ContextOf<S, From>>
  | (S extends { defaults: infer Given } ? Misfits<Given, Own<S, From>> : never)
  | (S extends { catches: infer Given }
      ? CatchesProblem<Given, Input<ContextOf<S, From>, keyof AllDefaults<S, From>>>
      : never)
  | (S extends string | ((context: never) => string) ? never : BadOptions<S>);

/** `Sound` if the spec is. Otherwise the reason, as a type that the spec does not fit, so that the compiler prints it. */
export type Checked<S, From extends Inherited, Sound> = [Problems<S, From>] extends [never]
  ? Sound
  : `${Problems<S, From>}`;

type MessageFor<Context> = string | ((context: Context) => string);

/** Lets editors complete what a function in `catches` returns, without the context being inferred from it. */
type Suggested<Context> = NoInfer<Partial<Context>> | object;

/** Checks the traits, and gives a message function the type of its parameter. */
export type Hint<Context, Required = { readonly message: unknown }> =
  | MessageFor<Context>
  | (Omit<Spec, 'message' | 'context' | 'catches'> &
      Required & {
        readonly message?: MessageFor<Context>;
        readonly context?: Shape<Context> | Schema<Context>;
        readonly catches?: Catches<Suggested<Context>> | undefined;
      });
