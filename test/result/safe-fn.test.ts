import { setTimeout as sleep } from 'node:timers/promises';
import { err, errAsync, ok, okAsync, ResultAsync, safeFn, step } from 'faultline';
import { safeTry } from 'neverthrow';
import { expect, test } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });

test('a generator gives a Result, with its `this` and arguments', () => {
  const counter = {
    base: 10,
    add: safeFn(function* (first, second) {
      return ok(this.base + (yield* first) + (yield* second));
    }),
  };
  expect(counter.add(ok(1), ok(2))).toEqual(ok(13));
  expect(counter.add(ok(1), err(fault))).toEqual(err(fault));
});

test('an async generator unwraps every form of Result', async () => {
  const sum = safeFn(async function* () {
    return okAsync(
      (yield* ok(1)) +
        (yield* okAsync(2)) +
        (yield* step(okAsync(3))) +
        (yield* step(Promise.resolve(ok(4)))) +
        (yield* step(ok(5))),
    );
  });
  expect(sum()).toBeInstanceOf(ResultAsync);
  expect(await sum()).toEqual(ok(15));
});

test('an async function gives a ResultAsync', async () => {
  expect(await safeFn(async (n) => okAsync(n))(1).map((n) => n + 1)).toEqual(ok(2));
});

test('an early return runs `finally`, which safeTry skips', () => {
  const events = [];
  function* body() {
    try {
      yield* err(fault);
      events.push('after');
    } catch {
      events.push('catch');
    } finally {
      events.push('finally');
    }
  }
  safeTry(body);
  expect(events).toEqual([]);
  expect(safeFn(body)().error).toBe(fault);
  expect(events).toEqual(['finally']);
});

test.each([
  ['a Result', () => err(fault)],
  ['a ResultAsync', () => errAsync(fault)],
  ['a step', () => step(errAsync(fault))],
])('an early return from %s waits for async clean-up and disposers', async (_, failing) => {
  const events = [];
  const result = await safeFn(async function* () {
    using _lock = { [Symbol.dispose]: () => events.push('lock') };
    await using _connection = { [Symbol.asyncDispose]: () => sleep(1).then(() => events.push('connection')) };
    try {
      yield* failing();
    } finally {
      events.push(yield* step(sleep(1, ok('finally'))));
    }
  })();
  expect(result.error).toBe(fault);
  expect(events).toEqual(['finally', 'connection', 'lock']);
});

test('an Err during clean-up is kept on the first, and outer clean-up still runs', () => {
  let closed = false;
  const { error } = safeFn(function* () {
    try {
      try {
        yield* err(fault);
      } finally {
        yield* err(WRAPPED());
      }
    } finally {
      closed = true;
    }
  })();
  expect(error).toMatchObject({ code: 'NOT_FOUND', context: { id: '7', suppressed: [WRAPPED()] } });
  expect(closed).toBe(true);
});

test('a throw or a rejection propagates', async () => {
  const bug = new Error('bug');
  const rejecting = safeFn(async function* () {
    return ok(yield* step(Promise.reject(bug)));
  });
  await expect(rejecting()).rejects.toBe(bug);
  const throwing = safeFn(function* () {
    try {
      yield* err(fault);
    } finally {
      JSON.parse('');
    }
  });
  expect(throwing).toThrow(SyntaxError);
});
