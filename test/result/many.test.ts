import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { all, collect, err, errAsync, ok, okAsync, partition } from 'faultline';
import { expect, test } from 'vitest';
import { NOT_FOUND } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });
const never = () => new Promise(() => {});

async function afterTicks(ticks, result) {
  for (let i = 0; i < ticks; i++) await null;
  return result;
}

const FORMS = [
  (result) => result,
  (result, ticks) => afterTicks(ticks, result),
  (result) => okAsync().andThen(() => result),
  (result) => () => result,
  (result, ticks) => () => afterTicks(ticks, result),
];

test('all, collect and partition agree with a sequential model', async () => {
  const plan = fc.array(fc.record({ fails: fc.boolean(), form: fc.constantFrom(...FORMS), ticks: fc.nat(9) }), {
    maxLength: 8,
  });
  const options = fc.option(fc.record({ concurrency: fc.integer({ min: 1, max: 4 }) }), { nil: undefined });
  await fc.assert(
    fc.asyncProperty(plan, options, fc.boolean(), async (items, given, asRecord) => {
      const arrange = (list) => (asRecord ? Object.fromEntries(list.map((item, i) => [`k${i}`, item])) : list);
      const results = items.map(({ fails }, i) => (fails ? err(NOT_FOUND({ id: `${i}` })) : ok(i)));
      const inputs = () => arrange(items.map(({ form, ticks }, i) => form(results[i], ticks)));
      const values = results.filter((result) => result.isOk()).map(({ value }) => value);
      const errors = results.filter((result) => result.isErr()).map(({ error }) => error);

      expect(await partition(inputs(), given)).toEqual([values, errors]);
      const [first, gathered] = [await all(inputs(), given), await collect(inputs(), given)];
      if (!errors.length) return void expect([first, gathered]).toEqual([ok(arrange(values)), ok(arrange(values))]);
      expect(gathered.error).toMatchObject({ code: 'MULTIPLE', context: { errors } });
      expect(given?.concurrency === 1 ? errors.slice(0, 1) : errors).toContain(first.error);
    }),
  );
});

test('plain Results give a plain Result', () => {
  expect(all({ a: ok(1), ['__proto__']: ok(2) }).value).toEqual({ a: 1, ['__proto__']: 2 });
  expect(all([ok(1), err(fault), err(1)]).error).toBe(fault);
  expect(collect([err(fault)]).error.message).toBe('1 failed: User 7 was not found');
  expect(partition([ok(1), err(fault)])).toEqual([[1], [fault]]);
});

test('all does not wait after an Err, aborts what runs, and starts nothing more', async () => {
  const signals = [];
  const watched = (result) => (signal) => {
    signals.push(signal);
    return result;
  };
  const inputs = [watched(okAsync(1)), watched(never()), watched(afterTicks(20, err(fault))), watched(ok(1))];
  expect((await all(inputs, { concurrency: 2 })).error).toBe(fault);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, false]);
  expect((await all([err(fault), () => expect.unreachable()])).error).toBe(fault);
});

test('100,000 tasks run with no more than `concurrency` at once', async () => {
  let running = 0;
  let most = 0;
  const tasks = Array.from({ length: 100_000 }, (_, i) => async () => {
    most = Math.max(most, ++running);
    await null;
    running--;
    return ok(i);
  });
  expect((await all(tasks, { concurrency: 7 })).value.at(-1)).toBe(99_999);
  expect(most).toBe(7);
  expect((await collect(tasks.map(() => () => err(fault)))).error.context.errors).toHaveLength(100_000);
});

test("a caller's abort gives ABORTED, and leaves no listener", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  await all([okAsync(1)], { signal });
  const pending = [all([never], { signal }), collect([never], { signal }), partition([ok(1), never], { signal })];
  await afterTicks(9);
  controller.abort('stop');
  const aborted = { code: 'ABORTED', cause: 'stop' };
  expect(await Promise.all(pending)).toMatchObject([{ error: aborted }, { error: aborted }, [[1], [aborted]]]);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  expect((await all([() => expect.unreachable()], { signal })).error).toMatchObject(aborted);
});

test('a task that throws rejects the whole, and aborts the rest', async () => {
  let seen;
  const waiting = (signal) => {
    seen = signal;
    return never();
  };
  await expect(collect([waiting, () => JSON.parse('')])).rejects.toThrow(SyntaxError);
  expect(seen.aborted).toBe(true);
  expect((await all([errAsync(fault), Promise.reject(new Error('late'))], { concurrency: 1 })).error).toBe(fault);
});

test('nonsense is a clear error', async () => {
  for (const concurrency of [0, -1, 1.5, Number.NaN, '2'])
    expect(() => all([], { concurrency })).toThrow('use a whole number from 1 up');
  expect(() => all(new Map())).toThrow('expected an array or a plain object');
  expect(() => all([1])).toThrow('expected a Result');
  await expect(all([async () => 1])).rejects.toThrow('expected a Result');
});
