import vm from 'node:vm';
import fc from 'fast-check';
import { defineCatalog, defineFault, fromThrown, hasTag, isFault, shape, toError } from 'faultline';
import { levelOf, toLog } from 'faultline/log';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { DATA, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue, revoked, throwingOn } from '../support/hostile.ts';

describe('a fault', () => {
  test('is plain frozen data, with only the keys that apply', () => {
    const fault = NOT_FOUND({ id: '7' });
    expect(fault).toStrictEqual({
      code: 'NOT_FOUND',
      message: 'User 7 was not found',
      context: { id: '7' },
      traits: { status: 404, public: ['id'] },
    });
    expect([fault, fault.context, fault.traits].every(Object.isFrozen)).toBe(true);
    expect(fault.traits).toBe(NOT_FOUND.traits);
    expect(Reflect.ownKeys(WRAPPED({}, { cause: undefined }))).toEqual(['code', 'message', 'context']);
  });

  test("copies the caller's context and leaves its cause untouched", () => {
    const context = { nested: {} };
    const cause = new Error('x');
    const fault = DATA(context, { cause, message: 'Own {text}' });
    expect([context, context.nested, cause].some(Object.isFrozen)).toBe(false);
    expect(fault.context.nested).toBe(context.nested);
    expect(fault.cause).toBe(cause);
    expect(fault.message).toBe('Own {text}');
  });

  test('keeps a __proto__ key as data', () => {
    const { context } = DATA(JSON.parse('{"__proto__":{"admin":true}}'));
    expect(Object.keys(context)).toEqual(['__proto__']);
    expect(context.admin).toBeUndefined();
  });

  test('is recognised by shape', () => {
    expect(NOT_FOUND.is(structuredClone(NOT_FOUND({ id: '7' })))).toBe(true);
    expect(isFault(vm.runInNewContext('({ code: "A", message: "", context: {} })'))).toBe(true);
    for (const other of [null, 'A', { code: 'A', message: '' }, toError(WRAPPED()), revoked()]) {
      expect(isFault(other)).toBe(false);
    }
    expect(NOT_FOUND.is(WRAPPED())).toBe(false);
    expect(NOT_FOUND.is(fromThrown(Object.assign(new Error('x'), { code: 'NOT_FOUND' })))).toBe(false);
  });

  test('is made even when a message function or a getter throws', () => {
    expect(defineFault('A', ({ user }) => user.name)({}).message).toBe('A');
    expect(DATA(throwingOn({}, 'key')).code).toBe('DATA');
  });

  test('does not run its schema when it is made', () => {
    expect(defineFault('A', { message: '{n}', context: z.object({ n: z.number().min(5) }) })({ n: 1 }).message).toBe(
      '1',
    );
  });
});

describe('a template', () => {
  const fill = (template, context) => defineFault('A', template)(context).message;

  test.each([
    ['{a} and {a}', { a: 1 }, '1 and 1'],
    ['{{a}} {{{a}}}', { a: 1 }, '{a} {1}'],
    ['{a} {b}', { a: '{b} $& %s', b: 2 }, '{b} $& %s 2'],
    ['{a} {constructor} {toString}', {}, '{a} {constructor} {toString}'],
    ['{"a": 1} { a } {', { a: 2 }, '{"a": 1} { a } {'],
    ['{größe}\n{a}', { größe: 1n, a: null }, '1\nnull'],
    ['{a}', { a: Symbol('s') }, 'Symbol(s)'],
    ['{a}', { a: Object.assign(Object.create(null), { b: 1, c: { password: 'x' } }) }, '{"b":1,"c":"..."}'],
    ['{a}', { a: ['x', 2] }, '["x",2]'],
    ['{a}', { a: new TypeError('bad') }, 'TypeError: bad'],
  ])('%j', (template, context, message) => {
    expect(fill(template, context)).toBe(message);
  });

  test('takes a value of any type', () => {
    forAnyValue((a) => /^<.*>$/s.test(fill('<{a}>', { a })));
  });

  test('gives back any text whose braces are doubled', () => {
    const text = fc.string({ unit: fc.constantFrom('{', '}', 'a', ' ', '\n', '😀') });
    fc.assert(fc.property(text, (words) => fill(words.replace(/[{}]/g, '$&$&'), { a: 1 }) === words));
  });
});

describe('a definition', () => {
  test.each([
    ['', 'x', 'use a code other than'],
    ['ok', 'x', 'use a code other than'],
    ['_', 'x', 'use a code other than'],
    ...[200, 600, 404.5, '404', Number.NaN].map((status) => ['A', { message: 'x', status }, 'from 400 to 599']),
    ['A', { message: '{pin}', secret: ['pin'] }, 'A: remove secret pin from message and public'],
    ['A', { message: 'x', secret: ['pin'], public: ['pin'] }, 'remove secret pin'],
    [undefined, 'x', 'defineFault undefined: the code is undefined; use a code other than'],
    ['A', undefined, 'defineFault A: message is undefined; use a string or a function'],
    ['A', null, 'defineFault A: message is undefined'],
    ['A', { message: 'x', secret: 'pin' }, 'defineFault A: secret is pin; use a list of strings'],
    ['A', { message: 'x', catches: 'ENOENT' }, 'defineFault A: catches is ENOENT; use a class, an object'],
    ['A', { message: 'x', catches: [TypeError, WRAPPED] }, 'defineFault A: catches is'],
  ])('refuses %j with %j', (code, spec, fix) => {
    expect(() => defineFault(code, spec)).toThrow(fix);
  });

  test.each([
    { message: 'A', level: 'trace' },
    { message: 'A', level: null, tags: new Set(['billing']), public: new Set(['id']), secret: new Set(['pin']) },
    { message: 'A', tags: [1, 2] },
    { status: 500 },
  ])('takes the odd spec %o, which plain JavaScript may have', (spec) => {
    const fault = defineFault('A', spec)({ pin: '4242' });
    expect([fault.message, levelOf(fault)]).toEqual(['A', 'error']);
    expect(toLog(fault).context.pin).toBe(spec.secret ? '[redacted]' : '4242');
  });

  test('fills in defaults, also for undefined', () => {
    const LIMIT = defineFault('LIMIT', { message: 'Over {max}', defaults: { max: 10 } });
    expect([LIMIT(), LIMIT({ max: undefined }), LIMIT({ max: 0 })].map(({ message }) => message)).toEqual([
      'Over 10',
      'Over 10',
      'Over 0',
    ]);
  });

  test('passes traits and defaults to its children, and secrets and tags add up', () => {
    const DB = defineFault('DB', {
      message: 'Query on {table} failed',
      context: shape<{ table: string; dsn?: string }>(),
      defaults: { table: 'users' },
      status: 503,
      secret: ['dsn'],
      tags: ['db'],
    });
    const SLOW = DB.extend('SLOW', { message: '{table} is slow', status: 504, secret: ['sql'], tags: ['time'] });
    expect(SLOW()).toMatchObject({ code: 'SLOW', message: 'users is slow', context: { table: 'users' } });
    expect(SLOW.traits).toEqual({ status: 504, secret: ['dsn', 'sql'], tags: ['db', 'time'] });
    expect([hasTag(SLOW(), 'db'), hasTag(DB(), 'time'), hasTag(null, 'db')]).toEqual([true, false, false]);
    expect(DB.is(SLOW())).toBe(false);
    expect(DB.extend('SAME', { level: 'warn' })().message).toBe('Query on users failed');
    expect(() => DB.extend('LEAK', 'At {dsn}')).toThrow('remove secret dsn');
  });
});

describe('a catalog', () => {
  const base = defineCatalog(
    { DECLINED: 'Declined by {bank}', BUSY: { message: 'Busy', status: 503 } },
    { prefix: 'PAY_', status: 402, defaults: { bank: 'the bank' } },
  );

  test('is a frozen object of definitions that inherit its options', () => {
    expect(Object.isFrozen(base)).toBe(true);
    expect(Object.keys(base)).toEqual(['DECLINED', 'BUSY']);
    expect(base.DECLINED()).toMatchObject({ code: 'PAY_DECLINED', message: 'Declined by the bank' });
    expect([base.DECLINED.traits, base.BUSY.traits]).toEqual([{ status: 402 }, { status: 503 }]);
  });

  test('names itself when it is misused', () => {
    expect(() => defineCatalog('A')).toThrow('defineCatalog() expected an object of specs, but got a string. Write');
    expect(() => defineCatalog({ A: 'a' }, 'PAY_')).toThrow('defineCatalog() expected an object of options');
    expect(() => defineCatalog({ A: 'a' }, { status: 200 })).toThrow('defineCatalog A: status is 200');
    expect(() => defineCatalog({ A: 'a' }, { catches: TypeError })).toThrow('give it to one entry');
    expect(() => base.BUSY.extend('B', { status: 200 })).toThrow('extend B: status is 200');
  });

  test('extends another, and refuses a key or code that is there already', () => {
    expect(defineCatalog({ LATE: 'Late' }, { extends: base }).BUSY).toBe(base.BUSY);
    expect(() => defineCatalog({ BUSY: 'x' }, { extends: base })).toThrow('BUSY: already defined');
    expect(() => defineCatalog({ PAY_BUSY: 'x' }, { extends: base })).toThrow('already defined');
    expect(() => defineCatalog({ ...base })).toThrow('{ extends: catalog }');
  });
});
