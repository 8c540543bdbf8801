import type { ResultAsync } from 'neverthrow';
import type { ErrOf, OkOf, Outcome } from '../bridge/outcome.ts';
import { read, safely } from '../fault/inspect.ts';
import { misuse, requireFunction } from '../fault/misuse.ts';
import { checkCount, checkTime } from './checks.ts';
import { type AbortedBy, type Job, type SignalOption, supervise, type Task } from './supervise.ts';

export interface RetryOptions<Failure = unknown> extends SignalOption {
  /** The most times that the task runs, the first included. */
  readonly attempts: number;
  /**
   * Milliseconds before the second attempt, 100 by default. It doubles each time, less up to half as jitter.
   * A function gives each wait exactly.
   */
  readonly delay?: number | ((fault: Failure, attempt: number) => number) | undefined;
  /** The longest wait in milliseconds, `retryAfter` included. By default 30,000, or `delay` if that is more. */
  readonly maxDelay?: number | undefined;
  /** Whether to try again. By default, if the fault is `retryable`. */
  readonly when?: ((fault: Failure, attempt: number) => boolean) | undefined;
}

const RIGHT_CALL = 'retry(() => load(id), { attempts: 3 })';

/** The milliseconds that a fault asks to be left alone for, if it does. */
function askedWait(fault: unknown): number | undefined {
  const asked = read(read(fault, 'context'), 'retryAfter');
  if (typeof asked === 'number') return asked >= 0 ? asked * 1000 : undefined;
  // The method works on a Date of any realm, and throws on anything else.
  const time = safely(() => asked && Date.prototype.getTime.call(asked));
  return typeof time === 'number' && !Number.isNaN(time) ? Math.max(0, time - Date.now()) : undefined;
}

/**
 * Runs a task until it succeeds, and otherwise gives its last Err. A fault's `context.retryAfter`, in seconds or as a
 * Date, replaces the wait after it.
 * @example
 * await retry((signal) => charge(card, signal), { attempts: 3 });
 */
export function retry<Made extends Outcome, Keys extends keyof RetryOptions = 'attempts'>(
  task: Task<Made>,
  options: RetryOptions<ErrOf<Made>> & { readonly [Key in Keys]?: unknown },
): ResultAsync<OkOf<Made>, ErrOf<Made> | AbortedBy<Record<Keys, unknown>>>;
export function retry(task: Job, options: RetryOptions): ResultAsync<unknown, unknown> {
  requireFunction('retry', task, RIGHT_CALL);
  if (typeof options !== 'object' || !options) throw misuse('retry', 'options', options, RIGHT_CALL);
  const { delay = 100, when = (fault) => read(read(fault, 'traits'), 'retryable') } = options;
  requireFunction('retry', when, '{ when: (fault) => fault.code === "BUSY" }');
  const attempts = checkCount('retry', 'attempts', options.attempts);
  const base = typeof delay === 'function' ? 0 : checkTime('retry', 'delay', delay);
  const cap = checkTime('retry', 'maxDelay', options.maxDelay ?? Math.max(base, 30_000));

  const waitAfter = (fault: unknown, attempt: number): number => {
    const asked = askedWait(fault);
    if (asked !== undefined) return Math.min(cap, asked);
    if (typeof delay === 'function') return Math.min(cap, checkTime('retry', 'delay', delay(fault, attempt)));
    // With no delay, a power that overflows would give NaN.
    if (base === 0) return 0;
    return Math.min(cap, base * 2 ** (attempt - 1)) * (1 - Math.random() / 2);
  };

  return supervise('retry', options.signal, ({ run, after, finish }) => {
    const start = (attempt: number): void =>
      run(task, (result) => {
        if (result.isOk() || attempt >= attempts || !when(result.error, attempt)) finish(result);
        else after(waitAfter(result.error, attempt), () => start(attempt + 1));
      });
    start(1);
  });
}
