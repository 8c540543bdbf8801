// The types of `all`, `collect` and `partition`. Types only.
import type { Result, ResultAsync } from 'neverthrow';
import type { ErrOf, OkOf, Outcome, SomeResult } from '../bridge/outcome.ts';
import type { AbortedBy, Task } from './supervise.ts';
import type { AsyncUnlessEmpty } from './unless-empty.ts';

// The last form admits an interface, which has no index signature.
export type Many<Inputs> =
  readonly (Outcome | Task)[] | { readonly [key: string]: Outcome | Task } | Record<keyof Inputs, Outcome | Task>;

type ItemOf<Inputs> = Inputs extends readonly unknown[] ? Inputs[number] : Inputs[keyof Inputs];
type Ran<Item> = Item extends Task<infer Made> ? Made : Item;

export type Values<Inputs> = { -readonly [Key in keyof Inputs]: OkOf<Ran<Inputs[Key]>> } & {};
export type Errors<Inputs> = ErrOf<Ran<ItemOf<Inputs>>>;
export type Parts<Inputs, Options> = [
  values: OkOf<Ran<ItemOf<Inputs>>>[],
  errors: (Errors<Inputs> | AbortedBy<Options>)[],
];

type NeverSync<Inputs> = ItemOf<{
  [Key in keyof Inputs]: [Extract<Inputs[Key], SomeResult>] extends [never] ? true : false;
}>;

// An empty array or object fits the inputs' type.
type MayBeEmpty<Inputs> = Inputs extends unknown
  ? (Inputs extends readonly unknown[] ? [] : {}) extends Inputs
    ? true
    : false
  : never;

/** `Sync` if there are no options and every input is a plain Result, as is also true of an empty list of any type. */
export type Timed<Inputs, Options, Sync, Async, UnlessEmpty> = [Options] extends [undefined]
  ? [ItemOf<Inputs>] extends [SomeResult]
    ? Sync
    : true extends NeverSync<Inputs>
      ? true extends MayBeEmpty<Inputs>
        ? UnlessEmpty
        : Async
      : Sync | Async
  : Async;

export type Combined<Inputs, Options, Failure> = Timed<
  Inputs,
  Options,
  Result<Values<Inputs>, Failure>,
  ResultAsync<Values<Inputs>, Failure | AbortedBy<Options>>,
  AsyncUnlessEmpty<Values<Inputs>, Failure>
>;
