import crossFetch from 'cross-fetch';
import { ABORTED, attempt, defineFault, findCause, fromThrown, retry, TIMEOUT } from 'faultline';
import { CONNECTION_FAILED } from 'faultline/codes';
import { ECONNREFUSED } from 'faultline/codes/system';
import { fromResponse, statusOf } from 'faultline/http';
import { fingerprint, levelOf, toLog } from 'faultline/log';
import nodeFetch from 'node-fetch';
import nodeFetch2 from 'node-fetch2';
import undici from 'undici';
import { afterAll, describe, expect, test } from 'vitest';
import { CLIENTS, failureOf, TOKEN } from './support/clients.ts';
import { BODY, startUpstream } from './support/upstream.ts';
import { overTheWire } from './support/wire.ts';

const upstream = await startUpstream();
afterAll(upstream.close);

// What a client itself does not do, or does not tell.
const CANNOT = {
  'axios 0.27': ['cut'], // It blames `maxContentLength`.
  gaxios: ['timeout'], // It reports an abort.
  ky: ['body'], // It leaves the body unread.
  octokit: ['cut'], // It returns an empty body.
  stripe: ['abort'],
  wreck: ['abort'],
};

describe.each(Object.entries(CLIENTS))('%s', (name, client) => {
  const can = (what) => !CANNOT[name]?.includes(what);
  const failure = (how) => failureOf(client, upstream, how);

  test.each(['refused', 'reset', 'closed', 'cut', '503', 'timeout'].filter(can))('%s is retryable', async (how) => {
    const error = await failure(how);
    for (const fault of [fromThrown(error), fromThrown(error, []), overTheWire(error, [])]) {
      expect(fault.traits?.retryable).toBe(true);
    }
  });

  test.each(['refused', 'reset', 'closed', 'cut'].filter(can))('%s is an expected CONNECTION_FAILED', async (how) => {
    const error = await failure(how);
    const fault = fromThrown(error, [TIMEOUT, CONNECTION_FAILED]);
    expect(fault.code).toBe('CONNECTION_FAILED');
    expect(fault.cause).toBe(error);
  });

  test.each(['503', '400', 'timeout', 'abort'].filter(can))('%s is no CONNECTION_FAILED', async (how) => {
    expect(fromThrown(await failure(how), CONNECTION_FAILED).code).toBe('UNEXPECTED');
  });

  test('retry runs a 503 again, and a 400 once', async () => {
    for (const [status, runs] of [
      ['503', 3],
      ['400', 1],
    ]) {
      const before = upstream.requests;
      await retry(() => attempt(async () => client(upstream.url(status), {})), { attempts: 3, delay: 0 });
      expect(upstream.requests - before).toBe(runs);
    }
  });

  test("a 429 says how long to wait, and its status is not our response's", async () => {
    const fault = fromThrown(await failure('429'), []);
    expect([fault.context.retryAfter, fault.traits, statusOf(fault)]).toEqual([7, { retryable: true }, 500]);
  });

  test('the log has the status and the reason of a 422, and no secret', async () => {
    const entry = toLog(await failure('422'));
    expect(entry.context.upstream.status).toBe(422);
    const text = JSON.stringify(entry);
    expect(text.includes(BODY.error.message)).toBe(can('body'));
    for (const secret of [TOKEN, BODY.password, 'cookie-cookie']) expect(text).not.toContain(secret);
  });

  test.runIf(can('timeout'))('its timeout is TIMEOUT', async () => {
    expect(fromThrown(await failure('timeout'), [ABORTED, TIMEOUT]).code).toBe('TIMEOUT');
  });

  test.runIf(can('abort'))('its abort is ABORTED, a warning, and not retried', async () => {
    const error = await failure('abort');
    expect(fromThrown(error, [ABORTED, TIMEOUT]).code).toBe('ABORTED');
    expect([levelOf(error), fromThrown(error, []).traits]).toEqual(['warn', { level: 'warn' }]);
  });

  test('each status has one fingerprint, also over the wire', async () => {
    const errors = await Promise.all(['401', '401', '403', '429', '500'].map(failure));
    const prints = errors.map((error) => fingerprint(error));
    expect([prints[0] === prints[1], new Set(prints).size]).toEqual([true, 4]);
    expect(errors.map((error) => fingerprint(overTheWire(error)))).toEqual(prints);
  });

  test('the refused connection is found inside', async () => {
    expect(findCause(await failure('refused'), 'ECONNREFUSED')).toBeDefined();
  });
});

test.each([
  ['openai', '429', 'RateLimitError'],
  ['stripe', '401', 'StripeAuthenticationError'],
  ['aws', '403', 'AccessDenied'],
])("%s's %s is logged as %s, which catches can name", async (client, how, name) => {
  const error = await failureOf(CLIENTS[client], upstream, how);
  expect(toLog(error).type).toBe(name);
  expect(fromThrown(error, defineFault('OURS', { message: 'Ours', catches: { name } })).code).toBe('OURS');
});

test.each(['ky', 'ofetch', 'openai', 'got', 'axios'])(
  "an expected system code is seen through %s's error",
  async (name) => {
    expect(fromThrown(await failureOf(CLIENTS[name], upstream, 'refused'), ECONNREFUSED).code).toBe('ECONNREFUSED');
  },
);

test("got's empty cause is none, and ky's body can still be read", async () => {
  expect(fromThrown(await failureOf(CLIENTS.got, upstream, '422'))).not.toHaveProperty('cause');
  const error = await failureOf(CLIENTS.ky, upstream, '422');
  toLog(error);
  expect((await fromResponse(error.response)).error.context.body).toEqual(BODY);
});

describe.each(Object.entries({ fetch, undici: undici.fetch, nodeFetch, nodeFetch2, crossFetch }))(
  'fromResponse with %s',
  (_, get) => {
    test('reads the body and the header', async () => {
      const { error } = await fromResponse(get(upstream.url('429')));
      expect(error).toMatchObject({
        message: `HTTP 429 Too Many Requests: ${BODY.error.message}`,
        context: { body: BODY, retryAfter: 7 },
      });
    });

    test.each(['AbortError', 'TimeoutError'])('an %s inside the body is what it is before the reply', async (name) => {
      for (const expected of [undefined, [ABORTED, TIMEOUT], [ECONNREFUSED]]) {
        const controller = new AbortController();
        const { signal } = controller;
        const early = fromResponse(get(upstream.url('hang'), { signal }), expected);
        const late = fromResponse(await get(upstream.url('stalled'), { signal }), expected);
        setTimeout(() => controller.abort(new DOMException('Stop', name)));
        const [{ error: before }, { error: inside }] = await Promise.all([early, late]);
        expect([inside.code, inside.traits]).toEqual([before.code, before.traits]);
      }
    });

    test.each(['refused', 'reset', 'closed'])('%s is an expected CONNECTION_FAILED', async (how) => {
      expect((await fromResponse(get(upstream.url(how)), CONNECTION_FAILED)).error.code).toBe('CONNECTION_FAILED');
    });

    test.each(['refused', 'reset', 'closed'])('%s is retryable', async (how) => {
      for (const expected of [undefined, [TIMEOUT]]) {
        expect((await fromResponse(get(upstream.url(how)), expected)).error.traits).toEqual({ retryable: true });
      }
    });
  },
);

test("a body that breaks off is retryable, and the socket's error can be expected", async () => {
  const read = async () => (await fetch(upstream.url('cut'))).text();
  expect((await attempt(read)).error.traits).toEqual({ retryable: true });
  expect((await attempt(read, defineFault('UND_ERR_SOCKET', 'Closed'))).error.code).toBe('UND_ERR_SOCKET');
});
