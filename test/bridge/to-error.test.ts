import { inspect } from 'node:util';
import {
  attempt,
  defineFault,
  err,
  errAsync,
  fromThrown,
  guard,
  MULTIPLE,
  ok,
  okAsync,
  toError,
  unwrap,
} from 'faultline';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, thrownBy, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

const fault = NOT_FOUND({ id: '7' });
const topFrame = (error) => error.stack.split('\n')[1];

describe('toError', () => {
  test('gives a real Error that starts at the caller, and fromThrown undoes it', () => {
    const error = toError(fault);
    expect(error).toBeInstanceOf(Error);
    expect({ ...error }).toEqual({ code: 'NOT_FOUND', context: { id: '7' } });
    expect(error.stack).toMatch(/^NOT_FOUND: User 7 was not found\n.*to-error\.test\.ts/);
    expect(error).not.toHaveProperty('cause');
    expect(fromThrown(error)).toBe(fault);
  });

  test('uses the class that the definition or the caller names', () => {
    class Custom extends Error {}
    expect(toError(defineFault('A', { message: 'a', errorName: 'RangeError' })())).toBeInstanceOf(RangeError);
    expect(toError(defineFault('A', { message: 'a', errorName: 'Function' })())).toBeInstanceOf(Error);
    expect(toError(fault, { as: Custom })).toBeInstanceOf(Custom);
    expect(toError(fromThrown(new Error('x')), { as: Custom })).toBeInstanceOf(Custom);
    const aggregate = toError(MULTIPLE({ errors: [fault] }));
    expect(aggregate).toBeInstanceOf(AggregateError);
    expect(aggregate.message).toBe('1 failed: User 7 was not found');
    expect(aggregate.errors[0]).toBeInstanceOf(Error);
  });

  test('turns causes into errors, and keeps native ones', () => {
    const native = new Error('disk');
    const error = toError(WRAPPED({}, { cause: NOT_FOUND({ id: '7' }, { cause: native }) }));
    expect(error.cause).toBeInstanceOf(Error);
    expect(error.cause.code).toBe('NOT_FOUND');
    expect(error.cause.cause).toBe(native);
  });

  test('shows no secret, however deep and however it is inspected', () => {
    const declined = DECLINED({ amount: 5, card: '4242-4242' }, { message: 'Card 4242-4242 declined' });
    for (const source of [declined, DATA({ list: [{ declined }] }, { cause: declined })]) {
      expect(inspect(toError(source), { showHidden: true, depth: null })).not.toContain('4242');
    }
  });

  test("is safe for pino's own serialiser, which a plain fault is not", () => {
    const nested = DATA({ message: 'm', inner: fault, frozen: Object.freeze(new Error('f')), errors: [fault] });
    expect(() => pino.stdSerializers.err(fault)).toThrow(TypeError);
    for (const serializer of [pino.stdSerializers.err, pino.stdSerializers.errWithCause]) {
      expect(serializer(toError(WRAPPED({}, { cause: nested }))).code).toBe('WRAPPED');
      expect(serializer(toError(nested)).context.inner.code).toBe('NOT_FOUND');
    }
  });

  test('survives a long chain and any value', () => {
    let chain = fault;
    for (let i = 0; i < 20_000; i++) chain = WRAPPED({}, { cause: chain });
    expect(toError(chain).code).toBe('WRAPPED');
    forAnyValue((value) => typeof toError(value) === 'object' && !!toError(DATA({ value })).context);
  });
});

test('guard throws from the caller, and makes a lazy fault only when it must', () => {
  guard(1, () => expect.unreachable());
  for (const given of [fault, () => fault]) {
    const error = thrownBy(() => guard(0, given));
    expect(fromThrown(error)).toBe(fault);
    expect(topFrame(error)).toContain('to-error.test.ts');
  }
});

test('unwrap gives the value or throws, sync and async', async () => {
  expect([unwrap(ok(1)), await unwrap(okAsync(2)), await unwrap(Promise.resolve(ok(3)))]).toEqual([1, 2, 3]);
  expect(topFrame(thrownBy(() => unwrap(err(fault))))).toContain('to-error.test.ts');
  await expect(unwrap(errAsync(fault))).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(thrownBy(() => unwrap(err('text'))).message).toBe('text');
});

describe('attempt', () => {
  const fail = () => guard(false, fault);

  test('gives a Result, or a ResultAsync for a promise', async () => {
    expect(attempt(() => 1)).toEqual(ok(1));
    expect(await attempt(async () => 1).map((n) => n + 1)).toEqual(ok(2));
    expect(attempt(fail, NOT_FOUND).error).toBe(fault);
    expect((await attempt(async () => fail(), [NOT_FOUND])).error).toBe(fault);
  });

  test('gives UNEXPECTED, or what the function makes', () => {
    expect(attempt(fail).error).toMatchObject({ code: 'UNEXPECTED', cause: expect.any(Error) });
    expect(attempt(fail, (cause) => WRAPPED({}, { cause })).error.code).toBe('WRAPPED');
  });

  test('lets chosen throws pass', async () => {
    const options = { rethrow: (thrown) => thrown.code === 'NOT_FOUND' };
    expect(() => attempt(fail, [], options)).toThrow('User 7');
    await expect(attempt(async () => fail(), undefined, options)).rejects.toThrow('User 7');
    expect(attempt(() => JSON.parse(''), [], options).isErr()).toBe(true);
  });
});
