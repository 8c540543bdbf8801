import {
  ABORTED,
  annotate,
  attempt,
  defineFault,
  findCause,
  fromThrown,
  retry,
  TIMEOUT,
  toError,
  UNEXPECTED,
} from 'faultline';
import { statusOf } from 'faultline/http';
import { levelOf } from 'faultline/log';
import { describe, expect, test, vi } from 'vitest';
import { NOT_FOUND, overTheWire, thrownBy, WRAPPED } from '../support/faults.ts';

const errorWith = (fields, message = 'failed') => Object.assign(new Error(message), fields);
const named = (name) => new ({ [name]: class extends Error {} })[name]('failed');
const replying = (status, headers = {}) => errorWith({ response: { status, headers } });
const reset = errorWith({ code: 'ECONNRESET' });

const TIMEOUTS = [
  errorWith({ code: 'ETIMEDOUT' }),
  errorWith({ code: 'ERR_SOCKET_CONNECTION_TIMEOUT' }),
  errorWith({ code: 4, metadata: {} }),
  named('PoolTimeoutException'),
  new Error('Query read timeout'),
  new Error('timeout exceeded when trying to connect'),
  new Error('Saving failed', { cause: new DOMException('x', 'TimeoutError') }),
  errorWith({ code: 'ERR_CANCELED', config: { signal: AbortSignal.abort(new DOMException('x', 'TimeoutError')) } }),
];
const ABORTS = [
  errorWith({ code: 'ERR_CANCELED' }),
  named('RequestCancelledError'),
  new Error('Saving failed', { cause: AbortSignal.abort().reason }),
];
const PASSING = [
  reset,
  new Error('Saving failed', { cause: new TypeError('fetch failed', { cause: reset }) }),
  new TypeError('Failed to fetch'),
  errorWith({ code: 'ESOCKET' }, 'connect ECONNREFUSED 127.0.0.1:25'),
  new Error('other side closed - Local: 127.0.0.1:5'),
  errorWith({ responseCode: 451, response: '451 4.7.1 Greylisted' }),
  replying(503),
  errorWith({ statusCode: 429 }),
  errorWith({ retriable: true }),
  errorWith({ name: 'ThrottlingException', $metadata: { httpStatusCode: 400 } }),
  new Response(null, { status: 502 }),
];
const LASTING = [
  replying(400),
  replying(500),
  new Error('getaddrinfo ENOTFOUND db'),
  errorWith({ responseCode: 550, response: '550 No such user' }),
  errorWith({ status: 400, headers: {}, code: 'ETIMEDOUT' }, 'Request timed out'),
  errorWith({ code: 'ECONNRESET', retryable: false }),
  new TypeError('fetch failed', { cause: errorWith({ code: 'CERT_HAS_EXPIRED' }) }),
  thrownBy(() => undefined.timeout),
  new RangeError('timeout must be positive'),
  named('OrderCancelledError'),
  named('InvalidTimeoutError'),
  new Error('Saving failed', { cause: WRAPPED({}, { cause: reset }) }),
  'Request timed out',
];

describe.each([
  ['a timeout', TIMEOUTS, 'TIMEOUT', { retryable: true }],
  ['an abort', ABORTS, 'ABORTED', { level: 'warn' }],
  ['a passing failure', PASSING, 'UNEXPECTED', { retryable: true }],
  ['a lasting failure', LASTING, 'UNEXPECTED', undefined],
])('%s', (_, values, code, traits) => {
  test.each(values.map((value) => [value]))('has its traits, bare or inside UNEXPECTED (%#)', (value) => {
    const faults = [fromThrown(value), fromThrown(value, [NOT_FOUND]), UNEXPECTED({}, { cause: value })];
    expect([...faults, overTheWire(value, NOT_FOUND)].map((fault) => fault.traits)).toEqual(Array(4).fill(traits));
    expect(levelOf(value)).toBe(traits?.level ?? 'error');
  });

  test.each(values.map((value) => [value]))(`is ${code} where aborts and timeouts are expected (%#)`, (value) => {
    for (const thrown of [value, fromThrown(value), fromThrown(value, [])]) {
      expect(fromThrown(thrown, [ABORTED, TIMEOUT]).code).toBe(code);
    }
    expect(findCause(value, [ABORTED, TIMEOUT])?.code ?? 'UNEXPECTED').toBe(code);
  });
});

describe('UNEXPECTED', () => {
  const BUSY = defineFault('BUSY', { message: 'Busy', status: 503, retryable: true, level: 'info', hint: 'Wait' });

  test("takes a fault's retryable, level and retryAfter, and nothing else", () => {
    const busy = BUSY({ retryAfter: 3, shard: 1 });
    const relayed = overTheWire(overTheWire(busy, NOT_FOUND), NOT_FOUND);
    for (const fault of [fromThrown(toError(busy), []), UNEXPECTED({}, { cause: busy }), relayed]) {
      expect([fault.traits, fault.context, statusOf(fault)]).toEqual([
        { retryable: true, level: 'info' },
        { retryAfter: 3 },
        500,
      ]);
    }
    expect(relayed.cause.code).toBe('BUSY');
  });

  test("takes an upstream's Retry-After, as does a retryable fault that catches it", () => {
    const error = replying(429, new Headers({ 'retry-after': '7' }));
    const LIMITED = defineFault('LIMITED', { message: 'x', retryable: true, catches: { response: { status: 429 } } });
    const wrapped = new Error('Saving failed', { cause: error });
    expect([fromThrown(wrapped, []).context, fromThrown(wrapped, LIMITED).context]).toEqual(
      Array(2).fill({ retryAfter: 7 }),
    );
    expect(annotate(error, { message: 'Saving' })).toMatchObject({
      traits: { retryable: true },
      context: { retryAfter: 7 },
    });
  });

  test('lets retry run again', async () => {
    const task = vi.fn().mockRejectedValueOnce(reset).mockResolvedValue('done');
    expect((await retry(() => attempt(task), { attempts: 3, delay: 0 })).value).toBe('done');
  });

  test("is made without formatting the error's stack", () => {
    const get = vi.fn();
    for (const error of [new Error('x'), errorWith({ code: 'EPIPE' })]) {
      Object.defineProperty(error, 'stack', { get });
      expect([fromThrown(error, []).message, fromThrown(error, NOT_FOUND).message]).toEqual([
        error.message,
        error.message,
      ]);
    }
    expect(get).not.toHaveBeenCalled();
  });
});

test('a retryable error that has an expected code must still supply the context, and takes its traits', () => {
  const RESET = defineFault('ECONNRESET', { message: 'Reset', status: 502 });
  expect(fromThrown(reset, RESET).traits).toEqual({ status: 502 });
  expect(fromThrown(reset, defineFault('ECONNRESET', '{port}')).code).toBe('UNEXPECTED');
});
