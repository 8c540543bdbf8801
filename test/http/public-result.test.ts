import { err, errAsync, ok, okAsync } from 'faultline';
import { fromPublic, toProblem, toPublic } from 'faultline/http';
import { action } from 'faultline/next';
import { expect, test, vi } from 'vitest';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { BARE } from './support.ts';

const missing = NOT_FOUND({ id: '7', row: 'private' }, { cause: new Error('private'), trace: true });
const quiet = { logger: { error() {} } };
const messages = { de: { NOT_FOUND: { message: 'Kein Benutzer {id}' } } };

test("an Ok's value is untouched, there and back", () => {
  const value = { at: new Date(0), password: 'kept' };
  expect(toPublic(ok(value))).toStrictEqual({ ok: true, value });
  expect(fromPublic(toPublic(ok(value))).value).toBe(value);
  expect(fromPublic(JSON.parse(JSON.stringify(toPublic(ok(undefined)))))).toEqual(ok(undefined));
});

test('an Err is its problem, which comes back as one of the expected faults or as UNEXPECTED', () => {
  const data = toPublic(err(missing));
  expect(data).toStrictEqual({ ok: false, error: toProblem(missing) });
  expect(JSON.stringify(data)).not.toContain('private');
  expect(fromPublic(structuredClone(data), [NOT_FOUND]).error).toMatchObject({
    code: 'NOT_FOUND',
    context: { id: '7' },
  });
  expect(fromPublic(data, [DECLINED]).error).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'NOT_FOUND' } });
  expect([data].map(fromPublic)[0].error.code).toBe('NOT_FOUND');
});

test('an async Result gives a promise, which never rejects', async () => {
  const inputs = [okAsync(1), errAsync(missing), Promise.resolve(ok(2)), Promise.reject(new Error('private'))];
  const all = await Promise.all(inputs.map((input) => toPublic(input, quiet)));
  expect(all.map(({ value, error }) => value ?? error.code)).toEqual([1, 'NOT_FOUND', 2, 'UNEXPECTED']);
});

test('a 5xx is logged once with its instance, and a 4xx only from logFrom', () => {
  const logger = { error: vi.fn() };
  toPublic(err(missing), { logger });
  const { error } = toPublic(err(WRAPPED()), { logger });
  expect(error).toStrictEqual({ ...BARE, instance: expect.stringMatching(/^urn:uuid:/) });
  expect(logger.error.mock.calls).toMatchObject([['Import failed', { instance: error.instance, status: 500 }]]);
  toPublic(err(missing), { logger, logFrom: 400 });
  expect(logger.error).toHaveBeenCalledTimes(2);
});

test('locale picks the language', () => {
  const detailIn = (locale) => toPublic(err(missing), { messages, locale }).error.detail;
  expect(['de-AT', 'fr, de;q=0.5', null].map(detailIn)).toEqual([
    'Kein Benutzer 7',
    'Kein Benutzer 7',
    missing.message,
  ]);
});

test('what is no Result is not sent, and the log names the right call', () => {
  const logger = { error: vi.fn() };
  expect(toPublic({ name: 'private' }, { logger }).error).toMatchObject(BARE);
  expect(logger.error.mock.calls[0][0]).toMatch(/^toPublic\(\) expected a Result, but got an object/);
});

test('junk is an Err that says what was wrong', () => {
  expect(fromPublic(Promise.resolve()).error.code).toBe('MALFORMED');
  expect(fromPublic(Promise.resolve()).error.message).toContain('await');
  expect(fromPublic({ ok: false }).error.code).toBe('MALFORMED');
  expect(fromPublic(null, [NOT_FOUND]).error).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'MALFORMED' } });
});

test('any error goes out as JSON, and any data is read without a throw', () => {
  forAnyValue((value) => {
    const data = toPublic(err(value), quiet);
    expect(JSON.parse(JSON.stringify(data))).toEqual({ ok: false, error: data.error });
    expect(fromPublic({ ok: false, error: value }, [NOT_FOUND]).isErr()).toBe(true);
    expect(typeof fromPublic(value).isOk()).toBe('boolean');
  });
});

test('action passes on its arguments, a thrown redirect, and what rethrow picks', async () => {
  expect(await action((a, b) => ok(a + b))(1, 2)).toStrictEqual({ ok: true, value: 3 });
  const redirect = Response.redirect('https://example.com/', 303);
  await expect(action(() => Promise.reject(redirect))()).rejects.toBe(redirect);
  const signal = { isNotFound: true };
  const wrapped = action(() => err(WRAPPED({}, { cause: signal })), { rethrow: (thrown) => thrown.isNotFound });
  await expect(wrapped()).rejects.toBe(signal);
  const upstream = action(() => Promise.reject(new Response('private', { status: 404 })), quiet);
  expect((await upstream()).error).toMatchObject(BARE);
});

test('a locale option that throws is logged, and the action still answers', async () => {
  const logger = { error: vi.fn() };
  const locale = () => Promise.reject(new Error('no request'));
  expect((await action(() => err(missing), { messages, locale, logger })()).error.detail).toBe(missing.message);
  expect(logger.error.mock.calls).toMatchObject([[expect.stringContaining('locale'), {}]]);
  expect(() => action(ok(1))).toThrow('action() expected a function, but got a Result');
});
