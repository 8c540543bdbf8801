import { inspect } from 'node:util';
import { defineCatalog, err, errAsync, isFault, match, ok, on, recover, rootCause } from 'faultline';
import { expect, test } from 'vitest';
import { DECLINED, NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });
const billing = defineCatalog({ EXPIRED: 'Expired', FROZEN: 'Frozen' }, { prefix: 'CARD_' });

const OLD_ERRORS = [
  new Error('plain'),
  Object.assign(new Error('numbered'), { code: 404 }),
  { type: 'net' },
  { code: Symbol('odd') },
  { code: Object.create(null) },
  { code: ['NOT_FOUND'] },
  'NOT_FOUND',
  0,
  null,
  undefined,
];

test.each(OLD_ERRORS.map((error) => [error]))('the error %o goes to _, and passes through recover', (error) => {
  const wrong = () => expect.unreachable();
  expect(match(err(error), { ok: wrong, NOT_FOUND: wrong, undefined: wrong, _: (given) => [given] })[0]).toBe(error);
  expect(recover(err(error), { NOT_FOUND: wrong, undefined: wrong }).error).toBe(error);
});

test('a class with a code has a handler of its own, and a bare Error is matched too', () => {
  const handlers = { ENOENT: () => 'file', 404: () => 'page', _: () => 'other' };
  const errors = ['ENOENT', 404, undefined].map((code) => Object.assign(new Error(), { code }));
  expect(errors.map((error) => match(err(error), handlers))).toEqual(['file', 'page', 'other']);
  expect(errors.map((error) => match(error, handlers))).toEqual(['file', 'page', 'other']);
});

test('on serves every code of a family, and a later handler wins', async () => {
  const handlers = { ...on([billing, NOT_FOUND], ({ code }) => code), CARD_FROZEN: () => 'own', _: () => 'other' };
  expect([billing.EXPIRED(), billing.FROZEN(), fault, WRAPPED()].map((each) => match(each, handlers))).toEqual([
    'CARD_EXPIRED',
    'own',
    'NOT_FOUND',
    'other',
  ]);
  expect(
    await recover(
      errAsync(billing.FROZEN()),
      on(billing, () => ok(0)),
    ),
  ).toEqual(ok(0));
});

test('isFault narrows to what is expected, and still works in filter', () => {
  const values = [fault, billing.FROZEN(), WRAPPED(), Object.assign(new Error(), fault), null];
  expect(values.map((value) => isFault(value, [NOT_FOUND, billing]))).toEqual([true, true, false, false, false]);
  expect([isFault(fault, NOT_FOUND), isFault(fault, billing), isFault(fault, [])]).toEqual([true, false, false]);
  expect(values.filter(isFault)).toEqual(values.slice(0, 3));
});

test('the error from an unhandled match keeps the fault without printing it', () => {
  const declined = DECLINED({ amount: 5, card: '4242-4242' });
  const error = thrownBy(() => match(err(declined), { ok: () => 1 }));
  expect(error.cause).toBe(declined);
  expect(rootCause(error).code).toBe('DECLINED');
  expect(inspect(error, { depth: null, showHidden: true }) + JSON.stringify(error)).not.toContain('4242');
});
