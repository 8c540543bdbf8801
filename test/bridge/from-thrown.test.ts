import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import vm from 'node:vm';
import {
  ABORTED,
  annotate,
  defineCatalog,
  defineFault,
  findCause,
  fromThrown,
  isFault,
  TIMEOUT,
  toError,
  UNEXPECTED,
} from 'faultline';
import { localize } from 'faultline/i18n';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';
import { forAnyValue, revoked, throwingOn } from '../support/hostile.ts';

const coded = (code, fields = {}) => Object.assign(new Error('foreign'), { code, ...fields });

describe('fromThrown', () => {
  test('keeps the code, fields, name, stack and cause of an error', () => {
    const error = thrownBy(() => readFileSync('no-such-file'));
    error.cause = new Error('inner');
    const fault = fromThrown(error);
    expect(fault).toMatchObject({ code: 'ENOENT', name: 'Error', stack: error.stack, message: error.message });
    expect(fault.context).toEqual({ errno: error.errno, syscall: 'open', path: 'no-such-file' });
    expect(fault.cause).toBe(error.cause);
    expect(fromThrown(coded(42))).toMatchObject({ code: 'UNEXPECTED', context: { code: 42 } });
  });

  test('knows errors from another realm, old-style classes and DOMExceptions', () => {
    function Old(message) {
      this.message = message;
      Error.captureStackTrace(this);
    }
    Old.prototype = Object.create(Error.prototype, { name: { value: 'Old' } });
    for (const [error, name] of [
      [vm.runInNewContext('new TypeError("x")'), 'TypeError'],
      [new Old('x'), 'Old'],
      [new DOMException('x', 'DataCloneError'), 'DataCloneError'],
      [Object.freeze(new RangeError('x')), 'RangeError'],
    ]) {
      expect(fromThrown(error)).toMatchObject({ code: 'UNEXPECTED', name, message: 'x', stack: error.stack });
      expect(toError(fromThrown(error))).toBe(error);
    }
  });

  test.each([
    [null, 'Non-error value: null'],
    [42, 'Non-error value: 42'],
    ['%s {id} $&', '%s {id} $&'],
    [Symbol('s'), 'Non-error value: Symbol(s)'],
    [Object.create(null), 'Non-error value: {}'],
    [{ reason: 'x' }, 'Non-error value: {"reason":"x"}'],
    [new Event('close'), 'Non-error value: Event close'],
  ])('says what was thrown and keeps it (%#)', (value, message) => {
    expect(fromThrown(value)).toEqual({ code: 'UNEXPECTED', message, context: {}, cause: value });
  });

  test('puts a placeholder for a part that cannot be read', () => {
    const error = throwingOn(Object.assign(new Error('x'), { fine: 1, stack: {} }), 'message', 'broken');
    expect(fromThrown(error)).toMatchObject({
      message: '[unreadable]',
      stack: '[unreadable]',
      context: { fine: 1, broken: '[unreadable]' },
    });
    expect(fromThrown(Object.assign(new Error(), { message: { a: 1 } })).message).toBe('{"a":1}');
    expect(fromThrown(revoked()).message).toBe('Non-error value: [unreadable]');
  });

  test('makes an empty message from the members or the code', () => {
    const errors = [new Error('one'), new AggregateError([new Error('two')]), 3, 4];
    const fault = fromThrown(new AggregateError(errors));
    expect(fault.message).toBe('one; two; Non-error value: 3 (and 1 more)');
    expect(fault.context.errors).toEqual(errors);
    expect(fromThrown(Object.assign(new Error(), { code: 'EPIPE' })).message).toBe('EPIPE');
  });

  test('knows real aborts and timeouts', async () => {
    const aborted = await sleep(9999, 0, { signal: AbortSignal.abort() }).catch((error) => error);
    const timedOut = await sleep(9999, 0, { signal: AbortSignal.timeout(1) }).catch((error) => error);
    const thrown = [aborted, aborted.cause, timedOut, timedOut.cause];
    const codes = ['ABORTED', 'ABORTED', 'TIMEOUT', 'TIMEOUT'];
    expect(thrown.map(fromThrown).map(({ code }) => code)).toEqual(codes);
    expect(thrown.map((error) => fromThrown(error, [ABORTED, TIMEOUT]).code)).toEqual(codes);
  });

  test('freezes a copy of an unfrozen fault, without traits of the wrong type', () => {
    const copy = fromThrown({ ...structuredClone(WRAPPED()), traits: { status: '404', hint: 'h' }, extra: 1 });
    expect(copy).toStrictEqual({ ...WRAPPED({ extra: 1 }), traits: { hint: 'h' } });
    expect(Object.isFrozen(copy)).toBe(true);
  });

  test('gives a frozen fault for anything', () => {
    forAnyValue((value) => {
      const typed = fromThrown(value, [NOT_FOUND]);
      return isFault(fromThrown(value)) && Object.isFrozen(fromThrown(value)) && Object.is(typed.cause, value);
    });
  });
});

describe('fromThrown with expected definitions', () => {
  test('takes a definition, a catalog, or an array of either', () => {
    const catalog = defineCatalog({ code: 'a', is: 'b' });
    const fault = catalog.is();
    for (const expected of [catalog.is, catalog, [NOT_FOUND, catalog]]) {
      expect(fromThrown(toError(fault), expected)).toBe(fault);
    }
  });

  test('wraps all else, with the value itself as cause', () => {
    for (const value of [toError(WRAPPED()), WRAPPED(), UNEXPECTED(), new Error('x'), 42]) {
      const fault = fromThrown(value, [NOT_FOUND, UNEXPECTED]);
      expect(fault.code).toBe('UNEXPECTED');
      expect(fault.cause).toBe(value);
    }
  });

  test('lets a foreign error pass only if it supplies the context', () => {
    const BY_NAME = defineFault('E', { message: '{path}', status: 404 });
    const BY_SCHEMA = defineFault('E', { message: 'x', context: z.object({ port: z.number() }) });
    expect(fromThrown(coded('NOT_FOUND', { id: 7 }), NOT_FOUND).code).toBe('UNEXPECTED');
    expect(fromThrown(coded('E'), BY_NAME).message).toBe('E does not fit its definition: "path" is missing');
    expect(fromThrown(coded('E', { path: 'p' }), BY_NAME)).toMatchObject({ code: 'E', traits: { status: 404 } });
    expect(fromThrown(coded('E', { port: '80' }), BY_SCHEMA).code).toBe('UNEXPECTED');
    expect(fromThrown(coded('E', { port: 80 }), BY_SCHEMA).context).toEqual({ port: 80 });
  });

  test("does not let a namesake's fault pass without the context", () => {
    expect(fromThrown(defineFault('NOT_FOUND', 'No such page')(), NOT_FOUND).code).toBe('UNEXPECTED');
  });
});

describe("another definition's fault of the same code", () => {
  const context = z.object({ orderId: z.coerce.string().regex(/\d/) });
  const MINE = defineFault('NOT_FOUND', { message: 'No such order', context, status: 404 });
  const THEIRS = defineFault('NOT_FOUND', { message: 'No such order', status: 404 });

  test('is refused if it does not fit my schema, as it is on the wire', () => {
    for (const thrown of [THEIRS(), toError(THEIRS()), { code: 'NOT_FOUND', message: 'x', context: {} }]) {
      expect(fromThrown(thrown, MINE).message).toContain('NOT_FOUND does not fit its definition');
      expect(findCause(WRAPPED({}, { cause: thrown }), MINE)).toBeUndefined();
    }
  });

  test('passes if it does, with what the schema gives', () => {
    const twin = THEIRS({ orderId: '7' });
    expect(fromThrown(toError(twin), MINE)).toBe(twin);
    expect(fromThrown(THEIRS({ orderId: 7 }), MINE).context).toEqual({ orderId: '7' });
  });

  test("so is the platform's timeout, or a library's", () => {
    const SLOW = defineFault('TIMEOUT', { message: 'Slow', context: z.object({ step: z.string() }) });
    for (const thrown of [new DOMException('Late', 'TimeoutError'), coded('ETIMEDOUT')]) {
      expect(fromThrown(thrown, SLOW).code).toBe('UNEXPECTED');
    }
  });
});

test('a class that sets no name is known by its own, and by the one that it inherits', () => {
  class Quota extends Error {}
  class Misfit extends TypeError {}
  const [quota, misfit] = [new Quota('Over'), new Misfit('Wrong')];
  for (const name of ['Quota', 'Error']) expect(findCause(WRAPPED({}, { cause: quota }), name)?.message).toBe('Over');
  expect(findCause(misfit, 'Error')).toBeUndefined();
  expect(toError(annotate(misfit, { message: 'Parsing' }))).toBeInstanceOf(TypeError);
  expect(localize(misfit, { de: { TypeError: { message: 'Falsch' } } }, 'de').message).toBe('Falsch');
});
