import fc from 'fast-check';
import { annotate, defineFault, MULTIPLE, shape, toError } from 'faultline';
import { toResponse } from 'faultline/http';
import { log, toLog, winstonFormat } from 'faultline/log';
import { expect, test } from 'vitest';
import winston from 'winston';
import { loggers, spanOf } from '../log/support.ts';

const OPEN = defineFault('OPEN', {
  message: 'Open',
  context: shape<{ data: unknown }>(),
  status: 400,
  public: ['data'],
});
const PIN = defineFault('PIN', { message: ({ pin }: { pin: string }) => `Bad ${pin}`, status: 401, secret: ['pin'] });

const holders = fc.constantFrom(
  (secret) => PIN({ pin: secret }, { trace: true }),
  (secret) => PIN({ pin: secret }, { cause: Object.assign(new Error(`Refused ${secret}`), { sent: [secret] }) }),
  (secret) => annotate(PIN({ pin: secret }), { message: `Checking ${secret}` }),
  (secret) => OPEN({ data: { db_password: secret, user: { apiKey: secret } } }),
  (secret) => OPEN({ data: new Headers({ authorization: `Bearer ${secret}` }) }),
  (secret) => OPEN({ data: new URL(`https://app:${secret}@h.test/`) }),
  (secret) => OPEN({ data: 1, url: new URL(`https://h.test/?access_token=${secret}`) }),
  (secret) => OPEN({ data: 1 }, { message: `No postgres://app:${secret}@db/shop` }),
  (secret) => Object.assign(new Error('Failed'), { request: `GET / HTTP/1.1\r\nCookie: id=${secret}\r\n` }),
  (secret) => new Error(`Could not reach https://app:${secret}@h.test`),
);

const wrappers = fc.constantFrom(
  (inner) => OPEN({ data: 1 }, { cause: inner }),
  (inner) => OPEN({ data: [{ inner }] }),
  (inner) => new Error('Wrapped', { cause: inner }),
  (inner) => MULTIPLE({ errors: [OPEN({ data: 1 }, { cause: inner })] }),
  (inner) => annotate(inner, { message: 'Meanwhile' }),
  (inner) => toError(inner),
);

test('no secret or credential reaches a log, a span or a response', async () => {
  const secrets = fc.stringMatching(/^[A-Za-z0-9]{8,20}$/).map((text) => `Zq${text}`);
  const property = fc.asyncProperty(
    secrets,
    holders,
    fc.array(wrappers, { maxLength: 4 }),
    async (secret, hold, wraps) => {
      const value = wraps.reduce((inner, wrap) => wrap(inner), hold(secret));
      const plain = Object.values(loggers).map((make) => make());
      for (const { logger } of plain) log(value, logger);
      const pino = loggers.pino({ serializers: { err: toLog } });
      pino.logger.error({ err: value }, 'Failed');
      const formatted = loggers.winston({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
      formatted.logger.error('Failed', value).error('Failed', { value });
      const response = toResponse(value, { logger: pino.logger });

      const outputs = [...plain, pino, formatted].map(({ text }) => text());
      for (const text of [...outputs, JSON.stringify(spanOf(value)), await response.text()]) {
        expect(text).toMatch(/^{.+}/);
        expect(text).not.toContain(secret);
      }
    },
  );
  await fc.assert(property);
});

test('nothing private reaches a client', async () => {
  const property = fc.asyncProperty(fc.array(wrappers, { maxLength: 4 }), async (wraps) => {
    const inner = OPEN({ data: 1, row: 'private' }, { cause: new Error('private') });
    const value = wraps.reduce((fault, wrap) => wrap(fault), annotate(inner, { message: 'private' }));
    const text = await toResponse(value, { logger: { error() {} } }).text();
    expect(text).not.toMatch(/private|Wrapped|Meanwhile|stack|cause/);
  });
  await fc.assert(property);
});
