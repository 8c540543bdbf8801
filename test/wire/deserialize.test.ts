import { defineFault, deserialize, MALFORMED, serialize, shape, toError, VALIDATION_FAILED } from 'faultline';
import pino from 'pino';
import { serializeError } from 'serialize-error';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { DECLINED, NOT_FOUND, overTheWire, toJson, WRAPPED } from '../support/faults.ts';

const wire = (code, context, more = {}) => ({ $fault: 1, code, message: 'm', context, ...more });

test.each([
  ['<html>', 'not valid JSON'],
  ['{"code":"A","message":"cut', 'not valid JSON'],
  [null, 'expected an object'],
  [[], 'expected an object'],
  [{ code: 'A' }, 'expected an object'],
  [wire('A', [], {}), 'an object "context"'],
  [wire('A', {}, { $fault: 2 }), 'upgrade faultline'],
  [wire('A', { a: { $kind: 'Function', value: '' } }), '"$kind" is unknown'],
  [wire('A', { a: { $kind: 'Date', value: 'soon' } }), 'does not fit'],
])('%j is MALFORMED', (junk, reason) => {
  expect(deserialize(junk)).toMatchObject({ code: 'MALFORMED', context: { reason: expect.stringContaining(reason) } });
  expect(deserialize(junk, NOT_FOUND)).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'MALFORMED' } });
  expect(deserialize(junk, MALFORMED).code).toBe('MALFORMED');
});

test('a byte-order mark is stepped over, and ill-typed traits are dropped', () => {
  expect(deserialize(`\ufeff${toJson(WRAPPED())}`)).toEqual(WRAPPED());
  expect(deserialize(wire('A', {}, { traits: { status: 200, secret: 5, team: 'x' } })).traits).toEqual({ team: 'x' });
});

describe('with expected definitions', () => {
  test("a code takes the local definition's traits and defaults", () => {
    expect(deserialize(wire('NOT_FOUND', { id: '7' }, { traits: { status: 500 } }), NOT_FOUND).traits).toBe(
      NOT_FOUND.traits,
    );
    expect(deserialize(wire('WRAPPED', {}, { traits: { status: 400 } }), WRAPPED)).not.toHaveProperty('traits');
    expect(deserialize(wire('A', {}), defineFault('A', { message: '{n}', defaults: { n: 1 } })).context).toEqual({
      n: 1,
    });
  });

  test('placeholders are checked, unless the sender had no value either', () => {
    expect(deserialize(wire('NOT_FOUND', {}), NOT_FOUND)).toMatchObject({
      code: 'UNEXPECTED',
      message: 'NOT_FOUND does not fit its definition: "id" is missing',
      cause: { code: 'NOT_FOUND' },
    });
    const OPTIONAL = defineFault('A', { message: '{n}', context: shape<{ n?: number }>() });
    expect(overTheWire(OPTIONAL(), OPTIONAL).code).toBe('A');
    expect(deserialize(wire('VALIDATION_FAILED', {}), VALIDATION_FAILED).code).toBe('UNEXPECTED');
  });

  test.each([
    ['Zod', z.object({ n: z.number(), pin: z.number(), login: z.object({ token: z.number() }) })],
    ['Valibot', v.object({ n: v.number(), pin: v.number(), login: v.object({ token: v.number() }) })],
  ])('a %s schema is checked, but not for redacted keys', (_, context) => {
    const A = defineFault('A', { message: 'a', context, secret: ['pin'] });
    const good = { n: 1, pin: 1234, login: { token: 5 } };
    expect(overTheWire(A(good), A).context).toEqual({ n: 1, pin: '[redacted]', login: { token: '[redacted]' } });
    expect(overTheWire(A({ ...good, n: '[redacted]' }), A).message).toMatch(/does not fit.*\(at n\)/);
  });

  test('a list that was cut holds only items of its type', () => {
    const issues = Array(10_001).fill({ path: [], message: 'm' });
    const { context, message } = overTheWire(VALIDATION_FAILED({ issues }), VALIDATION_FAILED);
    expect(context.issues).toEqual(issues.slice(2));
    expect(message).toContain('9998 more');
    expect(deserialize(wire('VALIDATION_FAILED', { issues: [1] }), VALIDATION_FAILED).code).toBe('UNEXPECTED');
  });

  test('a schema that is async or throws lets nothing pass', () => {
    for (const [check, reason] of [
      [async () => JSON.parse(''), 'async'],
      [() => JSON.parse(''), 'threw'],
    ]) {
      const A = defineFault('A', { message: 'a', context: { '~standard': { validate: check } } });
      expect(overTheWire(A(), A).message).toContain(reason);
    }
  });

  test('a secret key is redacted, as its type says, whatever the sender did', () => {
    const open = serialize(DECLINED({ amount: 1, card: '4242' }), { redact: false });
    expect(deserialize(open).context.card).toBe('4242');
    expect(deserialize(open, DECLINED).context.card).toBe('[redacted]');
  });

  test('an unknown code survives any number of relays', () => {
    const original = serialize(DECLINED({ amount: 1n, card: 'x' }, { cause: new Error('bank'), trace: true }));
    const relayed = overTheWire(deserialize(original, NOT_FOUND), NOT_FOUND);
    expect(relayed.code).toBe('UNEXPECTED');
    expect(serialize(relayed.cause)).toEqual(original);
  });
});

describe('other formats', () => {
  const inner = Object.assign(new RangeError('inner'), { code: 'E_INNER', port: 80 });
  const outer = new AggregateError([inner], 'outer', { cause: inner });
  const described = {
    code: 'E_INNER',
    name: 'RangeError',
    message: 'inner',
    stack: inner.stack,
    context: { port: 80 },
  };

  test.each([
    ['serialize-error', serializeError],
    ['pino', pino.stdSerializers.errWithCause],
  ])('what %s writes', (_, write) => {
    const fault = deserialize(JSON.stringify(write(outer)));
    expect(fault).toMatchObject({ code: 'UNEXPECTED', name: 'AggregateError', message: 'outer' });
    expect(fault.cause).toEqual(described);
    expect(fault.context).toEqual({ errors: [described] });
    expect(deserialize(JSON.stringify(write(toError(NOT_FOUND({ id: '7' })))), NOT_FOUND).context).toEqual({ id: '7' });
  });

  test("pino's default shape, a bare code and message, a cloned fault and a native error", () => {
    expect(deserialize(JSON.stringify(pino.stdSerializers.err(inner)))).toEqual(described);
    expect(deserialize({ code: 'toString', message: 'm' })).toEqual({ code: 'toString', message: 'm', context: {} });
    expect(deserialize(structuredClone(NOT_FOUND({ id: '7', at: new Date(0) })))).toEqual(
      NOT_FOUND({ id: '7', at: new Date(0) }),
    );
    expect(deserialize(inner)).toEqual(described);
  });
});

test("an error's own type is kept, and so is a message alone", () => {
  const stack = 'Error: m\n    at f (a.js:1:1)';
  for (const named of [{ name: 'PayloadTooLargeError' }, { name: 'PayloadTooLargeError', stack }, { stack }]) {
    const fault = deserialize({ ...named, message: 'm', type: 'too.large' });
    expect([fault.name, fault.context]).toEqual([named.name, { type: 'too.large' }]);
  }
  expect(deserialize({ name: 'error', type: 'DatabaseError', message: 'm', stack }).context).toEqual({
    type: 'DatabaseError',
  });
  expect(deserialize('{"message":"Out of stock","sku":1,"cause":{"message":"Sold"}}')).toMatchObject({
    code: 'UNEXPECTED',
    message: 'Out of stock',
    context: { sku: 1 },
    cause: { code: 'UNEXPECTED', message: 'Sold' },
  });
});
