import { defineFault } from 'faultline';
import { winstonFormat } from 'faultline/log';
import { err } from 'neverthrow';
import { expect, test } from 'vitest';
import winston from 'winston';
import { loggers } from '../../log/support.ts';
import { inStrictMode } from './support.ts';

inStrictMode();

const { combine, errors, json, splat } = winston.format;
const shout = winston.format((info) => ({ ...info, message: `${info.message}!` }));
const failure = () => Object.assign(new RangeError('No zqx, 100%s'), { who: 'zqx', zqx: 1 });
const copy = () => ({ code: 'GONE', message: 'zqx', context: { who: 'zqx' } });

test.each([
  ['after a text', [], (to) => to.error('Oh:', failure()), { message: 'Oh: RangeError', service: 'shop' }],
  ['for a placeholder', [], (to) => to.error('Oh: %s', failure()), { service: 'shop' }],
  [
    'beside fields',
    [],
    (to) => to.error('Oh', { job: 7, failure: failure() }),
    { job: 7, failure: { type: 'RangeError' } },
  ],
  [
    'alone',
    [],
    (to) => to.error(failure()),
    { message: 'RangeError', err: { stack: expect.stringContaining('winston.test.ts') } },
  ],
  ['after its own message', [], (to) => to.error(failure().message, failure()), { service: 'shop' }],
  ['as the message among fields', [], (to) => to.error('Oh', { message: failure() }), { service: 'shop' }],
  [
    'inside an Err',
    [],
    (to) => to.error('Oh', { result: err(failure()) }),
    { result: { error: { type: 'RangeError' } } },
  ],
  [
    'with no stack, in a child',
    [],
    (to) => to.child({}).error(Object.assign(failure(), { stack: undefined })),
    { level: 'error' },
  ],
  [
    'after its own message, among fields',
    [],
    (to) => to.error(failure().message, { error: failure() }),
    { message: 'RangeError' },
  ],
  [
    'whose template is safe',
    [],
    (to) => to.error('Oh:', defineFault('NO', 'The card was declined')()),
    { message: 'Oh: The card was declined' },
  ],
  [
    'whose message is a word of the text',
    [],
    (to) => to.error('A timeout, so', new Error('timeout')),
    { message: 'A timeout, so Error' },
  ],
  [
    'too deep to be looked for',
    [],
    (to) =>
      to.error(
        'Oh',
        Array.from({ length: 120 }).reduce((inner) => ({ inner }), failure()),
      ),
    { message: 'Oh' },
  ],
  ['alone, as a copy of a fault', [], (to) => to.error(copy()), { message: 'GONE' }],
  ['after format.errors', [errors({ stack: true })], (to) => to.error(failure()), { level: 'error' }],
  ['after a format that changes the message', [shout()], (to) => to.error('Oh:', failure()), { level: 'error' }],
])('an error %s', (_, before, write, entry) => {
  const format = combine(...before, winstonFormat(), splat(), json());
  const { logger, entries, text } = loggers.winston({ format, defaultMeta: { service: 'shop' } });
  write(logger);
  expect(entries()).toMatchObject([entry]);
  expect(text()).not.toContain('zqx');
});
