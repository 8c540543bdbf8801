import rateLimit from '@fastify/rate-limit';
import express from 'express';
import { expressjwt } from 'express-jwt';
import Fastify from 'fastify';
import { err, ok } from 'faultline';
import { RATE_LIMITED, UNAUTHENTICATED } from 'faultline/codes';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { statusOf } from 'faultline/http';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { loggers, sink } from '../log/support.ts';
import { WRAPPED } from '../support/faults.ts';
import { BARE, listen, serveFastify, serveHono, urlOf } from './support.ts';

test.each([
  ['an Ok', () => ok(1), []],
  ['a 401', () => err(UNAUTHENTICATED()), []],
  ['a 429', () => err(RATE_LIMITED({ retryAfter: 1 })), []],
  ['another 500', () => err(WRAPPED()), ['Import failed']],
])(
  'a Fastify onSend hook that always throws makes a bare 500 of %s, and is logged once',
  async (_, handler, before) => {
    const { stream, entries } = sink();
    const app = Fastify({ logger: { stream, level: 'warn' } }).setErrorHandler(forFastify.problemHandler());
    app.addHook('onRequest', async (_, reply) => void reply.header('access-control-allow-origin', '*'));
    app.addHook('onSend', async (_, reply) => {
      reply.header('content-encoding', 'gzip');
      throw new Error('redis://u:SEKRET@db-3 down');
    });
    const response = await fetch(await urlOf(serveFastify(app.get('/', forFastify.route(handler)))));
    const { instance, ...problem } = await response.json();
    expect([response.status, problem]).toEqual([500, BARE]);
    const headers = ['content-type', 'access-control-allow-origin', 'retry-after'].map((key) =>
      response.headers.get(key),
    );
    expect(headers).toEqual(['application/problem+json', '*', null]);
    expect(entries().map(({ msg }) => msg)).toEqual([...before, 'redis://u:[redacted]@db-3 down']);
    expect(entries().at(-1).instance).toBe(instance);
  },
);

test.each([undefined, 'Bearer', 'Basic YQ==', 'Bearer a.b.c'])(
  'express-jwt refuses %j with a 401',
  async (authorization) => {
    const { logger, entries } = loggers.pino();
    const app = express().use(
      expressjwt({ secret: 'key', algorithms: ['HS256'] }),
      forExpress.problemHandler({ logger }),
    );
    const response = await fetch(await urlOf(listen(app)), { headers: authorization ? { authorization } : {} });
    expect(await response.json()).toMatchObject({ status: 401, code: 'UNAUTHORIZED', detail: 'Unauthorized' });
    expect([response.headers.get('www-authenticate'), entries()]).toEqual(['Bearer', []]);
  },
);

test("an upstream client's UnauthorizedError is not taken for express-jwt's", () => {
  const fields = { name: 'UnauthorizedError', status: 401, code: 'invalid_token', headers: {} };
  expect(statusOf(Object.assign(new Error('private'), fields))).toBe(500);
});

const mapError = (error) => (error.message.startsWith('Rate limit exceeded, retry in') ? RATE_LIMITED() : undefined);

test.each([
  ['mapError', { mapError }, {}],
  ['errorResponseBuilder', {}, { errorResponseBuilder: () => RATE_LIMITED() }],
])('@fastify/rate-limit answers 429 through %s', async (_, ours, theirs) => {
  const { logger, entries } = loggers.pino();
  const app = Fastify().setErrorHandler(forFastify.problemHandler({ logger, ...ours }));
  await app.register(rateLimit, { max: 1, timeWindow: 60_000, ...theirs });
  const url = await urlOf(serveFastify(app.get('/', async () => 'fine')));
  expect(await (await fetch(url)).text()).toBe('fine');
  const response = await fetch(url);
  expect(await response.json()).toMatchObject({ status: 429, code: 'RATE_LIMITED' });
  expect([response.headers.has('retry-after'), entries()]).toEqual([true, []]);
});

test("in Hono a broken form is a 400, unless it is not the request's", async () => {
  const headers = { 'content-type': 'multipart/form-data; boundary=x' };
  const readers = {
    parseBody: (c) => c.req.parseBody(),
    formData: (c) => c.req.formData(),
    upstream: (c) => c.req.parseBody().catch(() => new Response('junk', { headers }).formData()),
    usedUp: (c) => c.req.raw.text().then(() => c.req.formData()),
  };
  const app = new Hono().onError(forHono.problemHandler({ logger: loggers.pino().logger }));
  app.post(
    '/:how',
    forHono.route(async (c) => ok(await readers[c.req.param('how')](c))),
  );
  const url = await urlOf(serveHono(app));
  const sent = Object.keys(readers).map((how) => fetch(`${url}/${how}`, { method: 'POST', headers, body: 'junk' }));
  expect((await Promise.all(sent)).map(({ status }) => status)).toEqual([400, 400, 500, 500]);
});
