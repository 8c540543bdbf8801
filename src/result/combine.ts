// What `all`, `collect` and `partition` make of their inputs' Results.
import { err, ok } from 'neverthrow';
import type { AnyResult } from '../bridge/outcome.ts';
import { multiple } from '../chain/multiple.ts';
import { areSettled, type Jobs, jobsIn, type ManyOptions, settle } from './settle.ts';

export function split(results: readonly AnyResult[]): [values: unknown[], errors: unknown[]] {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of results) {
    if (result.isOk()) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}

function join(results: readonly AnyResult[], keys: string[] | undefined, failFast: boolean): AnyResult {
  const [values, errors] = split(results);
  if (errors.length > 0) return err(failFast ? errors[0] : multiple(errors));
  return ok(keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values);
}

/** The values in the shape of the inputs; or else the first error if it is to fail fast, or a `MULTIPLE` of all. */
export function combine(caller: string, inputs: Jobs, options: ManyOptions | undefined, failFast: boolean): unknown {
  const jobs = jobsIn(caller, inputs);
  const keys = Array.isArray(inputs) ? undefined : Object.keys(inputs);
  if (areSettled(caller, jobs) && !options) return join(jobs, keys, failFast);
  const results: AnyResult[] = [];
  return settle(caller, jobs, options, results, failFast).andThen(() => join(results, keys, failFast));
}
