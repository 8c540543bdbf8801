import express from 'express';
import Fastify from 'fastify';
import { err, ok, VALIDATION_FAILED } from 'faultline';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { fromResponse } from 'faultline/http';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { HTTPException } from 'hono/http-exception';
import { validator } from 'hono/validator';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { sink } from '../log/support.ts';
import { DECLINED, WRAPPED } from '../support/faults.ts';
import { BARE, frameworks, listen, post, serveFastify, serveHono } from './support.ts';

afterEach(() => vi.restoreAllMocks());

async function urlOf(starting) {
  const { url, close } = await starting;
  onTestFinished(close);
  return url;
}

test.each(Object.entries(frameworks))('%s logs to the console when it has no logger', async (_, serve) => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { instance } = await (await fetch(`${await urlOf(serve(() => err(WRAPPED())))}/7`)).json();
  expect(printed.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([{ instance, err: { code: 'WRAPPED' } }]);
});

test.each(['Express 4', 'Express 5'])('%s keeps the 400 of a path that cannot be decoded', async (name) => {
  expect((await fetch(`${await urlOf(frameworks[name](() => ok(1)))}/%E0%A4%A`)).status).toBe(400);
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
