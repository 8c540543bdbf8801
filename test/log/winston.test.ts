import { toError } from 'faultline';
import { log, toLog, winstonFormat } from 'faultline/log';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { DECLINED } from '../support/faults.ts';
import { loggers } from './support.ts';

const { combine, json, splat } = winston.format;
const fault = () => DECLINED({ amount: 5, card: '4242-4242' }, { cause: new Error('gateway') });
const foreign = () => Object.assign(new Error('GET https://u:4242-4242@h/'), { headers: { cookie: '4242-4242' } });
const err = { code: 'DECLINED', context: { amount: 5 }, cause: { message: 'gateway' } };
const said = 'Payment of 5 declined: gateway';
const scrubbed = 'GET https://u:[redacted]@h/';

describe.each([
  ['alone', []],
  ['before splat', [splat()]],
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
