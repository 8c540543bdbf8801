import { SpanStatusCode } from '@opentelemetry/api';
import * as Sentry from '@sentry/node';
import { defineFault, toError } from 'faultline';
import { fingerprint, recordFault } from 'faultline/log';
import { expect, test } from 'vitest';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { spanOf } from './support.ts';

test('a span gets an exception event with the chain, error.type and an error status', () => {
  const message = 'Import failed: no row';
  expect(spanOf(WRAPPED({}, { cause: new TypeError('no row') }))).toMatchObject({
    attributes: { 'error.type': 'WRAPPED' },
    status: { code: SpanStatusCode.ERROR, message },
    events: [
      {
        name: 'exception',
        attributes: {
          'exception.type': 'WRAPPED',
          'exception.message': message,
          'exception.stacktrace': expect.stringMatching(/^WRAPPED: Import failed\nCaused by: TypeError: no row\n +at /),
        },
      },
    ],
  });
});

test.each([
  [NOT_FOUND({ id: '7' }), 'NOT_FOUND', SpanStatusCode.UNSET],
  [defineFault('DOWN', { message: 'Down', level: 'fatal' })(), 'DOWN', SpanStatusCode.ERROR],
  [new RangeError('far'), 'RangeError', SpanStatusCode.ERROR],
])('the status follows the level (%#)', (value, type, code) => {
  expect(spanOf(value)).toMatchObject({ attributes: { 'error.type': type }, status: { code }, events: [{}] });
});

test('anything can be recorded, and no span is no error', () => {
  forAnyValue((value) => {
    expect(spanOf(value).events).toHaveLength(1);
  });
  expect(() => recordFault(undefined, WRAPPED())).not.toThrow();
});

test('Sentry gets a titled event with linked causes from toError', async () => {
  const events = [];
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    defaultIntegrations: false,
    // Its module hooks would stay for the other tests in this process.
    enableRuntimeChannelInjection: false,
    integrations: [Sentry.linkedErrorsIntegration(), Sentry.extraErrorDataIntegration()],
    transport: () => ({
      send: async ([, items]) => {
        events.push(...items.filter(([{ type }]) => type === 'event').map(([, event]) => event));
        return {};
      },
      flush: async () => true,
    }),
  });
  const fault = DECLINED({ amount: 5, card: '4242-4242' }, { cause: WRAPPED({}, { cause: new TypeError('no row') }) });
  Sentry.captureException(toError(fault), { fingerprint: [fingerprint(fault)] });
  await Sentry.close();

  expect(events).toMatchObject([{ fingerprint: [fingerprint(fault)] }]);
  expect(events[0].exception.values.map(({ type, value }) => `${type}: ${value}`)).toEqual([
    'TypeError: no row',
    'WRAPPED: Import failed',
    'DECLINED: Payment of 5 declined',
  ]);
  expect(events[0].exception.values[2].stacktrace.frames.at(-1).filename).toContain('tracing.test.ts');
  expect(JSON.stringify(events)).not.toContain('4242-4242');
});

test('a cause that is no error is written bare in the stack', () => {
  const [{ attributes }] = spanOf(WRAPPED({}, { cause: 'no row' })).events;
  expect(attributes['exception.stacktrace']).toBe('WRAPPED: Import failed\nCaused by: no row');
});
