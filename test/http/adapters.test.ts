import { inspect, types } from 'node:util';
import express from 'express';
import Fastify from 'fastify';
import {
  collect,
  defineFault,
  deserialize,
  err,
  fromThrown,
  ok,
  serialize,
  toError,
  VALIDATION_FAILED,
} from 'faultline';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { fromResponse } from 'faultline/http';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { validator } from 'hono/validator';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { sink } from '../log/support.ts';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { BARE, frameworks, listen, post, serveFastify, serveHono, urlOf } from './support.ts';

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(frameworks))('%s logs to the console when it has no logger', async (_, serve) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { instance } = await (await fetch(`${await urlOf(serve(() => err(WRAPPED())))}/7`)).json();
  expect(printed.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([{ instance, err: { code: 'WRAPPED' } }]);
});

test.each(['Express 4', 'Express 5', 'Fastify'])('%s keeps the 400 of a path that cannot be decoded', async (name) => {
  const response = await fetch(`${await urlOf(frameworks[name](() => ok(1)))}/%E0%A4%A`);
  expect([response.status, response.headers.get('content-type')]).toEqual([400, 'application/problem+json']);
  expect(await response.json()).toMatchObject({ code: 'BAD_REQUEST' });
});

test('in Hono, a path that cannot be decoded is a 400, and any other URIError a 500', async () => {
  // Early versions throw as they read the parameter. Later ones hand it over as it came.
  const url = await urlOf(
    frameworks.Hono(({ id }) => ok(decodeURIComponent(id === 'bug' ? '%' : id)), { logger() {} }),
  );
  expect(await (await fetch(`${url}/%E0%A4%A`)).json()).toMatchObject({ status: 400, code: 'BAD_REQUEST' });
  expect(await (await fetch(`${url}/bug`)).json()).toMatchObject(BARE);
});

describe.each([
  ['a 4xx', DECLINED({ amount: 5, card: '4242' }, { cause: WRAPPED({}, { cause: new Error('gateway') }) })],
  ['a 4xx without a cause', NOT_FOUND({ id: 'postgres://app:hunter22@db' })],
  ['a 5xx', WRAPPED({}, { cause: NOT_FOUND({ id: '7' }) })],
  ['a traced fault', NOT_FOUND({ id: '7' }, { trace: true })],
  ['a group', collect([err(WRAPPED()), err(NOT_FOUND({ id: '7' }))]).error],
  ["another process's error", deserialize(serialize(Object.assign(new TypeError('Bad'), { code: 'E_BAD' })))],
])('the error that hooks get for %s', (_, fault) => {
  async function seenByHono() {
    let seen;
    const app = new Hono().onError(forHono.problemHandler({ logger() {} }));
    app.use(async (c, next) => {
      await next();
      seen = c.error;
    });
    await app
      .get(
        '/',
        forHono.route(() => err(fault)),
      )
      .request('/');
    return seen;
  }
  async function seenByFastify() {
    let seen;
    const app = Fastify().setErrorHandler(forFastify.problemHandler({ logger() {} }));
    app.addHook('onError', async (_request, _reply, error) => {
      seen = error;
    });
    await app
      .get(
        '/',
        forFastify.route(() => err(fault)),
      )
      .inject('/');
    return seen;
  }
  const withoutFrames = (error) =>
    inspect(error, { depth: 9 }).replace(/\n +(at |\.\.\. \d+ lines).*?(?=( \{)?$)/gm, '');

  test.each([
    ['name and message', (error) => `${error}`],
    ['enumerable members', (error) => ({ ...error })],
    ['cause', (error) => ['cause' in error, `${error.cause}`]],
    ['heading', (error) => error.stack.split('\n    at ', 2).map((part, index) => index || part)],
    ['members', (error) => error.errors?.map(String)],
    ['look', withoutFrames],
    ['kind', (error) => [types.isNativeError(error), Object.getPrototypeOf(error)]],
    ['fault', (error) => fromThrown(error) === fault],
    ['message through a prototype', (error) => Object.create(error).message],
    ['message once frozen', (error) => Object.freeze(error).message],
    ['members once written to', (error) => [Object.assign(error, { message: 'Mine' }).context, error.message]],
  ])('has the %s of toError', async (_, view) => {
    for (const seen of [await seenByHono(), await seenByFastify()]) {
      expect(seen.statusCode).toBe(fault.traits?.status ?? 500);
      expect(view(seen)).toEqual(view(toError(fault)));
    }
  });
});

test.each([404, 500])(
  'route redacts nothing of a %i until a hook reads it, and then no more than a limit',
  async (status) => {
    const peek = vi.fn(() => 1);
    const rows = Array.from({ length: 20_000 }, () => Object.defineProperty({}, 'id', { get: peek, enumerable: true }));
    const fault = defineFault('MANY', { message: 'Many', status })({ rows });
    const error = await forHono
      .route(() => err(fault))({})
      .catch((thrown) => thrown);
    expect([error.name, error.code, error.statusCode, peek.mock.calls.length]).toEqual(['MANY', 'MANY', status, 0]);
    expect(error.context.rows[0]).toEqual({ id: 1 });
    expect(error.context.rows.length).toBeLessThan(11_000);
  },
);

test("Fastify's default handler answers a 4xx from route with its status and message", async () => {
  const response = await Fastify()
    .get(
      '/',
      forFastify.route(() => err(NOT_FOUND({ id: '7' }))),
    )
    .inject('/');
  expect(response.json()).toMatchObject({ statusCode: 404, code: 'NOT_FOUND', message: 'User 7 was not found' });
});

test("Hono's CORS and c.header reach an Ok and a problem, which keep their media types", async () => {
  const app = new Hono().onError(forHono.problemHandler()).use(cors());
  const handler = (c) => {
    c.header('x-job', '7');
    return { json: ok(1), none: ok(undefined), err: err(NOT_FOUND({ id: '7' })) }[c.req.param('kind')];
  };
  app.get('/:kind', forHono.route(handler));
  const mediaTypes = { json: 'application/json', none: null, err: 'application/problem+json' };
  for (const [kind, type] of Object.entries(mediaTypes)) {
    const { headers } = await app.request(`/${kind}`);
    const seen = ['content-type', 'x-job', 'access-control-allow-origin'].map((name) => headers.get(name));
    expect(seen).toEqual([type, '7', '*']);
  }
});

test('in Hono, middleware that fails after a response with fixed headers still gets its problem', async () => {
  const app = new Hono().onError(forHono.problemHandler());
  app.use(async (_, next) => {
    await next();
    throw toError(NOT_FOUND({ id: '7' }));
  });
  const response = await app.get('/', () => Response.redirect('http://127.0.0.1/there')).request('/');
  expect([response.status, response.headers.get('content-type')]).toEqual([404, 'application/problem+json']);
});

test('other Express error middleware gets an Error with the status, and no secret', async () => {
  const seen = [];
  const app = express();
  app.get(
    '/',
    forExpress.route(() => err(DECLINED({ amount: 5, card: '4242' }))),
  );
  app.use((error, _request, _response, next) => seen.push(error) && next(error), forExpress.problemHandler());
  expect((await fetch(await urlOf(listen(app)))).status).toBe(402);
  expect(seen[0]).toBeInstanceOf(Error);
  expect([seen[0].statusCode, seen[0].context]).toEqual([402, { amount: 5 }]);
});

test("Fastify's own logger, with its stock serialiser, gets a thrown fault once, with the request's id", async () => {
  const { stream, entries } = sink();
  const app = Fastify({ logger: { stream, level: 'warn' } }).setErrorHandler(forFastify.problemHandler());
  app.get('/', () => Promise.reject(WRAPPED({}, { cause: DECLINED({ amount: 5, card: '4242' }) })));
  const { instance } = await (await fetch(await urlOf(serveFastify(app)))).json();
  const cause = { context: { card: '[redacted]' } };
  expect(entries()).toMatchObject([{ reqId: 'req-1', instance, err: { type: 'WRAPPED', cause } }]);
});

test("Fastify's schemas filter an Ok, leave a problem alone, and fail as VALIDATION_FAILED", async () => {
  const object = (properties, required = []) => ({ type: 'object', properties, required });
  const schema = {
    body: object({ 'a/b': { type: 'array', items: object({}, ['sku']) } }),
    response: { 200: object({ name: { type: 'string' } }), '4xx': object({}) },
  };
  const app = Fastify().setErrorHandler(forFastify.problemHandler());
  app.post(
    '/',
    { schema },
    forFastify.route(() => ok({ name: 'Ann', hash: 'private' })),
  );
  const url = await urlOf(serveFastify(app));
  expect(await (await fetch(url, post('{}'))).json()).toEqual({ name: 'Ann' });

  const response = await fetch(url, post('{"a/b":[{}]}'));
  const message = "must have required property 'sku'";
  const errors = [{ pointer: '#/a~1b/0/sku', detail: message }];
  expect(await response.clone().json()).toMatchObject({ status: 400, title: 'Bad Request', errors });
  const { error } = await fromResponse(response, VALIDATION_FAILED);
  expect(error.context).toEqual({ issues: [{ path: ['a/b', 0, 'sku'], message }] });
  expect((await fetch(url, { ...post('a'), headers: { 'content-type': 'text/csv' } })).status).toBe(415);
});

test("Hono's HTTPException keeps its status, its challenge and its redirect", async () => {
  const logger = { error: vi.fn() };
  const app = new Hono().onError(forHono.problemHandler({ logger }));
  app.get('/auth', basicAuth({ username: 'a', password: 'b' }));
  app.post('/valid', validator('json', Object));
  app.get('/away', () => {
    throw new HTTPException(302, { res: new Response(null, { headers: { location: '/there' } }) });
  });
  app.get('/:status', (c) => {
    throw new HTTPException(+c.req.param('status'), { message: 'Said' });
  });
  const url = await urlOf(serveHono(app));
  const problemAt = async (path, init?) => (await fetch(url + path, init)).json();

  const auth = await fetch(`${url}/auth`);
  expect([(await auth.json()).code, auth.headers.get('www-authenticate')]).toEqual([
    'UNAUTHORIZED',
    'Basic realm="Secure Area"',
  ]);
  expect(await problemAt('/valid', post('{'))).toMatchObject({ status: 400 });
  expect(await problemAt('/403')).toMatchObject({ status: 403, detail: 'Said' });
  expect((await fetch(`${url}/away`, { redirect: 'manual' })).headers.get('location')).toBe('/there');
  expect(logger.error).not.toHaveBeenCalled();
  expect(await problemAt('/503')).toMatchObject({ status: 503, detail: 'Service Unavailable' });
  expect(await problemAt('/200')).toMatchObject(BARE);
  expect(logger.error).toHaveBeenCalledTimes(2);
});

test('a Hono route keeps each cookie, and passes a Response on', async () => {
  const app = new Hono().onError(forHono.problemHandler());
  const handler = (c) => {
    for (const cookie of ['a=1', 'b=2']) c.header('set-cookie', cookie, { append: true });
    return { ok: ok(1), raw: ok(c.text('raw')), err: err(DECLINED({ amount: 5, card: '1' })) }[c.req.param('kind')];
  };
  const url = await urlOf(serveHono(app.get('/:kind', forHono.route(handler))));
  for (const kind of ['ok', 'raw', 'err']) {
    expect((await fetch(`${url}/${kind}`)).headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  }
  expect(await (await fetch(`${url}/raw`)).text()).toBe('raw');
});

test('a Fastify route passes a Response on', async () => {
  const app = Fastify().get(
    '/',
    forFastify.route(() => ok(new Response('raw', { status: 202 }))),
  );
  const response = await fetch(await urlOf(serveFastify(app)));
  expect([response.status, await response.text()]).toEqual([202, 'raw']);
});
