import fc from 'fast-check';
import { collect, defineCatalog, err, errAsync, MULTIPLE, ok, okAsync } from 'faultline';
import { expectErr, expectOk, matchers } from 'faultline/testing';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';

expect.extend(matchers);

const CARD = '9000222233334444';
const billing = defineCatalog({ EXPIRED: 'Expired', FROZEN: 'Frozen' });
const missing = err(NOT_FOUND({ id: '7' }, { cause: new Error('no row'), trace: true }));
const messageOf = (body) => thrownBy(body).message;

describe('toBeErr', () => {
  class QuotaError extends Error {}

  test.for([
    ['a definition', missing, NOT_FOUND, WRAPPED],
    ['a catalog', err(billing.FROZEN()), billing, [NOT_FOUND]],
    ['a fault, whatever its cause and stack', missing, NOT_FOUND({ id: '7' }), NOT_FOUND({ id: '8' })],
    ['a code', missing, 'NOT_FOUND', 'NOT'],
    ["a native error's code", err(Object.assign(new Error(), { code: 'EPIPE' })), 'EPIPE', 'ENOENT'],
    ['a string error', err('empty'), 'empty', 'full'],
    ['a class', err(new QuotaError()), QuotaError, TypeError],
    ['a tagged object', err({ type: 'net' }), { type: 'net' }, { type: 'disk' }],
    ['an empty list, which is no list of definitions', err([]), [], {}],
    ['null', err(null), null, 0],
  ])('takes %s', ([, result, right, wrong]) => {
    expect(result).toBeErr(right);
    expect(result).not.toBeErr(wrong);
    expect(ok(result.error)).not.toBeErr(right);
  });

  test('compares only the given keys, and each of them whole', () => {
    const result = err(DATA({ user: { id: 1, name: 'root' }, page: 2 }));
    expect(result).toBeErr(DATA, { page: 2 });
    expect(result).not.toBeErr(DATA, { user: { id: 1 } });
    expect(result).not.toBeErr(DATA, { page: undefined });
    expect(result).not.toBeErr(DATA, { other: 2 });
  });

  test('compares the members of a MULTIPLE by code and context', () => {
    expect(collect([missing])).toBeErr(MULTIPLE, { errors: [NOT_FOUND({ id: '7' })] });
    expect(collect([missing])).not.toBeErr(MULTIPLE, { errors: [NOT_FOUND({ id: '8' })] });
  });

  test('refuses arguments that could not match, under not too', () => {
    expect(() => expect(missing).not.toBeErr(() => true)).toThrow('got a function that is no definition or class');
    expect(() => expect(missing).not.toBeErr(NOT_FOUND, '7')).toThrow('needs an object as the context, but got "7"');
  });
});

describe('a failure', () => {
  test('shows each member with its chain', () => {
    const both = collect([err(WRAPPED({}, { cause: NOT_FOUND({ id: '7' }) })), err('empty')]);
    expect(
      messageOf(() => expectOk(both))
        .split('\n')
        .slice(2),
    ).toEqual([
      '    errors: [',
      '      WRAPPED: Import failed',
      '      caused by NOT_FOUND: User 7 was not found',
      '        id: "7"',
      '      "empty"',
      '    ]',
    ]);
  });

  test('shows an error that is no fault as it is', () => {
    expect(messageOf(() => expectOk(err({ type: 'net' })))).toBe('Expected: Ok\nReceived: Err {"type":"net"}');
    expect(messageOf(() => expectErr(ok([1]), billing))).toBe('Expected: Err EXPIRED or FROZEN\nReceived: Ok [1]');
  });

  test.for([
    ['in a key', (result) => expect(result).not.toBeErr(DECLINED, { card: CARD })],
    ['in a fault', (result) => expect(result).not.toBeErr(DECLINED({ amount: 1, card: CARD }))],
    ['beside a code', (result) => expect(result).not.toBeErr('DECLINED', { card: CARD })],
    ['in a matcher', (result) => expect(result).not.toBeErr(DECLINED, expect.objectContaining({ card: CARD }))],
    [
      'in a matcher for the error',
      (result) => expect(result).not.toBeErr(expect.objectContaining({ context: { amount: 1, card: CARD } })),
    ],
    ['for an Ok', () => expect(ok(1)).toBeErr(DECLINED, { card: CARD })],
    ['inside an Ok', (result) => expect(ok([result.error])).toBeOk([])],
    ['in what is no Result', (result) => expect(result.error).toBeErr()],
  ])('hides a secret %s', ([, body]) => {
    const thrown = thrownBy(() => body(err(DECLINED({ amount: 1, card: CARD }))));
    expect(thrown.message).toContain('[redacted]');
    expect(`${thrown.stack}${JSON.stringify([thrown.actual, thrown.expected, thrown.cause])}`).not.toContain(CARD);
  });

  test('is made for any value, and cannot steer a terminal or pass for a frame', () => {
    const text = fc.string({ unit: fc.constantFrom('\n', '\r', '\u001b[2J', '    at f (a.js:1:1)', 'x') });
    const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true, withTypedArray: true });
    fc.assert(
      fc.property(text, anything, (message, value) => {
        for (const error of [value, DATA({ [message]: value }, { message, cause: value })]) {
          const shown = messageOf(() => expectOk(err(error)));
          expect(shown).toMatch(/^Expected: Ok\nReceived: Err \S/);
          expect(shown.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
        }
        expect(messageOf(() => expectOk(err(WRAPPED({}, { message }))))).not.toMatch(/^\s*at /m);
      }),
    );
  });

  test('is made for a circular error', () => {
    const error = new Error('loop');
    error.cause = error;
    expect(messageOf(() => expectOk(err(error)))).toContain('Received: Err Error: loop');
  });
});

describe('expectOk and expectErr', () => {
  test('return what the Result holds, untouched', () => {
    const value = { id: 1 };
    expect(expectOk(ok(value))).toBe(value);
    expect(expectErr(missing)).toBe(missing.error);
    expect(expectErr(missing, [billing, NOT_FOUND])).toBe(missing.error);
  });

  test('throw from the line that called them', () => {
    expect(thrownBy(() => expectErr(missing, billing)).stack.match(/^\s+at .*/m)[0]).toContain('matchers.test.ts');
  });

  test('name the mistake in a wrong call', () => {
    expect(() => expectOk(okAsync(1))).toThrow('Write: expectOk(await result)');
    expect(() => expectErr(errAsync(1))).toThrow('Write: expectErr(await result)');
    expect(() => expectOk(() => ok(1))).toThrow('got a function. Call it');
    expect(() => expectOk({ ok: true })).toThrow('expectOk needs a Result, but got {"ok":true}');
    expect(() => expectErr(missing, 'NOT_FOUND')).toThrow('as in expectErr(result, NOT_FOUND), but got "NOT_FOUND"');
  });
});
