import { toError } from 'faultline';
import { log, toLog, winstonFormat } from 'faultline/log';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { DECLINED } from '../support/faults.ts';
import { loggers } from './support.ts';

const { combine, errors, json, printf, splat } = winston.format;
const fault = () => DECLINED({ amount: 5, card: '4242-4242' }, { cause: new Error('gateway') });
const foreign = () => Object.assign(new Error('GET https://u:4242-4242@h/'), { headers: { cookie: '4242-4242' } });
const err = { code: 'DECLINED', context: { amount: 5 }, cause: { message: 'gateway' } };
const said = 'Payment of 5 declined: gateway';
const scrubbed = 'GET https://u:[redacted]@h/';

describe.each([
  ['alone', []],
  ['before splat', [splat()]],
  ['before errors', [errors({ stack: true, cause: true })]],
  ['twice', [winstonFormat()]],
])('%s', (_, more) => {
  test.each([
    ['a fault after a message', (to) => to.error('Oh:', fault()), { message: `Oh: ${said}`, err }],
    ['an error after a message', (to) => to.error('Oh:', foreign()), { message: `Oh: ${scrubbed}` }],
    ['a fault under a key', (to) => to.error('Oh', { error: fault(), n: 1 }), { message: 'Oh', error: err, n: 1 }],
    ['a fault further in', (to) => to.error('Oh', { batch: { failed: [fault()] } }), { batch: { failed: [err] } }],
    ['a fault as the message', (to) => to.log({ level: 'error', message: fault() }), { message: said, err }],
    ['toError alone', (to) => to.error(toError(fault())), { message: said, err }],
    ['an error alone', (to) => to.error(foreign()), { message: scrubbed, err: { type: 'Error' } }],
    ['an error, in a child', (to) => to.child({ job: 1 }).error(foreign()), { job: 1, err: { message: scrubbed } }],
    ['a fault after metadata', (to) => to.error('Oh', { n: 1 }, fault()), { message: 'Oh', n: 1, err }],
    ['two failures', (to) => to.error('Oh', fault(), foreign()), { err, otherErrors: [{ message: scrubbed }] }],
    ['a fault beside an err', (to) => to.error('Oh', { err: 'mine' }, fault()), { otherErrors: [err] }],
    ['a fault after a text with %c', (to) => to.error('GET /caf%c3%a9', fault()), { err }],
    [
      'a fault under a key, after a text with %c',
      (to) => to.error('GET /caf%c3%a9', { error: fault() }),
      { error: err },
    ],
    ['an error without a message', (to) => to.error('Oh', new RangeError()), { err: { type: 'RangeError' } }],
    [
      'an error with placeholders in its message',
      (to) => to.error('Oh:', new Error('%s is 100%%'), { n: 1 }),
      { message: 'Oh: %s is 100%%', n: 1, err: { message: '%s is 100%%' } },
    ],
    ['a secret in the text', (to) => to.error('Card 4242-4242:', fault()), { message: `Card [redacted]: ${said}` }],
    ['a secret in the metadata', (to) => to.error('Oh', { note: '4242-4242', error: fault() }), { note: '[redacted]' }],
    ['a secret of a fault further in', (to) => to.error('Card 4242-4242', { all: [fault()] }), { all: [err] }],
    ['a secret as an argument', (to) => to.error('Card %s', '4242-4242', fault()), { err }],
    ['log', (to) => log(fault(), to, { level: 'error' }), { message: said, err }],
  ])('%s', (_, call, expected) => {
    const format = combine(winstonFormat(), ...more, json());
    const { logger, entries, text } = loggers.winston({ format, defaultMeta: { service: 'shop' } });
    call(logger);
    expect(entries()).toMatchObject([{ level: 'error', service: 'shop', ...expected }]);
    expect(text()).not.toContain('4242');
  });
});

test('a fault that splat puts into the message is redacted', () => {
  const { logger, entries } = loggers.winston({ format: combine(winstonFormat(), splat(), json()) });
  const given = fault();
  logger.error('Oh %j', given);
  expect(entries()[0].message).toBe(`Oh ${JSON.stringify(toLog(given))}`);
});

test("other entries, and the caller's objects, are left as they are", () => {
  const { logger, entries } = loggers.winston({ format: combine(winstonFormat(), json()) });
  const meta = { inner: { error: fault() } };
  logger.info('Hello', { code: 'A', context: { token: 'mine' } });
  logger.info('Oh', meta);
  expect(entries()[0]).toEqual({ level: 'info', message: 'Hello', code: 'A', context: { token: 'mine' } });
  expect(meta.inner.error.context.card).toBe('4242-4242');
});

test('winston itself throws on a frozen fault that is its only argument', () => {
  expect(() => loggers.winston({ format: winstonFormat() }).logger.error(fault())).toThrow(TypeError);
});

test('a field called stack is no error, and stays', () => {
  const { logger, entries } = loggers.winston({
    format: combine(winstonFormat(), json()),
    defaultMeta: { stack: 'prod' },
  });
  logger.info('prod').child({ job: 1 }).info('Hello');
  logger.error('Oh:', fault());
  logger.error(new Error('Alone')).child({}).error(foreign());
  expect(entries().slice(0, 2)).toEqual([
    { level: 'info', message: 'prod', stack: 'prod' },
    { level: 'info', message: 'Hello', stack: 'prod', job: 1 },
  ]);
  expect(entries().slice(2)).toMatchObject([
    { stack: 'prod', err },
    { stack: 'prod', err: { message: 'Alone', stack: '' } },
    { stack: 'prod', err: { message: scrubbed, stack: '' } },
  ]);
});

describe.each([
  ['alone', (to) => to.error(foreign())],
  ['in a child', (to) => to.child({ job: 1 }).error(foreign())],
  ['after a message', (to) => to.error('Oh:', foreign())],
  ['as the message', (to) => to.log({ level: 'error', message: foreign() })],
])('a later format finds an error that is given %s', (_, call) => {
  test.each([
    [
      'by its stack',
      combine(
        errors({ stack: true }),
        printf(({ stack }) => stack),
      ),
    ],
    ['among the members', printf((info) => Object.values(info).find((value) => value instanceof Error).stack)],
  ])('%s', (_, later) => {
    const { logger, text } = loggers.winston({ format: combine(winstonFormat(), later) });
    call(logger);
    expect(text()).toContain(`Error: ${scrubbed}\n    at `);
    expect(text()).not.toContain('4242');
  });
});

test('a later format finds an Error where winston would have one', () => {
  const found = printf(
    (info) => `${[info, info[Symbol.for('splat')]?.at(-1)].find((value) => value instanceof Error)}`,
  );
  const { logger, text } = loggers.winston({ format: combine(winstonFormat(), found) });
  logger.error(foreign()).error('Oh', { n: 1 }, foreign());
  expect(text()).toBe(`Error: ${scrubbed}\n`.repeat(2));
});
