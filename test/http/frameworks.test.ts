import Boom from '@hapi/boom';
import axios from 'axios';
import { annotate, defineFault, err, errAsync, fromThrown, ok, okAsync, toError } from 'faultline';
import { fromResponse } from 'faultline/http';
import createError from 'http-errors';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loggers } from '../log/support.ts';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { revoked } from '../support/hostile.ts';
import { BARE, frameworks, listen, post } from './support.ts';

const BUSY = defineFault('BUSY', { message: 'Pool {pool}, {retryAfter} s', status: 503, public: ['retryAfter'] });
const missing = { type: 'about:blank', title: 'Not Found', status: 404, code: 'NOT_FOUND', context: { id: '7' } };
const throwing = (value) => () => {
  throw value;
};

describe.each(Object.entries(frameworks))('%s', (name, serve) => {
  async function start(handler, options = {}, routeOptions?) {
    // pino as it comes, with the serialiser that throws on a frozen object.
    const { logger, entries } = loggers.pino();
    const { url, close } = await serve(handler, { logger, ...options }, routeOptions);
    onTestFinished(close);
    return { get: (path = '/7', init?) => fetch(url + path, init), entries };
  }

  test.each([
    ['a returned Err', ({ id }) => err(NOT_FOUND({ id }))],
    ['an async Err', ({ id }) => errAsync(annotate(NOT_FOUND({ id }), { message: 'In db-3' }))],
    ['a thrown toError', throwing(toError(NOT_FOUND({ id: '7' })))],
    ['a thrown fault', throwing(NOT_FOUND({ id: '7' }))],
    ['a rejection', () => Promise.reject(NOT_FOUND({ id: '7' }))],
  ])('%s is its problem, and is read back', async (_, handler) => {
    const { get, entries } = await start(handler);
    const response = await get();
    expect([response.status, response.headers.get('content-type')]).toEqual([404, 'application/problem+json']);
    expect(response.headers.get('access-control-allow-origin')).toBe('*');
    expect(await response.json()).toEqual({ ...missing, detail: 'User 7 was not found' });
    expect((await fromResponse(get(), [NOT_FOUND])).error).toMatchObject(NOT_FOUND({ id: '7' }));
    expect(entries()).toEqual([]);
  });

  test.each([
    ['a thrown string', throwing('private'), 'private'],
    ["the string 'route'", throwing('route'), 'route'],
    ['undefined', throwing(undefined), 'undefined'],
    ['a frozen error', throwing(Object.freeze(new Error('private'))), 'private'],
    ['a revoked Proxy', throwing(revoked()), 'unreadable'],
    ['a fault with no status', () => err(WRAPPED({}, { cause: NOT_FOUND({ id: '7' }) })), 'Import failed: User 7'],
    ['a status of 200', throwing(Object.assign(new Error('odd'), { status: 200, expose: true })), 'odd'],
    ['a status of 600', throwing(Object.assign(new Error('odd'), { status: 600, expose: true })), 'odd'],
    ["a status of '404'", throwing(Object.assign(new Error('odd'), { status: '404', expose: true })), 'odd'],
    ['no Result', () => ({ name: 'Ann' }), 'must return a Result'],
    ['an Err inside an Ok', () => ok(err(new Error('private'))), 'got a Result inside an Ok'],
    ['a ResultAsync inside an Ok', () => ok(okAsync(1)), 'got a Result inside an Ok'],
    ['Errs in an Err inside an Ok', () => ok(err([NOT_FOUND({ id: 'private' })])), 'got a Result inside an Ok'],
    ['an Err in a list', () => ok([ok(1), err(NOT_FOUND({ id: 'private' }))]), 'A Result inside a value'],
    ['a ResultAsync in a list', () => ok({ users: [okAsync(1)] }), 'A Result inside a value'],
    ['an iterator', () => ok([err(NOT_FOUND({ id: 'private' }))].values()), 'JSON cannot hold an iterator'],
    ['an Ok that JSON lacks', () => ok({ total: 1n }), 'BigInt'],
    ["the handler's own bad JSON", () => ok(JSON.parse('{')), 'JSON'],
  ])('%s is a bare 500, logged once under its instance', async (_, handler, said) => {
    const { get, entries } = await start(handler);
    const response = await get('/7?code=private');
    const { instance, ...problem } = await response.json();
    expect([response.status, problem]).toEqual([500, BARE]);
    expect(instance).toMatch(/^urn:uuid:[\da-f-]{36}$/);
    const msg = expect.stringContaining(said);
    expect(entries()).toMatchObject([{ level: 'error', instance, status: 500, method: 'GET', path: '/7', msg }]);
  });

  test('a declared 5xx keeps its code and public keys, and each occurrence is logged as it was', async () => {
    const fault = BUSY({ pool: 'db-3', retryAfter: 1.5 }, { cause: new Error('full') });
    const { get, entries } = await start(() => err(fault), { typeBase: 'https://example.com/p/' });
    const responses = [await get(), await get()];
    const problems = await Promise.all(responses.map((response) => response.json()));
    expect(responses[0].headers.get('retry-after')).toBe('2');
    expect(problems[0]).toMatchObject({ type: 'https://example.com/p/BUSY', detail: 'Service Unavailable' });
    expect(entries().map(({ instance }) => instance)).toEqual(problems.map(({ instance }) => instance));
    expect(problems[0].instance).not.toBe(problems[1].instance);
    expect(entries()[0].err).toMatchObject({ context: { pool: 'db-3' }, cause: { message: 'full' } });
    expect(entries()[0].err.stack).toBe('');
  });

  test('a handler without route is covered, and logFrom logs a 4xx', async () => {
    const { get, entries } = await start(throwing(toError(NOT_FOUND({ id: '7' }))), { logFrom: 400 });
    const { instance, ...problem } = await (await get('/bare/7')).json();
    expect(problem).toMatchObject(missing);
    expect(entries()).toMatchObject([{ level: 'warn', instance, err: { stack: expect.stringContaining('test.ts') } }]);
  });

  test.each([
    [ok({ a: 1 }), 200, '{"a":1}'],
    [okAsync('text'), 200, '"text"'],
    [Promise.resolve(ok(null)), 200, 'null'],
    [ok(0), 200, '0'],
    [ok(undefined), 204, ''],
  ])('an Ok is JSON (%#)', async (result, status, body) => {
    const { get, entries } = await start(() => result);
    const response = await get();
    expect([response.status, await response.text(), entries()]).toEqual([status, body, []]);
    expect(response.headers.get('content-type') ?? '').toMatch(body ? /^application\/json/ : /^$/);
    expect(response.headers.get('access-control-allow-origin')).toBe('*');
  });

  test('an Ok of bytes is sent as it is', async () => {
    const { get } = await start(({ id }) => ok(id === '7' ? Buffer.from('ab') : Uint8Array.of(0, 97, 98).subarray(1)));
    for (const response of [await get(), await get('/8')]) {
      expect([response.headers.get('content-type'), await response.text()]).toEqual(['application/octet-stream', 'ab']);
    }
  });

  test('a route chooses its status and headers, for an Ok alone', async () => {
    const handler = ({ id }) => (id === '7' ? ok({ id }) : err(NOT_FOUND({ id })));
    const { get } = await start(handler, {}, { status: 201, headers: ({ id }) => ({ location: `/users/${id}` }) });
    const seen = [await get(), await get('/8')].map(({ status, headers }) => [status, headers.get('location')]);
    expect(seen).toEqual([
      [201, '/users/7'],
      [404, null],
    ]);
    expect(() => serve(handler, {}, { status: 404 })).toThrow('from 200 to 399');
  });

  test('a handler chooses them through its framework', async () => {
    const { get } = await start(({ id, status, header }) => {
      status(+id);
      header('x-job', '1');
      return ok(id === '202' ? undefined : 'dropped');
    });
    for (const status of [202, 204]) {
      const response = await get(`/${status}`);
      expect([response.status, response.headers.get('x-job'), await response.text()]).toEqual([status, '1', '']);
    }
  });

  test('headers that were set for another body do not spoil the problem', async () => {
    const stale = { 'content-length': '2', 'content-encoding': 'gzip', 'content-type': 'text/csv', etag: '"1"' };
    const { get } = await start(({ header }) => {
      for (const entry of Object.entries({ ...stale, 'cache-control': 'max-age=60' })) header(...entry);
      return err(WRAPPED());
    });
    const response = await get();
    expect(await response.json()).toMatchObject(BARE);
    const headers = ['content-type', 'etag', 'cache-control'].map((key) => response.headers.get(key));
    expect(headers).toEqual(['application/problem+json', null, 'no-store']);
  });

  test("the framework's own errors keep their status", async () => {
    const { get, entries } = await start(async ({ json }) => ok(await json()));
    expect(await (await get('/7', post('{"a":'))).json()).toMatchObject({ status: 400, code: 'BAD_REQUEST' });
    const large = await get('/7', post(JSON.stringify({ a: 'x'.repeat(2000) })));
    expect([large.status, (await large.json()).code, entries()]).toEqual([413, 'CONTENT_TOO_LARGE', []]);
  });

  test.each([
    [createError(405, 'Read only', { headers: { Allow: 'GET', 'Set-Cookie': 'a=1' } })],
    [fromThrown(Boom.methodNotAllowed('Read only', null, ['GET']))],
  ])('an error made for this response keeps its status, message and Allow (%#)', async (error) => {
    const response = await (await start(() => err(error))).get();
    expect(await response.json()).toMatchObject({ status: 405, detail: 'Read only' });
    expect([response.headers.get('allow'), response.headers.get('set-cookie')]).toEqual(['GET', null]);
  });

  test("an upstream's status and headers are not passed on", async () => {
    const sent = { 'www-authenticate': 'Basic', 'retry-after': '9', 'set-cookie': 'a=1' };
    const upstream = await listen((_, response) => response.writeHead(401, sent).end('private'));
    onTestFinished(upstream.close);
    const calls = {
      axios: () => axios.get(upstream.url, { proxy: false, headers: { authorization: 'Bearer hunter2' } }),
      fetch: () => fromResponse(fetch(upstream.url)),
      sdk: throwing(Object.assign(new Error('private'), { status: 401, statusCode: 401, headers: sent })),
    };
    const { get, entries } = await start(({ id }) => calls[id]());
    for (const client of Object.keys(calls)) {
      const response = await get(`/${client}`);
      expect(await response.json()).toMatchObject(BARE);
      expect(Object.keys(sent).filter((key) => response.headers.has(key))).toEqual([]);
    }
    expect(entries().map((entry) => entry.err.context.status)).toEqual([401, 401, 401]);
    expect(JSON.stringify(entries())).not.toContain('hunter2');
  });

  test('Accept-Language picks the texts, and the log keeps the original', async () => {
    const messages = { de: { NOT_FOUND: { message: 'Kein Benutzer {id}' }, UNEXPECTED: { publicMessage: 'Panne' } } };
    const faults = { 7: NOT_FOUND({ id: '7' }), bug: new TypeError('private'), busy: BUSY({ pool: 1, retryAfter: 1 }) };
    const { get, entries } = await start(({ id }) => err(faults[id]), { messages, logFrom: 400 });
    const ask = async (path, language) => {
      const response = await get(path, { headers: { 'accept-language': language } });
      expect(response.headers.get('vary')).toBe('Origin, Accept-Language');
      return [(await response.json()).detail, response.headers.get('content-language')];
    };
    expect(await ask('/7', 'fr, de-AT;q=0.8')).toEqual(['Kein Benutzer 7', 'de']);
    expect(await ask('/7', 'en, de;q=0.8')).toEqual(['User 7 was not found', null]);
    expect(await ask('/bug', 'de')).toEqual(['Panne', 'de']);
    expect(await ask('/busy', 'de')).toEqual(['Service Unavailable', null]);
    expect(entries()[0].msg).toBe('User 7 was not found');
  });

  // A Hono handler sends nothing until it has returned.
  test.skipIf(name === 'Hono')('after the headers are sent there is no second write, and the log has it', async () => {
    const { get, entries } = await start(async ({ id, raw }) => {
      await new Promise((done) => raw[id === 'part' ? 'write' : 'end']('sent', done));
      return id === 'fine' ? ok(undefined) : err(NOT_FOUND({ id }));
    });
    await expect(get('/part').then((response) => response.text())).rejects.toThrow();
    for (const path of ['/whole', '/fine']) expect(await (await get(path)).text()).toBe('sent');
    expect(entries()).toMatchObject(['/part', '/whole'].map((path) => ({ path, responseStarted: true })));
  });
});
