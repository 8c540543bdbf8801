import { Readable } from 'node:stream';
import fc from 'fast-check';
import { ABORTED, defineFault, MULTIPLE, retry, TIMEOUT } from 'faultline';
import { fromResponse, statusOf, toResponse } from 'faultline/http';
import { fingerprint } from 'faultline/log';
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
  ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
  ['Sun Nov  6 08:49:37 1994', 0],
  ['1.5', 1.5],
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

test.each([
  ['ABORTED', new DOMException('Left', 'AbortError'), { level: 'warn' }],
  ['TIMEOUT', new DOMException('Late', 'TimeoutError'), { retryable: true }],
  ['SHUTDOWN', Object.assign(new Error('Closing'), { code: 'SHUTDOWN' }), {}],
])("%s while a 503's body is read is what it is when fetch rejects (%#)", async (code, reason, traits) => {
  const url = await serving((response) => response.writeHead(503).write('The first half'));
  for (const expected of [undefined, [ABORTED, TIMEOUT], [NOT_FOUND]]) {
    const controller = new AbortController();
    const reading = fromResponse(await fetch(url, { signal: controller.signal }), expected);
    setTimeout(() => controller.abort(reason));
    const { error } = await reading;
    expect(error.code).toBe(!expected || expected.some((each) => each.code === code) ? code : 'UNEXPECTED');
    expect(error.traits?.retryable).toBe(traits.retryable);
    const { error: early } = await fromResponse(fetch(url, { signal: controller.signal }), expected);
    expect([error.code, error.message, error.traits]).toEqual([early.code, early.message, early.traits]);
  }
});

test('a body that cannot be unpacked is no abort, and keeps its status', async () => {
  const fault = await faultFrom((response) => response.writeHead(503, { 'content-encoding': 'gzip' }).end('Not gzip'));
  expect(fault.context).toMatchObject({ status: 503, bodyError: 'it was cut short' });
});

test('a body that has been read leaves no timer to keep the process alive', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { error } = await fromResponse(new Response('Busy', { status: 503 }));
  expect([error.context.body, vi.getTimerCount()]).toEqual(['Busy', 0]);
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

test('an asctime date is in GMT, whatever the time zone', async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => void vi.unstubAllEnvs());
  const [day, date, month, year, time] = new Date(Date.now() + 600_000).toUTCString().split(/,? /);
  const headers = { 'retry-after': `${day} ${month} ${date.replace(/^0/, ' ')} ${time} ${year}` };
  const { error } = await fromResponse(new Response(null, { status: 429, headers }));
  expect(error.context.retryAfter).toBeCloseTo(590, -2);
});

test('the wait reaches the fault, whatever its definition and its body have', async () => {
  const PRIVATE = defineFault('BUSY', { message: 'Busy', status: 429, retryable: true });
  const PUBLIC = defineFault('BUSY', { message: 'Busy', status: 429, public: ['retryAfter'] });
  const reply = (fields) =>
    Response.json({ title: 'Busy', code: 'BUSY', ...fields }, { status: 429, headers: { 'retry-after': '7' } });
  for (const expected of [PRIVATE, PUBLIC, [], undefined]) {
    for (const fields of [{}, { retryAfter: null }, { context: { retryAfter: null } }]) {
      expect((await fromResponse(reply(fields), expected)).error.context.retryAfter).toBe(7);
    }
    const retryAfter = new Date(Date.now() + 60_000);
    const { error } = await fromResponse(toResponse(PUBLIC({ retryAfter })), expected);
    expect(error.context.retryAfter).toEqual(retryAfter);
  }
});

test.each([
  [{ error: { message: 'No such plan', type: 'invalid' } }, 'No such plan'],
  [{ error: 'invalid_grant', error_description: 'The code has expired' }, 'The code has expired'],
  [{ error: 'Over the\nquota' }, 'Over the quota'],
  [{ errors: [{ title: 'Invalid', detail: 'Too short' }, { message: 'Too late' }] }, 'Too short; Too late'],
  [{ message: ['a is missing', 'b is missing'], error: 'Bad Request' }, 'a is missing; b is missing'],
  [{ detail: [{ loc: ['body', 'age'], msg: 'Field required' }] }, 'Field required (at body.age)'],
  [{ errors: { name: ['is blank'], age: ['is low', 'is odd'] } }, 'name: is blank; age: is low; is odd'],
  [{ error: { errors: [{ message: 'Quota' }] } }, 'Quota'],
  [{ fault: { faultstring: 'Spike arrest' } }, 'Spike arrest'],
])('the reason in %j is in the message, and the body is kept', async (body, reason) => {
  const { error } = await fromResponse(Response.json(body, { status: 400 }));
  expect([error.message, error.context.body]).toEqual([`HTTP 400 Bad Request: ${reason}`, body]);
});

test('a list as the detail of a problem, and one line of plain text, give the reason too', async () => {
  const detail = [{ msg: 'Field required' }];
  const { error } = await fromResponse(Response.json({ title: 'Invalid', detail }, { status: 400 }));
  expect([error.message, error.context.detail]).toEqual(['HTTP 400 Bad Request: Invalid: Field required', detail]);
  const plain = await fromResponse(new Response('No such key\n', { status: 403 }));
  expect(plain.error.message).toBe('HTTP 403 Forbidden: No such key');
});

test("a problem's complaints by field are its reason, and no part of its fingerprint", async () => {
  const read = async (errors) =>
    (await fromResponse(Response.json({ title: 'Invalid', errors }, { status: 400 }))).error;
  const [name, age] = [await read({ Name: ['Required'] }), await read({ Age: ['Too low'] })];
  expect(name.message).toBe('HTTP 400 Bad Request: Invalid: Name: Required');
  expect(fingerprint(name)).toBe(fingerprint(age));
});

test('a body that is a Node stream, or no stream, is read within the same limits', async () => {
  const headers = new Headers(PROBLEM);
  const responseWith = (parts) => ({ ok: false, status: 404, url: '', headers, bodyUsed: false, ...parts });
  const json = '{"code":"NOT_FOUND","context":{"id":"é"}}';
  const bytes = [...Buffer.from(json)].map((byte) => Buffer.from([byte]));
  for (const parts of [{ body: Readable.from(bytes) }, { text: async () => json }]) {
    expect((await fromResponse(responseWith(parts), NOT_FOUND)).error.context).toEqual({ id: 'é' });
  }
  const body = new Readable({ read() {} });
  const { error } = await fromResponse(responseWith({ body }), undefined, { timeoutMs: 10 });
  expect([error.context.bodyError, body.destroyed]).toEqual(['it took over 10 ms', true]);
});

test("an expected MULTIPLE has its members' public views, or none", async () => {
  const errors = ['7', '8'].map((id) => NOT_FOUND({ id, row: 'private' }));
  const { error } = await fromResponse(toResponse(MULTIPLE({ errors })), MULTIPLE);
  expect(error.context.errors).toEqual(
    errors.map(({ code, message, context: { id } }) => ({ code, message, context: { id } })),
  );
  const bare = Response.json({ title: 'Several', code: 'MULTIPLE', errors: [{ pointer: '#/a' }] }, { status: 400 });
  expect((await fromResponse(bare, MULTIPLE)).error).toMatchObject({ code: 'MULTIPLE', context: { errors: [] } });
});
