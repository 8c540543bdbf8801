import type { ResultAsync } from 'neverthrow';
import { type Multiple, multiple } from '../chain/multiple.ts';
import { combine } from './combine.ts';
import type { Combined, Errors, Many, Values } from './many.ts';
import type { Jobs, ManyOptions } from './settle.ts';
import type { AbortedBy } from './supervise.ts';

type Gathered<Failure> = [Failure] extends [never] ? never : Multiple<Failure>;

/**
 * Like `all`, but runs everything, and fails with a `MULTIPLE` that has every error in input order.
 *
 * For a list of async inputs that may be empty, use `collectAsync`: with no inputs and no options this gives a plain
 * Result, so chaining on such a call is deprecated.
 * @example
 * collect({ name: checkName(form), age: checkAge(form) });
 */
export function collect<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Combined<Inputs, Options, Gathered<Errors<Inputs>>>;
export function collect(inputs: Jobs, options?: ManyOptions): unknown {
  return combine('collect', inputs, options, multiple);
}

/**
 * `collect` that gives a `ResultAsync` whatever it is given, an empty list included.
 * @example
 * collectAsync(rows.map(importRow)).mapErr(({ context }) => context.errors.length);
 */
export function collectAsync<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): ResultAsync<Values<Inputs>, Gathered<Errors<Inputs>> | AbortedBy<Options>>;
export function collectAsync(inputs: Jobs, options?: ManyOptions): unknown {
  return combine('collectAsync', inputs, options || {}, multiple);
}
