import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { causes, defineFault, deserialize, MULTIPLE, serialize, toError } from 'faultline';
import { toLog } from 'faultline/log';
import { expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { loggers } from './support.ts';

const size = (value) => Buffer.byteLength(JSON.stringify(value));
const chain = () => WRAPPED({}, { cause: NOT_FOUND({ id: '7' }, { cause: new TypeError('no row') }) });

test("pino's stock serialiser throws on a fault, and toLog is the cure", () => {
  expect(() => loggers.pino().logger.error({ err: chain() })).toThrow(TypeError);
  const { logger, entries } = loggers.pino({ serializers: { err: toLog } });
  logger.error({ err: chain() }, 'failed');
  expect(entries()[0].err).toMatchObject({
    type: 'WRAPPED',
    message: 'Import failed',
    cause: {
      code: 'NOT_FOUND',
      context: { id: '7' },
      cause: { type: 'TypeError', stack: expect.stringMatching(/ at /) },
    },
  });
});

test('an error from toError is safe under the stock serialiser, even with a fault in its context', () => {
  const { logger, entries } = loggers.pino();
  logger.error(toError(DATA({ inner: chain() }, { cause: chain() })));
  expect(entries()[0].err).toMatchObject({ code: 'DATA', message: expect.stringContaining('no row') });
});

test('nothing in an entry is frozen or shared with the fault', () => {
  const fault = NOT_FOUND({ id: '7' });
  const entry = toLog(fault);
  entry.context.id = entry.message = 'changed';
  entry.traits.public.push('more');
  expect(toLog(fault)).toMatchObject({ context: { id: '7' }, traits: { public: ['id'] } });
});

test('values that JSON lacks become plain ones', () => {
  const context = {
    at: new Date(0),
    big: 10n,
    gone: undefined,
    nan: NaN,
    set: new Set([1n]),
    map: new Map([['a', 1]]),
  };
  expect(toLog(DATA(context)).context).toStrictEqual({
    at: '1970-01-01T00:00:00.000Z',
    big: '10',
    nan: 'NaN',
    set: ['1'],
    map: [['a', 1]],
  });
});

test('deserialize reads an entry, typed too', () => {
  const fault = DATA({ $kind: 'mine', members: MULTIPLE({ errors: [chain()] }) }, { cause: chain() });
  expect(serialize(deserialize(JSON.stringify(toLog(fault))))).toEqual(serialize(fault));
  expect(deserialize(toLog(NOT_FOUND({ id: '7' })), NOT_FOUND)).toMatchObject(NOT_FOUND({ id: '7' }));
});

test('a stored entry of version 1 is read, and is what is written today', () => {
  const stored = readFileSync(new URL('fixtures/entry-v1.json', import.meta.url), 'utf8');
  expect(causes(deserialize(stored)).map(({ code }) => code)).toEqual(['DECLINED', 'ECONNRESET']);
  const cause = Object.assign(new Error('reset'), {
    code: 'ECONNRESET',
    stack: 'Error: reset\n    at pay (pay.js:1:2)',
  });
  const entry = JSON.parse(stored);
  // The one addition: a reset is read as worth retrying.
  entry.cause.traits = { retryable: true };
  expect(toLog(DECLINED({ amount: 5, card: '4242424242424242' }, { cause }))).toEqual(entry);
});

test('an entry or a serialised fault is not wrapped again', () => {
  const fault = chain();
  expect(toLog(toLog(fault))).toEqual(toLog(fault));
  expect(toLog(serialize(fault))).toEqual(toLog(fault));
});

test('a huge message and context leave room for the causes', () => {
  const rows = Array.from({ length: 9000 }, () => 'é'.repeat(50));
  const entry = toLog(DATA({ rows, file: Buffer.alloc(5e7) }, { message: 'x'.repeat(3e5), cause: chain() }));
  expect(size(entry)).toBeLessThanOrEqual(65_536);
  expect(entry.message).toMatch(/x\[cut: \d+ more characters]$/);
  expect(entry.cause.cause.cause.message).toBe('no row');
});

test('maxBytes holds, however much the types and redaction add', () => {
  const LONG = defineFault('C'.repeat(90), { message: ({ pin }: { pin: string }) => pin, secret: ['pin'] });
  const sizes = fc.tuple(fc.integer({ min: 4096, max: 100_000 }), fc.nat(300), fc.nat(3000));
  const property = fc.property(sizes, ([maxBytes, count, repeats]) => {
    const errors = Array.from({ length: count }, () => LONG({ pin: '1234' }));
    const entry = toLog(DATA({ text: '1234'.repeat(repeats), errors }), { maxBytes });
    expect(size(entry)).toBeLessThanOrEqual(maxBytes);
    expect(entry.code).toBe('DATA');
  });
  fc.assert(property, { numRuns: 40 });
  expect(size(toLog(DATA({ rows: Array(9000).fill('x'.repeat(20)) }), { maxBytes: 1e6 }))).toBeGreaterThan(200_000);
});

test('anything gives an entry that deserialize reads', () => {
  forAnyValue((value) => {
    const entry = toLog(value);
    expect(entry.type).toBeTypeOf('string');
    expect(deserialize(JSON.stringify(entry)).code).toBe(entry.code);
  });
});
