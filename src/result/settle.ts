// How `all`, `collect` and `partition` wait for their inputs.
import { ok, type ResultAsync } from 'neverthrow';
import { isResult, requireResult } from '../bridge/is-result.ts';
import { type AnyResult, isThenable } from '../bridge/outcome.ts';
import { isPlain } from '../fault/fault.ts';
import { misuse } from '../fault/misuse.ts';
import { checkCount } from './checks.ts';
import { type Job, type SignalOption, supervise, watched } from './supervise.ts';

export type ManyOptions = SignalOption & {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
};

export type Jobs = readonly Job[] | Record<string, Job>;

/** The inputs as a list. */
export function jobsIn(caller: string, inputs: Jobs): readonly Job[] {
  if (Array.isArray(inputs)) return inputs;
  if (isPlain(inputs) && !isThenable(inputs)) return Object.values(inputs);
  throw misuse(caller, 'an array or a plain object of Results', inputs, `${caller}([first, second])`);
}

/** Whether there is nothing to run or to wait for. */
export function areSettled(caller: string, jobs: readonly Job[]): jobs is readonly AnyResult[] {
  for (const job of jobs) {
    if (isResult(job)) continue;
    if (typeof job === 'function' || isThenable(job)) return false;
    void requireResult(caller, job);
  }
  return true;
}

/**
 * Fills `results` in input order. The outcome is Err only if it stopped early: on an abort, or at the first Err if it
 * is to fail fast.
 */
export function settle(
  caller: string,
  jobs: readonly Job[],
  options: ManyOptions | undefined,
  results: AnyResult[],
  failFast: boolean,
): ResultAsync<unknown, unknown> {
  const limit = checkCount(caller, 'concurrency', options?.concurrency ?? Infinity);
  const mayBePassedOver = limit < jobs.length || options?.signal?.aborted;
  // A copy, since the caller may change its list in the meantime.
  const queue = mayBePassedOver ? jobs.map(watched) : [...jobs];
  results.length = queue.length;

  return supervise(caller, options?.signal, ({ run, finish }) => {
    let started = 0;
    let ended = 0;
    const start = (index: number): void => {
      // The index is below the length.
      const job = queue[index] as Job;
      // Nothing is started after an Err that is already known.
      if (failFast && isResult(job) && job.isErr()) finish(job);
      run(job, (result) => {
        results[index] = result;
        ended++;
        if (failFast && !result.isOk()) finish(result);
        else fill();
      });
    };
    const fill = (): void => {
      while (started < queue.length && started - ended < limit) start(started++);
      if (ended === queue.length) finish(ok(undefined));
    };
    fill();
  });
}
