// The one place that starts tasks, timers and abort listeners, and so the one that must leave none behind.
import { err, ResultAsync } from 'neverthrow';
import type { AnyResult, Awaitable, Outcome } from '../bridge/outcome.ts';
import { ABORTED, type Aborted } from '../fault/built-in.ts';

/** Work that starts when it is called, and should stop when the signal is aborted. */
export type Task<Made = Outcome> = (signal: AbortSignal) => Made;
export type Job = Awaitable<AnyResult> | Task<Awaitable<AnyResult>>;

export interface SignalOption {
  /** Aborting it aborts the running tasks, and gives `ABORTED`. */
  readonly signal?: AbortSignal | undefined;
}

/** `ABORTED` is in the error type only if a signal was given. */
export type AbortedBy<Options> = 'signal' extends keyof Options ? Aborted : never;

export interface Scope {
  /** Runs a task, or waits for a Result. `then` is called later, and only while the scope is open. */
  run(job: Job, then: (result: AnyResult) => void): void;
  /** One timer at a time. */
  after(ms: number, then: () => void): void;
  /** Closes the scope, and aborts what still runs with `reason`. */
  finish(result: AnyResult, reason?: unknown): void;
}

export function supervise(
  signal: AbortSignal | undefined,
  start: (scope: Scope) => void,
): ResultAsync<unknown, unknown> {
  const settled = new Promise<AnyResult>((resolve, reject) => {
    // A signal for each task: many listeners on one signal make Node warn, and take quadratic time to add.
    const running = new Set<AbortController>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let open = true;

    const close = (given?: unknown): void => {
      open = false;
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      let reason = given;
      for (const controller of running) {
        controller.abort(reason);
        // The default reason is an error, which is slow to make: once is enough.
        reason = controller.signal.reason;
      }
    };
    const finish = (result: AnyResult, reason?: unknown): void => {
      resolve(result);
      close(reason);
    };
    const fail = (thrown: unknown): void => {
      reject(thrown);
      close();
    };
    const onAbort = (): void => finish(err(ABORTED({}, { cause: signal?.reason })), signal?.reason);
    const whileOpen = (body: () => void): void => {
      try {
        if (open) body();
      } catch (thrown) {
        fail(thrown);
      }
    };

    const run: Scope['run'] = (job, then) =>
      whileOpen(() => {
        const controller = new AbortController();
        if (typeof job === 'function') running.add(controller);
        Promise.resolve(typeof job === 'function' ? job(controller.signal) : job).then((result) => {
          running.delete(controller);
          whileOpen(() => then(checked(result)));
        }, fail);
      });
    const after: Scope['after'] = (ms, then) => {
      timer = setTimeout(whileOpen, ms, then);
    };

    if (signal?.aborted) return onAbort();
    signal?.addEventListener('abort', onAbort);
    whileOpen(() => start({ run, after, finish }));
  });
  return new ResultAsync(settled);
}

export function checked(result: AnyResult): AnyResult {
  if (!result?.isErr) throw TypeError('expected a Result: return ok(value) or err(fault)');
  return result;
}

export function checkCount(name: string, count: number): number {
  if (count > 0 && Math.floor(count) === count) return count;
  throw RangeError(`${name} is ${count}: use a whole number from 1 up`);
}

export function checkTime(name: string, ms: number): number {
  // Past this, `setTimeout` fires at once.
  if (typeof ms === 'number' && ms >= 0 && ms <= 2147483647) return ms;
  throw RangeError(`${name} is ${ms}: use milliseconds from 0 to 2147483647`);
}
