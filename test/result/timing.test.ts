import { execFileSync } from 'node:child_process';
import {
  allAsync,
  attempt,
  attemptAsync,
  collectAsync,
  err,
  errAsync,
  ok,
  okAsync,
  partitionAsync,
  ResultAsync,
  safeFn,
  step,
  toError,
  validateSync,
} from 'faultline';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });
const bug = new Error('bug');
const raise = (thrown) => () => {
  throw thrown;
};

test.each([[[]], [{}], [[ok(1)]], [{ a: ok(1) }], [[okAsync(1)]]])(
  'the Async forms are async for %j',
  async (inputs) => {
    const count = async (values) => Object.keys(values).length;
    expect(await allAsync(inputs).map(count)).toEqual(ok(await count(inputs)));
    expect(await collectAsync(inputs).map(count)).toEqual(ok(await count(inputs)));
    expect(await partitionAsync(inputs).then(([values]) => values.length)).toBe(await count(inputs));
  },
);

test('the Async forms fail as the plain ones do, and take their options', async () => {
  const inputs = [ok(1), errAsync(fault), () => err(WRAPPED())];
  expect((await allAsync(inputs, { concurrency: 1 })).error).toBe(fault);
  expect((await collectAsync(inputs)).error.context.errors).toEqual([fault, WRAPPED()]);
  expect(await partitionAsync(inputs)).toEqual([[1], [fault, WRAPPED()]]);
  expect((await allAsync([], { signal: AbortSignal.abort() })).error.code).toBe('ABORTED');
});

test('a list that changes after the call is not run again', async () => {
  const inputs = [okAsync(1)];
  const outcome = allAsync(inputs);
  inputs.push(errAsync(fault));
  expect(await outcome).toEqual(ok([1]));
});

test('attemptAsync is async whether the function returns, throws or rejects, and calls it at once', async () => {
  let called = false;
  const outcomes = [() => (called = true), async () => 2, raise(toError(fault)), () => Promise.reject(bug)].map((fn) =>
    attemptAsync(fn, NOT_FOUND),
  );
  expect(called).toBe(true);
  for (const outcome of outcomes) expect(outcome).toBeInstanceOf(ResultAsync);
  expect(await Promise.all(outcomes)).toMatchObject([
    ok(true),
    ok(2),
    err(fault),
    { error: { code: 'UNEXPECTED', cause: bug } },
  ]);
});

test('rethrow may throw or return nothing, as well as answer', async () => {
  const redirect = new Error('redirect');
  const rethrow = (thrown) => {
    if (thrown === redirect) throw thrown;
  };
  expect(() => attempt(raise(redirect), [], { rethrow })).toThrow(redirect);
  await expect(attempt(() => Promise.reject(redirect), [], { rethrow })).rejects.toBe(redirect);
  await expect(attemptAsync(raise(redirect), [], { rethrow })).rejects.toBe(redirect);
  await expect(attemptAsync(raise(bug), [], { rethrow: () => true })).rejects.toBe(bug);
  expect(attempt(raise(bug), [], { rethrow }).error.cause).toBe(bug);
});

test('validateSync gives a plain Result, and refuses a schema that turns out to be async', () => {
  expect(validateSync(z.string(), 'a').andThen((text) => ok(text.length))).toEqual(ok(1));
  expect(validateSync(v.string(), 1).error.code).toBe('VALIDATION_FAILED');
  const schemas = [z.string().refine(async () => true), z.string().refine(raise(bug)), v.pipeAsync(v.string())];
  for (const schema of schemas) expect(() => validateSync(schema, 'a')).toThrow(/^validateSync.*async.*await validate/);
});

test('step works in a synchronous generator', () => {
  const add = safeFn(function* (first, second) {
    return ok((yield* step(first)) + (yield* step(second)));
  });
  expect([add(ok(1), ok(2)), add(ok(1), err(fault))]).toEqual([ok(3), err(fault)]);
});

test('a promise that is passed over leaves no unhandled rejection', () => {
  const script = `
    import * as f from 'faultline';
    const signal = AbortSignal.abort();
    const forms = [
      () => Promise.reject(new Error('now')),
      () => new Promise((_, reject) => setTimeout(reject, 5, new Error('later'))),
      () => f.okAsync(1).map(() => JSON.parse('')),
    ];
    const first = f.err({ code: 'first' });
    const codes = new Set();
    for (const rejecting of forms) {
      const outcomes = [
        f.timeout(rejecting(), 1000, { signal }),
        f.all([rejecting()], { signal }),
        f.collectAsync({ a: rejecting() }, { signal }),
        f.all([first, rejecting()]),
        f.allAsync([async () => first, rejecting()], { concurrency: 1 }),
        f.all([() => { throw first; }, rejecting()]).then(undefined, (thrown) => thrown),
      ];
      for (const { error } of await Promise.all(outcomes)) codes.add(error.code);
      await f.partition([rejecting()], { signal });
    }
    console.log([...codes].join());`;
  expect(`${execFileSync(process.execPath, ['--input-type=module', '-e', script])}`).toBe('ABORTED,first\n');
});
