import { err, type ResultAsync } from 'neverthrow';
import type { ErrOf, OkOf, Outcome } from '../bridge/outcome.ts';
import { TIMEOUT, type Timeout } from '../fault/built-in.ts';
import { checkTime } from './checks.ts';
import { type AbortedBy, type Job, type SignalOption, supervise, type Task, watched } from './supervise.ts';

/**
 * Gives `TIMEOUT` and aborts the task's signal if it takes longer than `ms`, whether or not the task then stops.
 * @example
 * await timeout((signal) => attempt(() => fetch(url, { signal })), 2000);
 */
export function timeout<Made extends Outcome, Options extends SignalOption = {}>(
  task: Task<Made> | Made,
  ms: number,
  options?: Options,
): ResultAsync<OkOf<Made>, ErrOf<Made> | Timeout | AbortedBy<Options>>;
export function timeout(task: Job, ms: number, options?: SignalOption): ResultAsync<unknown, unknown> {
  const job = watched(task);
  checkTime('timeout', 'ms', ms);
  return supervise('timeout', options?.signal, ({ run, after, finish }) => {
    after(ms, () => {
      const fault = TIMEOUT({ ms });
      // The name is what `AbortSignal.timeout` gives its reason, and what other libraries look for.
      finish(err(fault), Object.assign(Error(fault.message), { name: 'TimeoutError' }));
    });
    run(job, finish);
  });
}
