// What `all`, `collect` and `partition` make of their inputs' Results.
import { err, ok } from 'neverthrow';
import { isResult } from '../bridge/is-result.ts';
import type { AnyResult } from '../bridge/outcome.ts';
import { areSettled, type Jobs, jobsIn, type ManyOptions, settle } from './settle.ts';
import type { Job } from './supervise.ts';

export function split(results: readonly AnyResult[]): [values: unknown[], errors: unknown[]] {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of results) {
    if (result.isOk()) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}

/** The values, if every job is an Ok already. This is the common case, and takes one pass. */
function valuesOf(jobs: readonly Job[]): unknown[] | undefined {
  const values = new Array<unknown>(jobs.length);
  for (let index = 0; index < jobs.length; index++) {
    const job = jobs[index];
    if (!isResult(job) || !job.isOk()) return undefined;
    values[index] = job.value;
  }
  return values;
}

/** The values in the shape of the inputs; or else what `gather` makes of all the errors. Without that, the first ends it. */
export function combine(
  caller: string,
  inputs: Jobs,
  options: ManyOptions | undefined,
  gather?: (errors: unknown[]) => unknown,
): unknown {
  const jobs = jobsIn(caller, inputs);
  const keys = Array.isArray(inputs) ? undefined : Object.keys(inputs);
  const succeed = (values: unknown[]): AnyResult =>
    ok(keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values);
  const join = (results: readonly AnyResult[]): AnyResult => {
    const [values, errors] = split(results);
    return errors.length > 0 ? err(gather ? gather(errors) : errors[0]) : succeed(values);
  };

  if (!options) {
    const values = valuesOf(jobs);
    if (values) return succeed(values);
    if (areSettled(caller, jobs)) return join(jobs);
  }
  const results: AnyResult[] = [];
  return settle(caller, jobs, options, results, !gather).andThen(() => join(results));
}
