import { inspect } from 'node:util';
import * as f from 'faultline';
import { expect, test } from 'vitest';
import { DECLINED, NOT_FOUND } from '../support/faults.ts';

const SECRET = 'hunter2';
const fault = NOT_FOUND({ id: '7' });
const handlers = { ok: () => 1, _: () => 2 };
const task = () => f.ok(1);

async function failureOf(call) {
  try {
    await call();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('It did not fail');
}

test.each([
  ['match', 'undefined', () => f.match(undefined, handlers)],
  ['match', 'null', () => f.match(null, handlers)],
  ['match', 'string', () => f.match(SECRET, handlers)],
  ['match', 'object', () => f.match(Promise.resolve({ password: SECRET }), handlers)],
  ['match', 'no handler for ok', () => f.match(f.ok(SECRET), { _: () => 1 })],
  ['match', 'no handler for ok', () => f.match(f.ok(SECRET), task, task)],
  ['match', 'no handler for "NOT_FOUND"', () => f.match(fault)],
  ['match', 'no handler for 1205', () => f.match(f.err({ code: 1205 }), { ok: () => 1 })],
  ['match', 'no handler for _', () => f.match(f.err(SECRET), { ok: () => 1 })],
  ['match', 'no handler for ok', () => f.match(f.ok(1), null)],
  ['match', 'no handler for "NOT_FOUND"', () => f.match(fault, { NOT_FOUND: SECRET })],
  ['recover', 'a Result', () => f.recover(f.err(fault), { NOT_FOUND: f.ok(1) })],
  ['recover', 'a fault', () => f.recover(fault, {})],
  ['recover', 'a function', () => f.recover(f.err(fault), task)],
  ['recover', 'a string', () => f.recover(f.err(fault), { NOT_FOUND: () => SECRET })],
  ['recover', 'a string', () => f.recover(f.errAsync(fault), { NOT_FOUND: async () => SECRET })],
  ['on', 'a string', () => f.on(SECRET, task)],
  ['on', 'a number', () => f.on(5, task)],
  ['annotate', 'undefined', () => f.annotate(NOT_FOUND({ id: SECRET }))],
  ['on', 'an array', () => f.on([SECRET], task)],
  ['on', 'a function', () => f.on(task, NOT_FOUND)],
  ['on', 'undefined', () => f.on(NOT_FOUND)],
  ['unwrap', 'a number', () => f.unwrap(5)],
  ['unwrap', 'a fault', () => f.unwrap(DECLINED({ amount: 1, card: SECRET }))],
  ['unwrap', 'a string', () => f.unwrap(Promise.resolve(SECRET))],
  ['guard', 'undefined', () => f.guard(false)],
  ['ensure', 'undefined', () => f.ensure(false)],
  ['fromNullable', 'undefined', () => f.fromNullable(null, () => {})],
  ['attempt', 'a promise', () => f.attempt(Promise.resolve(SECRET))],
  ['attempt', 'a string', () => f.attempt(task, SECRET)],
  ['attemptAsync', 'a promise', () => f.attemptAsync(Promise.resolve(SECRET))],
  ['fromCallback', 'undefined', () => f.fromCallback()],
  ['validate', 'an object', () => f.validate({ password: SECRET }, 1)],
  ['validateSync', 'null', () => f.validateSync(null, 1)],
  ['retry', 'undefined', () => f.retry(task)],
  ['retry', 'a number', () => f.retry(task, 3)],
  ['retry', 'a promise', () => f.retry(f.okAsync(1), { attempts: 3 })],
  ['retry', 'a string', () => f.retry(async () => SECRET, { attempts: 3 })],
  ['retry', 'a boolean', () => f.retry(task, { attempts: 3, when: true })],
  ['timeout', 'an AbortController', () => f.timeout(task, 1, { signal: new AbortController() })],
  ['timeout', 'a string', () => f.timeout(Promise.resolve(SECRET), 1000)],
  ['bracket', 'undefined', () => f.bracket(task, task)],
  ['bracket', 'a string', () => f.bracket(task, () => SECRET, task)],
  ['all', 'a Result', () => f.all(f.ok(1), f.ok(2))],
  ['collect', 'a string', () => f.collect([f.ok(1), SECRET])],
  ['partitionAsync', 'a Set', () => f.partitionAsync(new Set([SECRET]))],
  ['safeFn', 'an AsyncGenerator', () => f.safeFn((async function* () {})())],
  ['safeFn', 'a string', f.safeFn(async () => SECRET)],
  [
    'safeFn',
    'a number',
    f.safeFn(function* () {
      return yield* f.ok(1);
    }),
  ],
  [
    'safeFn',
    'a Result',
    f.safeFn(async function* () {
      yield f.okAsync(SECRET);
    }),
  ],
  [
    'step',
    'a string',
    f.safeFn(async function* () {
      yield* f.step(Promise.resolve(SECRET));
    }),
  ],
  [
    'step',
    'a promise',
    f.safeFn(function* () {
      yield* f.step(f.okAsync(1));
    }),
  ],
])('%s, given %s, names both and the right call, and quotes nothing', async (name, given, call) => {
  const error = await failureOf(call);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(new RegExp(`^${name}\\(\\) .*got ${given}.*\\. Write \\S`));
  expect(inspect(error, { depth: null })).not.toContain(SECRET);
});

test('a wrong number names the function and the option, and text is not quoted', () => {
  expect(() => f.timeout(task, -1)).toThrow('timeout(): ms is -1; use milliseconds');
  expect(() => f.retry(task, { attempts: SECRET })).toThrow('retry(): attempts is a string; use a whole number');
  expect(() => f.allAsync([], { concurrency: '8' })).toThrow('allAsync(): concurrency is 8 as a string');
});

test('a yield without its star still runs the clean-up', () => {
  let closed = false;
  const run = f.safeFn(function* () {
    try {
      yield f.ok(1);
    } finally {
      closed = true;
    }
  });
  expect(run).toThrow('Write yield* result');
  expect(closed).toBe(true);
});
