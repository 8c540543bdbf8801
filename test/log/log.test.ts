import fc from 'fast-check';
import { ABORTED, annotate, defineFault, fromThrown, toError } from 'faultline';
import { levelOf, log, toLog } from 'faultline/log';
import createError from 'http-errors';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { loggers } from './support.ts';

const FATAL = defineFault('FATAL', { message: 'Disk gone', level: 'fatal', status: 400 });

afterEach(() => vi.restoreAllMocks());

test.each([
  ['fatal', FATAL()],
  ['warn', ABORTED()],
  ['warn', toError(NOT_FOUND({ id: '7' }))],
  ['warn', createError(404)],
  ['error', Object.assign(new Error('upstream'), { status: 404 })],
  ['error', WRAPPED({}, { cause: NOT_FOUND({ id: '7' }) })],
  ['error', Object.freeze({ ...WRAPPED(), traits: Object.freeze({ level: 'loud' }) })],
  ['error', 'text'],
])('levelOf gives %s (%#)', (level, value) => {
  expect(levelOf(value)).toBe(level);
});

describe.each(Object.entries(loggers))('%s', (name, make) => {
  const messageOf = (entry) => entry.msg ?? entry.message;

  test('gets the level, the messages, the fields and the whole chain', () => {
    const { logger, entries } = make();
    const fault = NOT_FOUND({ id: '%s %d' }, { cause: WRAPPED({}, { cause: new RangeError('deep') }) });
    log(fault, logger, { fields: { job: 7, token: 'abc' } });
    expect(entries()).toMatchObject([{ level: 'warn', job: 7, token: '[redacted]' }]);
    expect(entries()[0].err).toEqual(toLog(fault));
    expect(messageOf(entries()[0])).toBe('User %s %d was not found: Import failed: deep');
  });

  test('takes another level and message, and has a place for fatal', () => {
    const { logger, entries } = make();
    log(WRAPPED(), logger, { level: 'info', message: 'Skipped' });
    log(FATAL(), logger);
    expect(entries().map((entry) => [entry.level, messageOf(entry)])).toEqual([
      ['info', 'Skipped'],
      [name === 'winston' ? 'error' : 'fatal', 'Disk gone'],
    ]);
  });

  test('a message cannot forge a line or steer the terminal', () => {
    const { logger, entries } = make();
    log(new Error('a\nINFO b\x1b[2J\x9b\u202e'), logger);
    expect(entries().map(messageOf)).toEqual(['a\\nINFO b\\u001b[2J\\u009b\\u202e']);
  });

  test('anything is logged', () => {
    const { logger, entries } = make();
    let count = 0;
    forAnyValue((value) => {
      log(value, logger);
      count++;
    });
    expect(entries()).toHaveLength(count);
  });
});

test("a pino child keeps its bindings, its level and the user's redaction", () => {
  const { logger, entries } = loggers.pino({ level: 'error', redact: ['err.context.id'], serializers: { err: toLog } });
  const child = logger.child({ request: 1 });
  log(NOT_FOUND({ id: '7' }), child);
  log(NOT_FOUND({ id: '7' }), child, { level: 'error' });
  expect(entries()).toMatchObject([{ request: 1, err: { context: { id: '[Redacted]' } } }]);
});

test('once skips a fault that was logged, in whichever form, but not one that says more', () => {
  const error = vi.fn();
  const [fault, native] = [WRAPPED(), new Error('native')];
  log(fault, { error });
  for (const value of [fault, toError(fault), native, fromThrown(native), annotate(fault, { message: 'More' })]) {
    log(value, { error }, { once: true });
  }
  log(fault, { error });
  expect(error.mock.calls.map(([message]) => message)).toEqual([
    'Import failed',
    'native',
    'More: Import failed',
    'Import failed',
  ]);
  expect(error.mock.calls[0][1]).toEqual({ err: toLog(fault) });
});

test('the console is the default, and takes over from a logger that throws or rejects', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  log(WRAPPED());
  log(WRAPPED(), { error: () => JSON.parse('{') });
  log(WRAPPED(), { error: () => Promise.reject(new Error('offline')) });
  await vi.waitFor(() => expect(printed).toHaveBeenCalledTimes(3));
  expect(printed.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { err: { code: 'WRAPPED' } },
    { err: { code: 'WRAPPED' }, loggerError: { type: 'SyntaxError' } },
    { err: { code: 'WRAPPED' }, loggerError: { message: 'offline' } },
  ]);
});

test('the message has at most 1,000 characters once it is escaped, and ends in no half escape', () => {
  const messages = fc.array(
    fc
      .tuple(fc.constantFrom('a', '\x1b[31m', '\n', '\u202e', '😀'), fc.nat(1200))
      .map(([part, count]) => part.repeat(count)),
    { minLength: 1, maxLength: 120, size: 'medium' },
  );
  fc.assert(
    fc.property(messages, (texts) => {
      const error = vi.fn();
      log(
        texts.reduce((cause, text, index) => WRAPPED({}, { message: `${index}${text}`, cause }), undefined),
        { error },
      );
      const [[line]] = error.mock.calls;
      expect(line.length).toBeLessThanOrEqual(1000);
      expect(line).not.toMatch(/\\(?!n|u[\da-f]{4})/);
    }),
    { numRuns: 30 },
  );
});

test('the fields are written, however large the failure is', () => {
  const error = vi.fn();
  const rows = Array.from({ length: 10 }, () => Array(9000).fill(1));
  log(WRAPPED({ rows }), { error }, { fields: { job: { id: 7 } } });
  expect(error.mock.calls[0][1].job).toEqual({ id: 7 });
});
