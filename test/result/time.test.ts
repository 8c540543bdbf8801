import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { runInNewContext } from 'node:vm';
import { defineFault, err, errAsync, fromThrown, ok, okAsync, retry, timeout } from 'faultline';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WRAPPED } from '../support/faults.ts';

const BUSY = defineFault('BUSY', { message: 'Busy', retryable: true });
const never = () => new Promise(() => {});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

/** The waits between the attempts of a task that always fails, on the simulated clock. */
async function waits(fault, options) {
  const times = [];
  const result = retry(() => errAsync(times.push(Date.now()) && fault), options);
  await vi.runAllTimersAsync();
  expect((await result).error).toBe(fault);
  return times.slice(1).map((time, i) => time - times[i]);
}

describe('retry', () => {
  test('stops at the first Ok', async () => {
    const outcomes = [err(BUSY()), err(BUSY()), ok(1), ok(2)];
    const result = retry(async () => outcomes.shift(), { attempts: 9 });
    await vi.runAllTimersAsync();
    expect(await result).toEqual(ok(1));
  });

  test('backs off with jitter, up to the cap', async () => {
    const found = await waits(BUSY(), { attempts: 40, delay: 1000 });
    found.forEach((wait, i) => {
      const full = Math.min(1000 * 2 ** i, 30_000);
      expect(wait).toBeGreaterThanOrEqual(full / 2);
      expect(wait).toBeLessThanOrEqual(full);
    });
    expect(new Set(found.slice(9)).size).toBeGreaterThan(1);
    expect(await waits(BUSY(), { attempts: 3, delay: (_, attempt) => attempt * 7 })).toEqual([7, 14]);
  });

  test('tries again only for a retryable fault, unless told otherwise', async () => {
    expect(await waits(WRAPPED(), { attempts: 3 })).toEqual([]);
    expect(await waits(WRAPPED(), { attempts: 9, when: (_, attempt) => attempt < 3 })).toHaveLength(2);
  });

  test('honours retryAfter, capped', async () => {
    expect(await waits(BUSY({ retryAfter: 2 }), { attempts: 2 })).toEqual([2000]);
    expect(await waits(BUSY({ retryAfter: Infinity }), { attempts: 2 })).toEqual([30_000]);
    expect(await waits(BUSY({ retryAfter: 99 }), { attempts: 2, maxDelay: 50 })).toEqual([50]);
    expect(await waits(BUSY({ retryAfter: Number.NaN }), { attempts: 2, delay: () => 5 })).toEqual([5]);
  });
});

test('retry waits until a retryAfter that is a Date, from any realm', async () => {
  const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000);
  const options = { attempts: 2, delay: () => 5 };
  expect(await waits(BUSY({ retryAfter: inSeconds(2) }), options)).toEqual([2000]);
  expect(await waits(BUSY({ retryAfter: runInNewContext(`new Date(${+inSeconds(3)})`) }), options)).toEqual([3000]);
  expect(await waits(BUSY({ retryAfter: inSeconds(99) }), options)).toEqual([30_000]);
  expect(await waits(BUSY({ retryAfter: inSeconds(-1) }), options)).toEqual([0]);
  for (const retryAfter of [new Date(Number.NaN), null, {}, false]) {
    expect(await waits(BUSY({ retryAfter }), options)).toEqual([5]);
  }
});

describe('timeout', () => {
  test('passes a timely Result on', async () => {
    expect(await timeout(() => okAsync(1), 1000)).toEqual(ok(1));
  });

  test('ends a task that ignores its signal, and aborts it as a timeout', async () => {
    let seen;
    const result = timeout((signal) => {
      seen = signal;
      return never();
    }, 50);
    await vi.advanceTimersByTimeAsync(50);
    expect((await result).error).toMatchObject({ code: 'TIMEOUT', message: 'Timed out after 50 ms' });
    expect(fromThrown(seen.reason).code).toBe('TIMEOUT');
  });
});

test.each([
  ['retry, while it waits', (task, signal) => retry(() => task() && err(BUSY()), { attempts: 2, signal })],
  ['timeout', (task, signal) => timeout(task, 1000, { signal })],
])('an abort ends %s, and an aborted signal starts nothing', async (_, start) => {
  const controller = new AbortController();
  const task = vi.fn(never);
  const result = start(task, controller.signal);
  await vi.advanceTimersByTimeAsync(1);
  controller.abort();
  expect((await result).error.code).toBe('ABORTED');
  expect((await start(task, controller.signal)).error.code).toBe('ABORTED');
  expect(task).toHaveBeenCalledOnce();
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a nonsense option is a clear error', () => {
  for (const attempts of [0, 1.5, Number.NaN, undefined])
    expect(() => retry(never, { attempts })).toThrow(`attempts is ${attempts}`);
  for (const ms of [-1, Number.NaN, 2 ** 31, Infinity, '5']) {
    expect(() => timeout(never, ms)).toThrow('use milliseconds from 0 to 2147483647');
    expect(() => retry(never, { attempts: 2, delay: ms })).toThrow(`delay is ${ms}`);
    expect(() => retry(never, { attempts: 2, maxDelay: ms })).toThrow(`maxDelay is ${ms}`);
  }
});

test('a process exits by itself after every outcome, with no warning or unhandled rejection', () => {
  const script = `
    import { TIMEOUT, all, err, ok, retry, timeout } from 'faultline';
    const HOUR = 3_600_000;
    const rejectOnAbort = (signal) => new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const results = [
      await timeout(async () => ok(), HOUR),
      await timeout(rejectOnAbort, 1),
      await timeout(() => JSON.parse(''), HOUR).then(undefined, () => err({ code: 'threw' })),
      await timeout((signal) => retry(() => err(TIMEOUT()), { attempts: 2, delay: HOUR, signal }), 1),
      await all([...Array(50).fill(rejectOnAbort), async () => err({ code: 'first' })]),
    ];
    process.on('warning', () => process.exit(1));
    console.log(results.map((result) => result.error?.code ?? 'ok').join());`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 50_000 });
  expect(`${output}`).toBe('ok,TIMEOUT,threw,TIMEOUT,first\n');
});
