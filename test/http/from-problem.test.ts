import fc from 'fast-check';
import { defineFault, fullContext, isFault, shape, VALIDATION_FAILED } from 'faultline';
import { fromProblem, statusOf, toProblem } from 'faultline/http';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

const sent = (fault) => JSON.stringify(toProblem(fault, { instance: 'urn:x:1' }));
const credit = { type: 'https://example.com/credit', title: 'No credit', status: 403, balance: 30, accounts: ['/a/1'] };

test('an expected fault has its public keys and local traits, and all that was received as its cause', () => {
  const fault = fromProblem(sent(NOT_FOUND({ id: '7' })), [DECLINED, NOT_FOUND]);
  const { cause: _, ...own } = fault;
  expect(own).toStrictEqual({ ...NOT_FOUND({ id: '7' }) });
  expect([fault, fault.context, fault.cause].every(Object.isFrozen)).toBe(true);
  expect(fullContext(fault)).toMatchObject({ status: 404, instance: 'urn:x:1' });
  expect(fromProblem(sent(DECLINED({ amount: 5, card: '1' })), DECLINED)).toMatchObject({ code: 'DECLINED' });
});

test('any other is the cause of UNEXPECTED, and its status is no trait', () => {
  const fault = fromProblem(sent(NOT_FOUND({ id: '7' })), DECLINED);
  expect(fault).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'NOT_FOUND', context: { id: '7', status: 404 } } });
  expect([statusOf(fault), statusOf(fault.cause)]).toEqual([500, 500]);
  expect(fromProblem(sent(WRAPPED()), WRAPPED).message).toBe('HTTP 500 Internal Server Error');
});

test.each([
  ['zod', z.strictObject({ until: z.date(), total: z.bigint(), row: z.number(), pin: z.string() })],
  ['valibot', v.object({ until: v.date(), total: v.bigint(), row: v.number(), pin: v.string() })],
])('public values come back as their types say, checked by %s; private ones are excused', (_, context) => {
  const spec = { message: 'Locked', context, status: 423, public: ['until', 'total'], secret: ['pin'] };
  const LOCKED = defineFault('LOCKED', { ...spec, defaults: { row: 0 } });
  const shown = { until: new Date(5), total: 10n ** 20n };
  expect(fromProblem(sent(LOCKED({ ...shown, row: 1, pin: '1970' })), LOCKED).context).toStrictEqual(shown);
  expect(fromProblem(sent(LOCKED({ ...shown, total: 'x', pin: '1' })), LOCKED).message).toMatch(/not fit.*total/);
});

test('any public value comes back', () => {
  const ANY = defineFault('ANY', {
    message: 'Any',
    context: shape<{ value: unknown }>(),
    status: 400,
    public: ['value'],
  });
  const key = fc.constantFrom('a', '$kind', '$fault', 'status', 'value');
  const values = [fc.integer(), fc.double(), fc.boolean(), fc.bigInt(), fc.date(), fc.constant(null)];
  const property = fc.property(fc.anything({ key, values, withMap: true, withSet: true, maxDepth: 2 }), (value) => {
    expect(fromProblem(sent(ANY({ value })), ANY).context).toEqual({ value });
  });
  fc.assert(property);
});

test('validation is read back typed, unless its issues are none', () => {
  const issues = [{ path: ['items', 0], message: 'Wrong' }];
  expect(fromProblem(sent(VALIDATION_FAILED({ issues })), VALIDATION_FAILED).context).toEqual({ issues });
  expect(fromProblem({ code: 'VALIDATION_FAILED', issues: [1] }, VALIDATION_FAILED).code).toBe('UNEXPECTED');
});

test("another server's problem keeps its extensions", () => {
  const fault = fromProblem({ ...credit, detail: 'It costs 50' });
  expect(fault).toMatchObject({ code: 'FORBIDDEN', message: 'HTTP 403 Forbidden: It costs 50' });
  expect(fault.context).toStrictEqual(credit);
});

test('without a code it is known by its type, and its text is not relayed', () => {
  const spec = { message: 'Only {balance}', status: 402, public: ['balance'], docs: credit.type };
  const [NO_CREDIT, TWIN] = [defineFault('NO_CREDIT', spec), defineFault('TWIN', spec)];
  const fault = fromProblem(credit, [NOT_FOUND, NO_CREDIT]);
  expect([fault.code, fault.context, toProblem(fault).detail]).toEqual([
    'NO_CREDIT',
    { balance: 30 },
    'Payment Required',
  ]);
  expect(fromProblem(credit, [NO_CREDIT, TWIN]).code).toBe('UNEXPECTED');
  expect(fromProblem({ ...credit, code: 'OTHER' }, NO_CREDIT).code).toBe('UNEXPECTED');
});

test('a mere 404 does not pass for a NOT_FOUND whose context it lacks', () => {
  const SILENT = defineFault('NOT_FOUND', { message: 'No', context: shape<{ id: string }>(), public: ['id'] });
  for (const expected of [NOT_FOUND, SILENT]) expect(fromProblem({ status: 404 }, expected).code).toBe('UNEXPECTED');
  expect(fromProblem({ status: 404, code: 'NOT_FOUND' }, NOT_FOUND).code).toBe('UNEXPECTED');
  expect(NOT_FOUND.is(fromProblem({ status: 404 }))).toBe(false);
});

test('members of the wrong type are ignored', () => {
  const fault = fromProblem({ type: 1, title: [], status: '404', detail: {}, instance: null, code: 7, context: 'x' });
  expect(fault).toMatchObject({ code: 'UNEXPECTED', message: 'HTTP error' });
  expect(fault.context).toStrictEqual({ type: 'about:blank', code: 7, context: 'x' });
});

test('a public key with the name of a member survives beside it', () => {
  const PAID = defineFault('PAID', { message: 'It is {status}', status: 409, public: ['status'] });
  const problem = sent(PAID({ status: 'paid' }));
  expect(fromProblem(problem, PAID).context).toEqual({ status: 'paid' });
  expect(fromProblem(problem).context).toMatchObject({ status: 409, context: { status: 'paid' } });
});

test('__proto__ is ordinary data', () => {
  const { context } = fromProblem('{"__proto__":{"a":1},"context":{"constructor":2}}');
  expect([context.a, Object.hasOwn(context, '__proto__'), context.constructor]).toEqual([undefined, true, 2]);
});

test.each(['<html>', '[]', 'null', 7, undefined, `"${'x'.repeat(5e6)}"`])('junk is MALFORMED (%#)', (junk) => {
  expect(fromProblem(junk).code).toBe('MALFORMED');
  expect(fromProblem(junk, NOT_FOUND)).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'MALFORMED' } });
});

test('anything gives a fault, and with expected only one of those', () => {
  forAnyValue((value) => {
    for (const input of [
      value,
      { code: 'NOT_FOUND', status: value, context: value },
      { code: 'NOT_FOUND', id: value },
    ]) {
      expect(isFault(fromProblem(input))).toBe(true);
      const { code, context } = fromProblem(input, NOT_FOUND);
      expect(Object.keys(context)).toEqual({ NOT_FOUND: ['id'], UNEXPECTED: [] }[code]);
    }
  });
});
