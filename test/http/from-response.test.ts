import fc from 'fast-check';
import { ABORTED, retry, TIMEOUT } from 'faultline';
import { fromResponse, statusOf } from 'faultline/http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NOT_FOUND } from '../support/faults.ts';
import { listen } from './support.ts';

const PROBLEM = { 'content-type': 'Application/Problem+JSON; charset=utf-8' };

async function serving(listener) {
  const { url, close } = await listen((_, response) => listener(response));
  onTestFinished(close);
  return url;
}

async function faultFrom(listener, options?) {
  return (await fromResponse(fetch(await serving(listener)), undefined, options)).error;
}

test('a 2xx is an Ok with its body unread', async () => {
  const { value } = await fromResponse(await fetch(await serving((response) => response.end('fine'))));
  expect(await value.text()).toBe('fine');
});

test("the response's status outranks the body's, and relative URIs are resolved", async () => {
  const body = '\ufeff{"type":"/types/1","instance":"?id=2","status":200,"title":"Busy","extra":1}';
  const url = await serving((response) => response.writeHead(503, { ...PROBLEM, 'retry-after': '7' }).end(body));
  const { error } = await fromResponse(fetch(url));
  expect(error).toMatchObject({ code: 'SERVICE_UNAVAILABLE', message: 'HTTP 503 Service Unavailable: Busy' });
  const uris = { type: `${url}/types/1`, instance: `${url}/?id=2` };
  expect(error.context).toEqual({ ...uris, title: 'Busy', status: 503, extra: 1, retryAfter: 7 });
  expect(error.traits).toEqual({ retryable: true });
});

test.each([
  ['HTML', 'text/html', '<h1>Down</h1>', { body: '<h1>Down</h1>' }],
  ['empty', 'application/problem+json', '', {}],
  ['other JSON', 'application/json', '{"error":"down","status":1}', { body: { error: 'down', status: 1 } }],
  ['no problem', 'application/problem+json', '[1]', { body: [1], bodyError: 'a problem is a JSON object' }],
  ['broken', 'application/problem+json', '{"ti', { body: '{"ti', bodyError: 'it is not valid JSON' }],
  ['long', 'text/plain', 'x'.repeat(9000), { body: 'x'.repeat(1000) }],
])('a reply that is %s gives a fault that names the status', async (_, type, body, context) => {
  const fault = await faultFrom((response) => response.writeHead(502, { 'content-type': type }).end(body));
  expect([fault.code, fault.message]).toEqual(['BAD_GATEWAY', 'HTTP 502 Bad Gateway']);
  expect(fault.context).toEqual({ type: 'about:blank', status: 502, ...context });
});

test('a problem sent as plain JSON is read', async () => {
  const response = Response.json({ title: 'Not Found', code: 'NOT_FOUND', context: { id: '7' } }, { status: 404 });
  expect((await fromResponse(response, NOT_FOUND)).error).toMatchObject({ code: 'NOT_FOUND', context: { id: '7' } });
  expect((await fromResponse(response)).error.context).toMatchObject({ status: 404, bodyError: 'it was read before' });
});

test('a reply that is cut short names the status', async () => {
  const fault = await faultFrom((response) => response.writeHead(500, PROBLEM).write('{"ti', () => response.destroy()));
  expect(fault.context).toMatchObject({ status: 500, bodyError: 'it was cut short' });
});

test.each([
  ['it is over 1048576 bytes', undefined, (response) => response.write('x'.repeat(65_536))],
  ['it is over 10 bytes', { maxBytes: 10 }, (response) => response.write('x')],
  ['it took over 50 ms', { timeoutMs: 50 }, () => {}],
])('an endless reply is dropped with its connection: %s', async (bodyError, options, more) => {
  const closed = vi.fn();
  const fault = await faultFrom((response) => {
    const timer = setInterval(() => more(response), 1);
    response
      .on('close', () => closed(clearInterval(timer)))
      .writeHead(500, PROBLEM)
      .flushHeaders();
  }, options);
  expect(fault.context).toMatchObject({ status: 500, bodyError });
  await vi.waitFor(() => expect(closed).toHaveBeenCalled(), 20_000);
});

test.each([
  [new Date(0).toUTCString(), 0],
  ['soon', undefined],
  ['-1', undefined],
])('Retry-After: %s', async (header, seconds) => {
  const { error } = await fromResponse(new Response(null, { status: 429, headers: { 'retry-after': header } }));
  expect(error.context.retryAfter).toBe(seconds);
});

test('a refused connection, an abort and a timeout are faults', async () => {
  const gone = await listen(() => {});
  await gone.close();
  const silent = await serving(() => {});
  const codes = async (expected?) => {
    const calls = [
      fetch(gone.url),
      fetch(silent, { signal: AbortSignal.abort() }),
      fetch(silent, { signal: AbortSignal.timeout(10) }),
    ];
    return (await Promise.all(calls.map((call) => fromResponse(call, expected)))).map(({ error }) => error.code);
  };
  expect(await codes()).toEqual(['ECONNREFUSED', 'ABORTED', 'TIMEOUT']);
  expect(await codes([ABORTED, TIMEOUT])).toEqual(['UNEXPECTED', 'ABORTED', 'TIMEOUT']);
});

test('what is no Response says what to use', async () => {
  expect((await fromResponse({ status: 404, data: {} })).error.message).toContain('use fromProblem');
});

test('any body gives a fault with the status in its context', async () => {
  const member = fc.constantFrom('type', 'title', 'status', 'detail', 'instance', 'code', 'context', '$fault', '$kind');
  const problem = fc.dictionary(member, fc.oneof(fc.jsonValue(), fc.dictionary(member, fc.jsonValue())));
  const body = fc.oneof(fc.uint8Array(), fc.json(), problem.map(JSON.stringify));
  const property = fc.asyncProperty(body, fc.integer({ min: 400, max: 599 }), async (bytes, status) => {
    const { error } = await fromResponse(new Response(bytes, { status, headers: PROBLEM }));
    expect([error.context.status, error.traits?.status]).toEqual([status, undefined]);
  });
  await fc.assert(property);
});

test.each([
  [503, 2, { retryable: true }],
  [400, 1, undefined],
])('UNEXPECTED tells retry what a %i asks for, and has no status', async (status, calls, traits) => {
  const listener = vi.fn((response) => response.writeHead(status, { 'retry-after': '0' }).end());
  const url = await serving(listener);
  const delay = vi.fn(() => 0);
  const { error } = await retry(() => fromResponse(fetch(url), [NOT_FOUND]), { attempts: 2, delay });
  expect([error.code, error.context, error.traits, statusOf(error)]).toEqual([
    'UNEXPECTED',
    { retryAfter: 0 },
    traits,
    500,
  ]);
  expect([listener.mock.calls.length, delay.mock.calls.length]).toEqual([calls, 0]);
});

test('UNEXPECTED is retryable around a timeout', async () => {
  const { error } = await fromResponse(fetch(await serving(() => {}), { signal: AbortSignal.timeout(1) }), [NOT_FOUND]);
  expect([error.code, error.traits, statusOf(error)]).toEqual(['UNEXPECTED', { retryable: true }, 500]);
});
