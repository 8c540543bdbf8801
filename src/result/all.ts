import type { ResultAsync } from 'neverthrow';
import { combine } from './combine.ts';
import type { Combined, Errors, Many, Values } from './many.ts';
import type { Jobs, ManyOptions } from './settle.ts';
import type { AbortedBy } from './supervise.ts';

/**
 * The values of a tuple, array or record of Results and tasks, in the same shape. Stops at the first Err, and aborts
 * the tasks that still run.
 *
 * For a list of async inputs that may be empty, use `allAsync`: with no inputs and no options this gives a plain
 * Result, so chaining on such a call is deprecated.
 * @example
 * await all({ user: findUser(id), cart: (signal) => loadCart(id, signal) });
 */
export function all<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Combined<Inputs, Options, Errors<Inputs>>;
export function all(inputs: Jobs, options?: ManyOptions): unknown {
  return combine('all', inputs, options);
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
  return combine('allAsync', inputs, options || {});
}
