import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { onTestFinished } from 'vitest';

/** A server on a free loopback port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

/** The address of a server that is closed when the test ends. */
export async function urlOf(starting) {
  const { url, close } = await starting;
  onTestFinished(close);
  return url;
}

export const adapters = { express: forExpress, fastify: forFastify, hono: forHono };

/** For the packages that run this suite on other versions, to check which it got. */
export { Hono };

export const serveHono = (app) => listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));

export async function serveFastify(app) {
  await app.ready();
  return listen(app.routing);
}

const BODY_LIMIT = 1000;
const SHARED_HEADERS = Object.entries({ 'access-control-allow-origin': '*', vary: 'Origin' });

// Each serves one handler at `/:id` under `route`, and at `/bare/:id` without it, behind middleware that sets CORS
// headers. The handler gets the same few tools in every framework.
const onExpress = (express) => (handler, options, routeOptions?) => {
  const app = express();
  const run = (request, response) =>
    handler({
      id: request.params.id,
      json: async () => request.body,
      header: (name, value) => response.set(name, value),
      status: (status) => response.status(status),
      raw: response,
    });
  app.use((_, response, next) => {
    for (const [name, value] of SHARED_HEADERS) response.set(name, value);
    next();
  });
  app.use(express.json({ limit: BODY_LIMIT }));
  app.all('/:id', forExpress.route(run, routeOptions));
  app.all('/bare/:id', run);
  app.use(forExpress.problemHandler(options));
  return listen(app);
};

export const frameworks = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  Fastify(handler, options, routeOptions?) {
    const app = Fastify({ bodyLimit: BODY_LIMIT, frameworkErrors: forFastify.problemHandler(options) });
    const run = (request, reply) =>
      handler({
        id: request.params.id,
        json: async () => request.body,
        header: (name, value) => reply.header(name, value),
        status: (status) => reply.code(status),
        raw: reply.raw,
      });
    app.addHook('onRequest', async (_, reply) => void reply.headers(Object.fromEntries(SHARED_HEADERS)));
    // A slow hook shows up a reply that is sent twice.
    app.addHook('onSend', () => new Promise((done) => setImmediate(done)));
    app.setErrorHandler(forFastify.problemHandler(options));
    app.all('/:id', forFastify.route(run, routeOptions));
    app.all('/bare/:id', run);
    return serveFastify(app);
  },
  Hono(handler, options, routeOptions?) {
    const app = new Hono();
    const run = (c) =>
      handler({
        id: c.req.param('id'),
        json: () => c.req.json(),
        header: (name, value) => c.header(name, value),
        status: (status) => c.status(status),
      });
    app.use((c, next) => {
      for (const [name, value] of SHARED_HEADERS) c.res.headers.set(name, value);
      return next();
    });
    app.use(bodyLimit({ maxSize: BODY_LIMIT }));
    app.onError(forHono.problemHandler(options));
    app.all('/:id', forHono.route(run, routeOptions));
    app.all('/bare/:id', run);
    return serveHono(app);
  },
};

export const BARE = {
  type: 'about:blank',
  title: 'Internal Server Error',
  status: 500,
  detail: 'Internal Server Error',
  code: 'UNEXPECTED',
};

export const post = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });
