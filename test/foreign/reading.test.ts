// The rules of each family, on errors of no real library. The real ones are in integration/clients.
import { execFile, execFileSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { promisify } from 'node:util';
import {
  annotate,
  causes,
  defineFault,
  err,
  findCause,
  fromThrown,
  fullContext,
  fullMessage,
  onFault,
  Result,
  serialize,
  shape,
  toError,
} from 'faultline';
import { FORBIDDEN } from 'faultline/codes';
import { ENOENT } from 'faultline/codes/system';
import { statusOf, toProblem } from 'faultline/http';
import { log, toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { GraphQLError } from 'graphql';
import createError from 'http-errors';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, overTheWire, thrownBy, toJson } from '../support/faults.ts';
import { forAnyValue, throwingOn } from '../support/hostile.ts';

const errorWith = (fields, message = 'failed') => Object.assign(new Error(message), fields);
const hiding = (error, key, value) => Object.defineProperty(error, key, { value });
class SdkError extends Error {}

describe('the name', () => {
  test('is that of a class that does not set one', () => {
    class QuotaError extends Error {}
    class BadShape extends TypeError {}
    expect([new QuotaError('x'), new BadShape('x')].map((error) => toLog(error).type)).toEqual([
      'QuotaError',
      'BadShape',
    ]);
  });

  test('stays if it was set, or if the class has none worth having', () => {
    const errors = [
      Object.assign(new SdkError(), { name: 'Error' }),
      new (class t extends Error {})(),
      new (class extends Error {})(),
      thrownBy(() => Buffer.from(1)),
      { message: 'x', name: 'Error' },
    ];
    expect(errors.map((error) => fromThrown(error).name)).toEqual(['Error', 'Error', 'Error', 'TypeError', 'Error']);
  });
});

test('a bare list of issues says what is wrong, without a refused password', () => {
  const constraints = { minLength: 'password "hunter22" is too short' };
  const list = [
    { property: 'password', value: 'hunter22', children: [], constraints },
    { property: 'address', children: [{}] },
  ];
  expect(fullMessage(list)).toBe('password "[redacted]" is too short; address is not valid');
  expect(fullMessage([{ instancePath: '/age', message: 'must be integer' }])).toBe('must be integer (at age)');
});

describe('the error inside', () => {
  const inner = errorWith({ code: 'ENOENT' }, 'no such file');

  test.each(['originalError', 'parent', 'error', 'driverError', 'inner'])('under %s is the cause', (key) => {
    for (const outer of [errorWith({ [key]: inner }), hiding(new SdkError('failed'), key, inner)]) {
      expect(fromThrown(outer).cause).toBe(inner);
      expect(findCause(outer, 'ENOENT')?.message).toBe('no such file');
      expect(fromThrown(outer, ENOENT).code).toBe('ENOENT');
      expect(overTheWire(outer).cause.code).toBe('ENOENT');
      expect(render(outer, { source: false }).match(/no such file/g)).toHaveLength(1);
    }
  });

  test('stays under its own key too, wherever the context goes', () => {
    const outer = errorWith({ parent: inner });
    const faults = [fromThrown(outer), annotate(outer, { message: 'Saving' }), overTheWire(outer), toLog(outer)];
    for (const context of [fullContext(outer), ...faults.map((fault) => fault.context)]) {
      expect(context.parent).toMatchObject({ code: 'ENOENT', message: 'no such file' });
    }
  });

  test('does not double what is written at each link of a chain', () => {
    const chain = Array.from({ length: 20 }).reduce((parent) => errorWith({ parent, stack: '' }), inner);
    expect(toJson(chain).match(/"message":"no such file"/g)).toHaveLength(2);
  });

  test.each(['networkError', 'db_err', 'rootCause', 'previous'])('under %s is found by its name', (key) => {
    expect(fromThrown(Object.assign(new SdkError('failed'), { [key]: inner })).cause).toBe(inner);
  });

  test.each(['rollbackError', 'expectedError', 'actual'])('is not the one under %s', (key) => {
    expect(fromThrown(errorWith({ [key]: inner }))).not.toHaveProperty('cause');
  });

  test('may be a fault that was thrown', () => {
    const fault = NOT_FOUND({ id: '7' });
    expect(fromThrown(errorWith({ originalError: toError(fault) }), NOT_FOUND)).toBe(fault);
  });

  test("does not lend its code to a program's own wrapper", () => {
    expect(fromThrown(new Error('No config', { cause: inner }), ENOENT).code).toBe('UNEXPECTED');
  });

  test('is not data, the error itself, or an empty object', () => {
    const itself = new Error('x');
    itself.error = itself;
    for (const error of [errorWith({ error: { message: 'body' }, parent: 7 }), itself, new Error('x', { cause: {} })]) {
      expect(fromThrown(error)).not.toHaveProperty('cause');
    }
  });
});

describe("an upstream's response", () => {
  const body = { reason: 'Too many items', password: 'hunter2-hunter2' };

  test.each([
    ['hidden', hiding(new Error('x'), 'response', { statusCode: 422, body: JSON.stringify(body) })],
    ['an emitter', errorWith({ response: Object.assign(new EventEmitter(), { status: 422, body }) })],
    ['a Response with data', errorWith({ res: Object.assign(new Response(null, { status: 422 }), { data: body }) })],
  ])('is logged, redacted, if it is %s', (_, error) => {
    expect(toLog(error).context.upstream).toEqual({ status: 422, body: { ...body, password: '[redacted]' } });
    expect([fromThrown(error).traits?.status, statusOf(error)]).toEqual([undefined, 500]);
  });

  test.each([
    [{ message: 'Queue is full, token=a1b2c3d4e5' }, 'failed: Queue is full, token=[redacted]'],
    ['Queue is full\n', 'failed: Queue is full'],
    [{ message: 'failed' }, 'failed'],
    ['<h1>Bad Gateway</h1>', 'failed'],
  ])('with the body %j is logged as %j, however much else the error holds', (data, line) => {
    const error = errorWith({ config: Array(50).fill('x'.repeat(5000)), response: { status: 503, data } });
    const logger = { error: vi.fn() };
    log(error, logger);
    expect(logger.error).toHaveBeenCalledWith(line, expect.anything());
  });

  test('is bounded in the log, and a body is never consumed', async () => {
    const huge = hiding(new Error('x'), 'response', { status: 500, body: `{${'x '.repeat(3e6)}` });
    expect(JSON.stringify(toLog(huge)).length).toBeLessThan(65_536);
    const response = new Response('unread', { status: 404 });
    expect(toLog(errorWith({ response })).context.upstream).toEqual({ status: 404 });
    expect(await response.text()).toBe('unread');
  });

  test("is not a success, nor a server's own error", () => {
    const errors = [
      hiding(new Error('x'), 'response', { status: 200, body }),
      createError(401, { headers: { a: 'b' } }),
    ];
    for (const error of errors) expect(fromThrown(error).context).not.toHaveProperty('upstream');
  });
});

describe('toJSON', () => {
  class Choosy extends Error {
    internal = 'left out';
    id = 7;
    toJSON() {
      return { message: this.message, id: this.id, added: true };
    }
  }

  test('chooses the fields', () => {
    expect(fromThrown(new Choosy('x')).context).toEqual({ id: 7, added: true });
    // And so it does for the next error, also after one whose `toJSON` threw.
    fromThrown(errorWith({ toJSON: () => JSON.parse('') }));
    expect(fromThrown(new Choosy('x')).context).toEqual({ id: 7, added: true });
  });

  test('keeps the others from the exits, and not from the program', () => {
    const error = new Choosy('x');
    const expected = defineFault('CHOOSY', 'Has {internal}');
    const adopted = fromThrown(Object.assign(new Choosy('x'), { code: 'CHOOSY' }), expected);
    for (const fault of [fromThrown(error), annotate(error, { message: 'Saving' }), adopted]) {
      expect([fault.context.internal, fullContext(fault).internal]).toEqual(['left out', 'left out']);
      expect(toJson(fault)).not.toContain('left out');
    }
  });

  test("cannot hide a field that holds nothing, such as a GraphQLError's empty extensions", () => {
    const error = new GraphQLError('No');
    for (const { context } of [fromThrown(error), overTheWire(error), toLog(error)])
      expect(context.extensions).toEqual({});
  });

  test.each([
    ['throws', () => JSON.parse('')],
    ['gives text', () => 'text'],
    [
      'calls serialize',
      function () {
        return serialize(this);
      },
    ],
  ])('is passed over if it %s', (_, toJSON) => {
    expect(fromThrown(errorWith({ id: 7, toJSON })).context).toEqual({ id: 7 });
  });
});

describe('the message', () => {
  test("has a validator's issues in place of their JSON, in the stack too", () => {
    const error = thrownBy(() => z.object({ items: z.array(z.number()) }).parse({ items: ['x'] }));
    const { message, stack, context } = fromThrown(error);
    expect(message).toBe('Invalid input: expected number, received string (at items.0)');
    expect(stack.split('\n').slice(0, 2)).toEqual([`ZodError: ${message}`, expect.stringMatching(/^ +at /)]);
    expect(context.issues).toBe(error.issues);
  });

  test("stays a program's own beside a list of issues", () => {
    expect(fromThrown(errorWith({ issues: [{ path: ['a'], message: 'bad' }] }, 'Order refused')).message).toBe(
      'Order refused',
    );
  });

  test("has the members' reasons after an engine's stock words", async () => {
    const [error, suppressed] = [new Error('close failed'), new Error('query failed')];
    const both = errorWith({ name: 'SuppressedError', error, suppressed }, 'An error was suppressed during disposal.');
    expect(fullMessage(both)).toBe('An error was suppressed during disposal. close failed; query failed');
    const none = await Promise.any([Promise.reject(error)]).catch((thrown) => thrown);
    expect(fullMessage(none)).toBe('All promises were rejected: close failed');
  });

  test("is an object's own text, also after the wire", () => {
    class Reason {
      toString() {
        return 'Out of paper';
      }
    }
    for (const value of [new Reason(), { toString: () => 'Out of paper' }]) {
      expect([fullMessage(value), fullMessage(overTheWire(value))]).toEqual(['Out of paper', 'Out of paper']);
    }
  });

  test("lists the errors of neverthrow's combineWithAllErrors", () => {
    const { error } = Result.combineWithAllErrors(['1', '2'].map((id) => err(NOT_FOUND({ id }))));
    expect(toLog(error)).toMatchObject({
      code: 'MULTIPLE',
      message: '2 failed: User 1 was not found; User 2 was not found',
      context: { errors: [{ code: 'NOT_FOUND' }, { code: 'NOT_FOUND' }] },
    });
  });
});

describe('a definition that was not called', () => {
  test('is the fault that was meant if it needs no context, with a cause that names the mistake', () => {
    const CLOSED = defineFault('CLOSED', { message: 'Closed', status: 409 });
    const listener = vi.fn();
    const stop = onFault(listener);
    expect(toProblem(CLOSED)).toMatchObject({ status: 409, code: 'CLOSED', detail: 'Closed' });
    expect(fullMessage(CLOSED)).toMatch(/^Closed: The definition CLOSED was used .* write CLOSED\(…\)/);
    stop();
    expect(listener).toHaveBeenCalledTimes(1);
    expect(statusOf(FORBIDDEN)).toBe(403);
  });

  test.each([
    [NOT_FOUND],
    [defineFault('SHAPED', { message: 'x', context: shape(), status: 400 })],
    [defineFault('CHECKED', { message: 'x', context: z.object({ n: z.number() }), status: 400 })],
  ])('is UNEXPECTED if it may need one (%#)', (definition) => {
    expect([statusOf(definition), fromThrown(definition, definition).code]).toEqual([500, 'UNEXPECTED']);
    expect(toLog(definition).message).toContain(`${definition.code} was used as an error without being called`);
  });
});

test("a command's exit status is not an upstream's, and its timeout is one", async () => {
  const failed = thrownBy(() => execFileSync(process.execPath, ['-e', 'process.exit(3)']));
  expect(fromThrown(failed)).not.toHaveProperty('traits');
  const slow = await promisify(execFile)(process.execPath, ['-e', 'setTimeout(() => {}, 1e5)'], { timeout: 20 }).catch(
    (error) => error,
  );
  expect(fromThrown(slow).traits).toEqual({ retryable: true });
});

test('any value in any field that a family reads gives a fault', () => {
  const keys = [
    'response',
    'headers',
    'data',
    '$metadata',
    'issues',
    'details',
    'inner',
    'originalError',
    'config',
    'constructor',
  ];
  const look = (error) => expect(causes(error)[0].message).toBe(fromThrown(error, []).message);
  forAnyValue((value) => {
    for (const key of keys) {
      look(errorWith({ status: 503, [key]: value }));
      look(errorWith({ [key]: [value] }, '['));
      look(errorWith({ response: { status: 503, [key]: value } }));
    }
  });
  look(throwingOn(new SdkError('x'), ...keys));
});
