import vm from 'node:vm';
import {
  annotate,
  attempt,
  defineCatalog,
  defineFault,
  deserialize,
  findCause,
  fromThrown,
  serialize,
  shape,
  toError,
} from 'faultline';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

class QuotaError extends Error {
  limit = 5;
}
const coded = (code, fields = {}) => Object.assign(new Error('foreign'), { code, ...fields });
const claiming = (catches) => defineFault('CLAIMED', { message: 'Claimed', status: 409, catches });
const claims = (catches, value) => fromThrown(value, claiming(catches)).code === 'CLAIMED';

describe('what catches claims', () => {
  test('a class claims its instances, and is never called', () => {
    function Old() {}
    Old.prototype = Object.create(Error.prototype);
    const zodError = thrownBy(() => z.string().parse(1));
    for (const [Class, instance] of [
      [QuotaError, new (class extends QuotaError {})()],
      [TypeError, new TypeError('x')],
      [Old, new Old()],
      [z.ZodError, zodError],
    ]) {
      expect([claims(Class, instance), claims(Class, new RangeError('x'))]).toEqual([true, false]);
    }
  });

  test('an object claims a value that has all of its fields', () => {
    const catches = { code: '23505', constraint: 'users_email_key' };
    expect(claims(catches, coded('23505', { constraint: 'users_email_key', table: 'users' }))).toBe(true);
    expect(claims(catches, coded('23505', { constraint: 'users_pkey' }))).toBe(false);
    expect(claims({ code: 11000 }, coded(11000))).toBe(true);
    expect(claims({ code: 11000 }, coded('11000'))).toBe(false);
    expect(claims({ type: 'net' }, { type: 'net' })).toBe(true);
    expect(claims({ name: 'QuotaError' }, new QuotaError())).toBe(true);
    expect(claims({ name: 'TypeError' }, vm.runInNewContext('new TypeError()'))).toBe(true);
  });

  test('fields may be nested, lists or patterns', () => {
    const error = coded('P2002', { meta: { target: ['email'], model: 'User' } });
    expect(claims({ meta: { target: ['email'] } }, error)).toBe(true);
    expect(claims({ meta: { target: [] } }, error)).toBe(false);
    expect(claims({ other: {} }, error)).toBe(false);
    const pattern = claiming({ code: /^P2/g });
    expect([error, error, coded('P1')].map((each) => pattern.is(fromThrown(each, pattern)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('a function claims with true or with the context', () => {
    const OVER = defineFault('OVER', {
      message: 'Over {limit}',
      context: shape(),
      catches: (thrown) => thrown instanceof QuotaError && { limit: thrown.limit },
    });
    expect(fromThrown(new QuotaError(), OVER)).toMatchObject({ message: 'Over 5', context: { limit: 5 } });
    function isNet(thrown) {
      return thrown === 'net';
    }
    expect([claims(isNet, 'net'), claims(isNet, 'disk')]).toEqual([true, false]);
    expect([1, 'yes', null].map((answer) => claims(() => answer, 'net'))).toEqual([false, false, false]);
  });

  test('a function that throws or rejects is no match, and the rest of a list is still tried', () => {
    const broken = (thrown) => thrown.response.status === 404;
    expect(claims(broken, new Error('x'))).toBe(false);
    expect(claims(async (thrown) => broken(thrown), new Error('x'))).toBe(false);
    expect(claims([broken, TypeError, QuotaError], new QuotaError())).toBe(true);
  });
});

describe('the fault that it makes', () => {
  const [QUOTA, TYPE] = Object.values(
    defineCatalog({ QUOTA: { message: 'Quota', catches: QuotaError }, TYPE: { message: 'Type', catches: TypeError } }),
  );

  test('has its own message and traits, and the whole thrown value as cause', () => {
    const thrown = new Error('Query failed', { cause: coded('23505') });
    const result = attempt(() => {
      throw thrown;
    }, [claiming({ code: '23505' })]);
    expect(result.error).toStrictEqual({
      code: 'CLAIMED',
      message: 'Claimed',
      context: {},
      traits: { status: 409 },
      cause: thrown,
    });
    expect(result.error.cause).toBe(thrown);
  });

  test('comes from the outermost link that is claimed', () => {
    expect(fromThrown(new TypeError('x', { cause: new QuotaError() }), [QUOTA, TYPE]).code).toBe('TYPE');
    const fault = NOT_FOUND({ id: '7' }, { cause: new QuotaError() });
    expect(fromThrown(toError(fault), [QUOTA, NOT_FOUND])).toBe(fault);
  });

  test('is found through faults, and in a fault that describes the error', () => {
    const error = new QuotaError();
    for (const value of [
      fromThrown(error),
      annotate(error, { message: 'Saving' }),
      fromThrown(error, []),
      toError(WRAPPED({}, { cause: error })),
    ]) {
      expect(fromThrown(value, QUOTA).code).toBe('QUOTA');
    }
    const driver = coded(1062, { table: 'users' });
    for (const value of [annotate(driver, { message: 'Saving' }), deserialize(serialize(driver))]) {
      expect(claims({ code: 1062, table: 'users' }, value)).toBe(true);
    }
  });

  test('extend does not inherit catches', () => {
    expect(fromThrown(new QuotaError(), QUOTA.extend('CHILD', { status: 429 })).code).toBe('UNEXPECTED');
    expect(fromThrown(1, QUOTA.extend('CHILD', { catches: (thrown) => thrown === 1 })).code).toBe('CHILD');
  });

  test('a cycle, endless causes and hostile values all end', () => {
    const cycle = new Error('x');
    cycle.cause = cycle;
    const endless = () => ({
      message: 'x',
      get cause() {
        return endless();
      },
    });
    expect([cycle, endless()].map((value) => fromThrown(value, QUOTA).code)).toEqual(['UNEXPECTED', 'UNEXPECTED']);
    const picky = claiming([QuotaError, { no: { such: 'field' } }, (thrown) => thrown.no.such === 'field']);
    forAnyValue((value) => fromThrown(value, picky).code === 'UNEXPECTED');
  });
});

test('findCause applies catches', () => {
  const QUOTA = claiming(QuotaError);
  const error = new QuotaError();
  expect(findCause(WRAPPED({}, { cause: new AggregateError([error]) }), QUOTA)).toMatchObject({
    code: 'CLAIMED',
    cause: error,
  });
  expect(findCause(WRAPPED(), QUOTA)).toBeUndefined();
});
