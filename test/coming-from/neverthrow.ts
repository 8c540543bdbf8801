import * as f from 'faultline';
import { fromPublic, toPublic } from 'faultline/http';
import { expectErr, expectOk } from 'faultline/testing';
import { err, errAsync, ok, okAsync } from 'neverthrow';
import { expect } from 'vitest';
import { z } from 'zod';
import { DECLINED, NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';
import { throwing } from './rows.ts';

const missing = NOT_FOUND({ id: '7' });

export default {
  "error classes, or hand-written `{ type: 'NotFound' }` unions"() {
    expect(f.defineFault('A', 'No {id}')({ id: 7 })).toEqual({ code: 'A', message: 'No 7', context: { id: 7 } });
    expect(f.defineCatalog({ B: 'b' }).B().code).toBe('B');
  },
  'a `mapErr` that converts each old error by hand'() {
    class Old extends Error {}
    const catalog = f.defineCatalog({
      GONE: { message: 'Gone', catches: { type: 'NotFound' } },
      OLD: { message: 'Old', catches: Old },
    });
    const lifted = [{ type: 'NotFound' }, new Old(), 'other'].map((error) => f.fromThrown(error, catalog).code);
    expect(lifted).toEqual(['GONE', 'OLD', 'UNEXPECTED']);
  },
  '`result.match(onOk, (error) => { switch … })`'() {
    const handlers = { ok: (value) => value, NOT_FOUND: ({ context }) => context.id };
    expect([ok(1), err(missing)].map((result) => f.match(result, handlers))).toEqual([1, '7']);
  },
  'several `case`s that share one body'() {
    const handlers = { ok: () => '', ...f.on([NOT_FOUND, WRAPPED], ({ code }) => code) };
    expect([missing, WRAPPED()].map((fault) => f.match(err(fault), handlers))).toEqual(['NOT_FOUND', 'WRAPPED']);
  },
  "`error.type === 'A' || error.type === 'B'`"() {
    expect([missing, WRAPPED()].map((fault) => f.isFault(fault, [NOT_FOUND, DECLINED]))).toEqual([true, false]);
  },
  '`orElse` with a test for one error'() {
    const handlers = { NOT_FOUND: () => ok('guest') };
    expect(f.recover(err(missing), handlers)).toEqual(ok('guest'));
    expect(f.recover(err(WRAPPED()), handlers)).toEqual(err(WRAPPED()));
  },
  async '`fromThrowable`, `fromPromise`'() {
    expect(f.attempt(throwing(f.toError(missing)), [NOT_FOUND])).toEqual(err(missing));
    expect((await f.attempt(() => Promise.reject(new Error('no')))).error.code).toBe('UNEXPECTED');
    expect(await f.fromCallback((value, done) => done(null, value))(1)).toEqual(ok(1));
  },
  async '`fromAsyncThrowable`'() {
    expect(await f.attemptAsync(throwing(new Error('early'))).then(({ error }) => error.message)).toBe('early');
  },
  '`_unsafeUnwrap`'() {
    expect(f.unwrap(ok(1))).toBe(1);
    expect(thrownBy(() => f.unwrap(err(missing)))).toBeInstanceOf(Error);
  },
  async '`safeTry`, `new ResultAsync(promise)`'() {
    const sum = f.safeFn(async function* (second) {
      return ok((yield* f.step(Promise.resolve(ok(1)))) + (yield* second));
    });
    expect([await sum(okAsync(2)), await sum(errAsync(missing))]).toEqual([ok(3), err(missing)]);
  },
  '`combine`, `combineWithAllErrors`'() {
    const results = [ok(1), err(missing), err(WRAPPED())];
    expect(f.all(results)).toEqual(err(missing));
    expect(f.collect(results).error.context.errors).toEqual([missing, WRAPPED()]);
    expect(Object.values(f.partition(results))).toEqual([[1], [missing, WRAPPED()]]);
  },
  async '`ResultAsync.combine`, `ResultAsync.combineWithAllErrors`'() {
    const results = [okAsync(1), errAsync(missing)];
    expect(await f.allAsync([]).map(async (values) => values.length)).toEqual(ok(0));
    expect((await f.collectAsync(results)).error.context.errors).toEqual([missing]);
    expect(Object.values(await f.partitionAsync(results))).toEqual([[1], [missing]]);
  },
  async "a wrapper around a schema's `safeParse`"() {
    expect(f.validateSync(z.number(), 1)).toEqual(ok(1));
    expect((await f.validate(z.number(), '1')).error.code).toBe('VALIDATION_FAILED');
  },
  '`_unsafeUnwrap` and `_unsafeUnwrapErr` in a test'() {
    expect([expectOk(ok(1)), expectErr(err(missing), NOT_FOUND)]).toEqual([1, missing]);
    expect(() => expectOk(err(missing))).toThrow('User 7 was not found');
  },
  'a Result that is copied by hand for a browser'() {
    const sent = JSON.parse(JSON.stringify(toPublic(err(missing))));
    expect(fromPublic(sent, [NOT_FOUND]).error).toMatchObject({ code: 'NOT_FOUND', context: { id: '7' } });
  },
};
