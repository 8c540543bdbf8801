import type { ResultAsync } from 'neverthrow';
import { combine } from './combine.ts';
import type { Combined, Errors, Many, Mistimed, Values } from './many.ts';
import type { Jobs, ManyOptions } from './settle.ts';
import type { AbortedBy } from './supervise.ts';

/** @deprecated Use `allAsync`. With no inputs, this call gives a plain Result, although it is typed as async. */
export function all<const Inputs extends Many<Inputs>>(
  inputs: Inputs & Mistimed<Inputs>,
  options?: undefined,
): Combined<Inputs, undefined, Errors<Inputs>>;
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
  return combine('all', inputs, options, true);
}

/**
 * `all` that gives a `ResultAsync` whatever it is given, an empty list included.
 * @example
 * allAsync(ids.map(findUser)).map((users) => users.length);
 */
export function allAsync<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): ResultAsync<Values<Inputs>, Errors<Inputs> | AbortedBy<Options>>;
export function allAsync(inputs: Jobs, options?: ManyOptions): unknown {
  return combine('allAsync', inputs, options || {}, true);
}
