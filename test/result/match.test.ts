import { ensure, err, errAsync, fromNullable, match, ok, okAsync, Result, ResultAsync, recover } from 'faultline';
import * as neverthrow from 'neverthrow';
import { expect, test } from 'vitest';
import { NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });
const handlers = { ok: (n) => n + 1, NOT_FOUND: ({ context }) => context.id, _: ({ code }) => `other ${code}` };

test("the Results are neverthrow's own", () => {
  expect(neverthrow).toMatchObject({ ok, err, okAsync, errAsync, Result, ResultAsync });
});

test('match takes a Result, an async Result or a fault', async () => {
  expect([ok(1), err(fault), fault, WRAPPED()].map((input) => match(input, handlers))).toEqual([
    2,
    '7',
    '7',
    'other WRAPPED',
  ]);
  expect(await match(okAsync(1), handlers)).toBe(2);
  expect(await match(Promise.resolve(err(fault)), handlers)).toBe('7');
});

test.each(['toString', 'constructor', '__proto__', 'ok', ''])('the code %s reaches no handler but its own', (code) => {
  const odd = { code, message: '', context: {} };
  expect(match(err(odd), handlers)).toBe(`other ${code}`);
  expect(match(odd, handlers)).toBe(`other ${code}`);
  expect(recover(err(odd), {}).error).toBe(odd);
});

test('an unhandled code throws an Error that names it', () => {
  const error = thrownBy(() => match(err(fault), { ok: () => 1 }));
  expect(error.message).toContain('match() got no handler for "NOT_FOUND"');
  expect(error.cause).toBe(fault);
});

test('a handler that throws propagates', async () => {
  const broken = { NOT_FOUND: () => JSON.parse('') };
  expect(() => match(fault, broken)).toThrow(SyntaxError);
  await expect(recover(errAsync(fault), broken)).rejects.toThrow(SyntaxError);
});

test('recover replaces the handled codes only', async () => {
  const guest = { NOT_FOUND: () => ok('guest') };
  expect([ok('a'), err(fault), err(WRAPPED())].map((result) => recover(result, guest))).toEqual([
    ok('a'),
    ok('guest'),
    err(WRAPPED()),
  ]);
  expect(await recover(Promise.resolve(err(fault)), guest).map((name) => name.length)).toEqual(ok(5));
  expect(await recover(err(fault), { NOT_FOUND: async () => ok(1) }).map((n) => n + 1)).toEqual(ok(2));
});

test('ensure refuses what is falsy, and fromNullable only what is absent', () => {
  const values = [1, 0, '', null, undefined];
  expect(values.map((value) => ensure(value, fault).isOk())).toEqual([true, false, false, false, false]);
  expect(values.map((value) => fromNullable(value, () => fault))).toEqual([
    ok(1),
    ok(0),
    ok(''),
    err(fault),
    err(fault),
  ]);
});
