import { ok, type ResultAsync } from 'neverthrow';
import { type AnyResult, isThenable } from '../bridge/outcome.ts';
import { isPlain } from '../fault/fault.ts';
import { checkCount, checked, type Job, type SignalOption, supervise } from './supervise.ts';

export interface ManyOptions extends SignalOption {
  /** The most tasks that run at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

export type Jobs = readonly Job[] | Record<string, Job>;

function isSettled(job: Job): job is AnyResult {
  return typeof job !== 'function' && !isThenable(job);
}

/** Fills `results` in input order. The Result is Err only if it stopped early: at the first Err, or on an abort. */
export function settle(
  inputs: Jobs,
  options: ManyOptions | undefined,
  results: AnyResult[],
  failFast?: boolean,
): AnyResult | ResultAsync<unknown, unknown> {
  if (!Array.isArray(inputs) && !isPlain(inputs)) throw TypeError('expected an array or a plain object of Results');
  const limit = checkCount('concurrency', options?.concurrency ?? Infinity);
  const jobs: Job[] = Object.values(inputs).map((job) => {
    if (!isThenable(job)) return job;
    const promise = Promise.resolve(job);
    // It may reject before its turn, or never have one.
    promise.catch(() => {});
    return promise;
  });

  if (!options && jobs.every(isSettled)) {
    for (const job of jobs) results.push(checked(job));
    return (failFast && results.find((result) => result.isErr())) || ok(0);
  }

  results.length = jobs.length;
  return supervise(options?.signal, ({ run, finish }) => {
    const queue = jobs.entries();
    let pending = 0;
    const fill = (): void => {
      // An array's iterator survives a `break`, so each call goes on from where the last one stopped.
      for (const [index, job] of queue) {
        // Nothing is started after an Err that is already known.
        if (failFast && isSettled(job) && checked(job).isErr()) finish(job);
        run(job, (result) => {
          results[index] = result;
          pending--;
          if (failFast && result.isErr()) finish(result);
          else fill();
        });
        if (++pending >= limit) break;
      }
      if (!pending) finish(ok(0));
    };
    fill();
  });
}
