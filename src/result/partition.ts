import type { AnyResult } from '../bridge/outcome.ts';
import { split } from './combine.ts';
import type { Many, Parts, Timed } from './many.ts';
import { areSettled, type Jobs, jobsIn, type ManyOptions, settle } from './settle.ts';
import type { PromiseUnlessEmpty } from './unless-empty.ts';

type Parted<Inputs, Options> = Timed<
  Inputs,
  Options,
  Parts<Inputs, Options>,
  Promise<Parts<Inputs, Options>>,
  PromiseUnlessEmpty<Parts<Inputs, Options>>
>;

function part(caller: string, inputs: Jobs, options: ManyOptions | undefined): unknown {
  const jobs = jobsIn(caller, inputs);
  if (!options && areSettled(caller, jobs)) return split(jobs);
  const results: AnyResult[] = [];
  // After an abort, its Err stands for each input that had not finished.
  return settle(caller, jobs, options, results, false).then((end) =>
    split(Array.from(results, (result) => result ?? end)),
  );
}

/**
 * Runs everything, and gives the values and the errors as two lists in input order; a promise of them if any input is
 * async. After an abort, each input that had not finished is an `ABORTED` error.
 *
 * For a list of async inputs that may be empty, use `partitionAsync`: with no inputs and no options this gives no
 * promise, so chaining on such a call is deprecated.
 * @example
 * const [rows, refused] = partition(lines.map(parseRow));
 */
export function partition<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Parted<Inputs, Options>;
export function partition(inputs: Jobs, options?: ManyOptions): unknown {
  return part('partition', inputs, options);
}

/**
 * `partition` that gives a promise whatever it is given, an empty list included.
 * @example
 * const [sent, failed] = await partitionAsync(users.map((user) => () => notify(user)), { concurrency: 8 });
 */
export function partitionAsync<const Inputs extends Many<Inputs>, Options extends ManyOptions | undefined = undefined>(
  inputs: Inputs,
  options?: Options,
): Promise<Parts<Inputs, Options>>;
export function partitionAsync(inputs: Jobs, options?: ManyOptions): unknown {
  return part('partitionAsync', inputs, options || {});
}
