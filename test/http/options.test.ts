import { attempt, defineFault, err, fromThrown, toError } from 'faultline';
import { NOT_ALLOWED, RATE_LIMITED, UNAUTHENTICATED } from 'faultline/codes';
import { toResponse } from 'faultline/http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loggers } from '../log/support.ts';
import { WRAPPED } from '../support/faults.ts';
import { BARE, frameworks } from './support.ts';

const LIMITED = defineFault('LIMITED', { message: 'Slow down', status: 429, catches: { statusCode: 429 } });
const tooMany = () => Object.assign(new Error('private'), { statusCode: 429 });
const limited = () => {
  throw tooMany();
};
const broken = () => {
  throw new Error('a bug');
};

describe.each(Object.entries(frameworks))('%s', (_, serve) => {
  async function ask(handler, options = {}) {
    const { logger, entries } = loggers.pino();
    const { url, close } = await serve(handler, { logger, ...options });
    onTestFinished(close);
    const response = await fetch(`${url}/7`);
    return { problem: await response.json(), headers: Object.fromEntries(response.headers), logged: entries() };
  }

  test('the logger may be a function', async () => {
    const logger = vi.fn();
    await ask(broken, { logger });
    expect(logger.mock.calls).toMatchObject([['a bug', { level: 'error', status: 500, err: { message: 'a bug' } }]]);
  });

  test.each([limited, () => err(fromThrown(tooMany()))])(
    'mapError answers a foreign error with a fault (%#)',
    async (handler) => {
      const mapError = (error) => (error.statusCode === 429 ? RATE_LIMITED({ retryAfter: 3 }) : undefined);
      const { problem, headers, logged } = await ask(handler, { mapError, logFrom: 400 });
      expect([problem.code, headers['retry-after']]).toEqual(['RATE_LIMITED', '3']);
      expect(logged).toMatchObject([{ level: 'warn', err: { code: 'RATE_LIMITED', cause: { message: 'private' } } }]);
    },
  );

  test.each([limited, () => attempt(limited), () => err({ statusCode: 429 })])(
    'catches answers a foreign error with a fault, and logs its whole chain (%#)',
    async (handler) => {
      const { problem, logged } = await ask(handler, { catches: [LIMITED], logFrom: 400 });
      expect(problem).toMatchObject({ status: 429, code: 'LIMITED', detail: 'Slow down' });
      expect(logged).toMatchObject([{ level: 'warn', err: { code: 'LIMITED', cause: {} } }]);
    },
  );

  test('a 405 has Allow, and problemHeaders adds others', async () => {
    const problemHeaders = ({ status }) => ({
      'WWW-Authenticate': status === 401 ? 'Bearer' : undefined,
      'Content-Type': 'text/html',
      'Content-Length': '1',
    });
    const refused = await ask(() => err(NOT_ALLOWED({ allowed: ['GET', 'PUT'] })), { problemHeaders });
    expect([refused.headers.allow, refused.headers['www-authenticate']]).toEqual(['GET, PUT', undefined]);
    const { headers } = await ask(() => err(UNAUTHENTICATED()), { problemHeaders });
    expect(headers).toMatchObject({ 'www-authenticate': 'Bearer', 'content-type': 'application/problem+json' });
  });

  test.each([
    ['mapError', broken],
    ['mapError', () => 429],
    ['problemHeaders', broken],
    ['problemHeaders', () => ({ link: 'a\r\nb: c' })],
  ])('a broken %s is logged, and the failure is still answered (%#)', async (option, value) => {
    const { problem, logged } = await ask(limited, { [option]: value });
    expect(problem).toMatchObject(BARE);
    expect(logged).toMatchObject([{ msg: expect.stringContaining(option) }, { msg: 'private' }]);
  });
});

test('mapError is not asked about a fault of your own', () => {
  const mapError = vi.fn();
  for (const value of [WRAPPED(), toError(WRAPPED()), 'text']) toResponse(value, { mapError, logFrom: 600 });
  expect(mapError).not.toHaveBeenCalled();
});

test('a list that is not of methods sets no Allow', () => {
  const allow = (allowed) => toResponse(NOT_ALLOWED({ allowed })).headers.get('allow');
  expect([['a dry run'], ['GET\n'], undefined, []].map(allow)).toEqual([null, null, null, '']);
});

test('catches comes after mapError, and leaves what it does not claim and what has a status', () => {
  const statusFor = (value, mapError?) => toResponse(value, { catches: LIMITED, mapError, logFrom: 600 }).status;
  expect(statusFor(tooMany(), () => UNAUTHENTICATED())).toBe(401);
  expect(statusFor(tooMany(), () => undefined)).toBe(429);
  expect(statusFor(UNAUTHENTICATED({}, { cause: tooMany() }))).toBe(401);
  expect(statusFor(Object.assign(new Error('Gone'), { expose: true, status: 410 }))).toBe(410);
});
