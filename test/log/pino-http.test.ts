import { toLog } from 'faultline/log';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../http/support.ts';
import { DECLINED } from '../support/faults.ts';
import { sink } from './support.ts';

const fault = DECLINED({ amount: 5, card: '4242' });

test("pino-http runs pino's stock serialiser before toLog", () => {
  const { logger } = pinoHttp({ serializers: { err: toLog } }, sink().stream);
  expect(() => logger.error({ err: fault }, 'failed')).toThrow(TypeError);
});

test('without wrapSerializers it logs a fault, and the request and response as usual', async () => {
  const { stream, entries } = sink();
  const middleware = pinoHttp({ wrapSerializers: false, serializers: { ...pino.stdSerializers, err: toLog } }, stream);
  const { url, close } = await listen((request, response) => {
    middleware(request, response);
    request.log.error({ err: fault }, 'failed');
    response.err = fault;
    response.end();
  });
  onTestFinished(close);
  await fetch(`${url}/pay`);
  const entry = { err: { type: 'DECLINED', context: { card: '[redacted]' } }, req: { method: 'GET', url: '/pay' } };
  await vi.waitFor(() => expect(entries()).toMatchObject([entry, { ...entry, res: { statusCode: 200 } }]));
  expect(entries()[1].req).not.toHaveProperty('socket');
});
