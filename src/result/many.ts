import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import type { AnyResult, ErrOf, OkOf, Outcome, SomeResult } from '../bridge/outcome.ts';
import { type Multiple, multiple } from '../chain/multiple.ts';
import { type Jobs, type ManyOptions, settle } from './settle.ts';
import type { AbortedBy, Task } from './supervise.ts';

// The last form admits an interface, which has no index signature.
type Many<Inputs> =
  readonly (Outcome | Task)[] | { readonly [key: string]: Outcome | Task } | Record<keyof Inputs, Outcome | Task>;

type ItemOf<Inputs> = Inputs extends readonly unknown[] ? Inputs[number] : Inputs[keyof Inputs];
type Ran<Item> = Item extends Task<infer Made> ? Made : Item;
type Values<Inputs> = { -readonly [Key in keyof Inputs]: OkOf<Ran<Inputs[Key]>> } & {};
type Errors<Inputs> = ErrOf<Ran<ItemOf<Inputs>>>;
type Gathered<Failure> = [Failure] extends [never] ? never : Multiple<Failure>;
type NeverSync<Inputs> = ItemOf<{
  [Key in keyof Inputs]: [Extract<Inputs[Key], SomeResult>] extends [never] ? true : false;
}>;

/** `Sync` if every input is a plain Result and there are no options. */
type Timed<Inputs, Options, Sync, Async> = [Options] extends [undefined]
  ? [ItemOf<Inputs>] extends [SomeResult]
    ? Sync
    : true extends NeverSync<Inputs>
      ? Async
      : Sync | Async
  : Async;

type Combined<Inputs, Options, Failure> = Timed<
  Inputs,
  Options,
  Result<Values<Inputs>, Failure>,
  ResultAsync<Values<Inputs>, Failure | AbortedBy<Options>>
>;

type Parts<Inputs, Options> = [values: OkOf<Ran<ItemOf<Inputs>>>[], errors: (Errors<Inputs> | AbortedBy<Options>)[]];

function split(results: readonly AnyResult[]): [unknown[], unknown[]] {
  const parts: [unknown[], unknown[]] = [[], []];
  for (const result of results) parts[+result.isErr()]?.push(result.isErr() ? result.error : result.value);
  return parts;
}

function combine(inputs: Jobs, options: ManyOptions | undefined, failFast?: boolean): unknown {
  const results: AnyResult[] = [];
  const keys = Array.isArray(inputs) ? undefined : Object.keys(inputs);
  // Both kinds of Result have this method, but the compiler cannot call it on their union.
  return (settle(inputs, options, results, failFast) as AnyResult).andThen(() => {
    const [values, errors] = split(results);
    if (errors.length) return err(multiple(errors));
    return ok(keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values);
  });
}

/**
 * The values of a tuple, array or record of Results and tasks, in the same shape. Stops at the first Err, and aborts
 * the tasks that still run.
 * @example
 * await all({ user: findUser(id), cart: (signal) => loadCart(id, signal) });
 */
export function all<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Combined<Inputs, Options, Errors<Inputs>>;
export function all(inputs: Jobs, options?: ManyOptions): unknown {
  return combine(inputs, options, true);
}

/**
 * Like `all`, but runs everything, and fails with a `MULTIPLE` that has every error in input order.
 * @example
 * collect({ name: checkName(form), age: checkAge(form) });
 */
export function collect<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Combined<Inputs, Options, Gathered<Errors<Inputs>>>;
export function collect(inputs: Jobs, options?: ManyOptions): unknown {
  return combine(inputs, options);
}

/**
 * Runs everything, and gives the values and the errors as two lists in input order; a promise of them if any input is
 * async. After an abort, each input that had not finished is an `ABORTED` error.
 * @example
 * const [sent, failed] = await partition(users.map((user) => () => notify(user)), { concurrency: 8 });
 */
export function partition<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Timed<Inputs, Options, Parts<Inputs, Options>, Promise<Parts<Inputs, Options>>>;
export function partition(inputs: Jobs, options?: ManyOptions): unknown {
  const results: AnyResult[] = [];
  const settled = settle(inputs, options, results);
  return 'then' in settled
    ? settled.then((end) => split(Array.from(results, (result) => result ?? end)))
    : split(results);
}
