// The one place that starts tasks, timers and abort listeners, and so the one that must leave none behind.
import { err, ResultAsync } from 'neverthrow';
import { requireResult } from '../bridge/is-result.ts';
import { type AnyResult, type Awaitable, isThenable, type Outcome } from '../bridge/outcome.ts';
import { ABORTED, type Aborted } from '../fault/built-in.ts';
import { checkSignal } from './checks.ts';

/** Work that starts when it is called, and should stop when the signal is aborted. */
export type Task<Made = Outcome> = (signal: AbortSignal) => Made;
export type Job = Awaitable<AnyResult> | Task<Awaitable<AnyResult>>;

export type SignalOption = {
  /** Aborting it aborts the running tasks, and gives `ABORTED`. */
  readonly signal?: AbortSignal | undefined;
};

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

/** The same job. A promise may then reject before its turn, or never have one, without counting as unhandled. */
export function watched(job: Job): Job {
  if (!isThenable(job)) return job;
  const promise = Promise.resolve(job);
  promise.catch(() => {});
  return promise;
}

function pending(outcome: Awaitable<AnyResult>): PromiseLike<AnyResult> {
  // A ResultAsync hands `then` on to a real promise, so it needs no second one around it.
  return isThenable(outcome) && 'andThen' in outcome ? outcome : Promise.resolve(outcome);
}

export function supervise(
  caller: string,
  signal: AbortSignal | undefined,
  start: (scope: Scope) => void,
): ResultAsync<unknown, unknown> {
  checkSignal(caller, signal);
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
      running.clear();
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

    const waitFor = (outcome: Awaitable<AnyResult>, then: (result: AnyResult) => void, of?: AbortController): void => {
      pending(outcome).then((result) => {
        if (of) running.delete(of);
        whileOpen(() => then(requireResult(caller, result)));
      }, fail);
    };
    const run: Scope['run'] = (job, then) => {
      // A promise is waited for even in a closed scope, so that its rejection is handled.
      if (typeof job !== 'function') return waitFor(job, then);
      whileOpen(() => {
        const controller = new AbortController();
        running.add(controller);
        waitFor(job(controller.signal), then, controller);
      });
    };
    const after: Scope['after'] = (ms, then) => {
      timer = setTimeout(whileOpen, ms, then);
    };

    if (signal?.aborted) return onAbort();
    signal?.addEventListener('abort', onAbort);
    whileOpen(() => start({ run, after, finish }));
  });
  return new ResultAsync(settled);
}
