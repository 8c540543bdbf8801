import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import express from 'express';
import Fastify from 'fastify';
import { setRedaction } from 'faultline';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { toResponse } from 'faultline/http';
import { problemFormatter } from 'faultline/trpc';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { inStrictMode } from './support.ts';

inStrictMode();

const fail = (who) => {
  throw Object.assign(new TypeError(`No ${who}`), { who });
};

async function serve(makeListener) {
  const entries = [];
  const options = { logFrom: 400, logger: { error: (message, fields) => entries.push({ message, ...fields }) } };
  const server = createServer(await makeListener(options)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return async (path) => {
    const body = await (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
    expect(entries).toHaveLength(1);
    return { entry: entries.pop(), body: body.replace(/urn:uuid:[\w-]+/, '') };
  };
}

test.each([
  [
    'Express',
    '/users/:id',
    (options) =>
      express()
        .use(
          '/:shop',
          express.Router().get(
            '/users/:id',
            forExpress.route(({ params }) => fail(params.id)),
          ),
        )
        .use(forExpress.problemHandler(options)),
  ],
  [
    'Fastify',
    '/:shop/users/:id',
    async (options) => {
      const app = Fastify().setErrorHandler(forFastify.problemHandler(options));
      await app.get('/:shop/users/:id', ({ params }) => fail(params.id)).ready();
      return app.routing;
    },
  ],
  [
    'Hono',
    '/:shop/users/:id',
    (options) => {
      const app = new Hono()
        .get('/:shop/users/:id', (c) => fail(c.req.param('id')))
        .onError(forHono.problemHandler(options));
      return getRequestListener(app.fetch, { overrideGlobalObjects: false });
    },
  ],
  [
    'an Express middleware',
    undefined,
    (options) =>
      express()
        .use(({ url }) => fail(url))
        .use(forExpress.problemHandler(options)),
  ],
])('%s logs the path %s, and answers as without strict mode', async (_, path, make) => {
  const ask = await serve(make);
  const { entry, body } = await ask('/zqx/users/zqx?q=zqx');
  expect(entry).toMatchObject({ message: 'TypeError', method: 'GET', status: 500, instance: expect.any(String) });
  expect(typeof entry.path === 'string' ? entry.path : undefined).toBe(path);
  expect(JSON.stringify(entry)).not.toContain('zqx');

  setRedaction({});
  expect(await ask('/zqx/users/zqx?q=zqx')).toMatchObject({ body, entry: { path: '/zqx/users/zqx' } });
});

test("toResponse logs no path, no made-up method and no address as the problem's instance", () => {
  const entries = [];
  const request = new Request('http://127.0.0.1/zqx', { method: 'zqx' });
  toResponse(new Error('zqx'), { request, instance: request.url, logger: { error: (...args) => entries.push(args) } });
  expect(entries).toHaveLength(1);
  expect(JSON.stringify(entries)).not.toContain('zqx');
});

test("tRPC logs a procedure's name only if there is such a procedure", async () => {
  const ask = await serve((options) => {
    const t = initTRPC.create({ errorFormatter: problemFormatter(options) });
    return createHTTPHandler({
      router: t.router({ user: t.procedure.query(() => fail('zqx')) }),
      createContext: () => ({}),
    });
  });
  expect((await ask('/user')).entry.procedure).toBe('user');
  expect(JSON.stringify((await ask('/zqx')).entry)).not.toContain('zqx');
});

const WINSTON = `const { default: winston } = await import('winston');
  const { winstonFormat } = await import('faultline/log');
  const transport = new winston.transports.Stream({ stream: process.stderr, handleExceptions: true });
  winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()), transports: [transport], exitOnError: false });`;

test.for([
  ['install(); throw new RangeError(who)', 'RangeError'],
  ['install({ json: true }); throw new RangeError(who)', 'RangeError'],
  ['install(); Promise.reject(who)', 'UNEXPECTED'],
  ["install(); await import('data:text/javascript,' + who + ' ' + who)", 'SyntaxError'],
  [`${WINSTON} setTimeout(() => { throw new RangeError(who) })`, 'RangeError'],
  [`${WINSTON} setTimeout(() => { throw who })`, 'UNEXPECTED'],
])('a crash is reported without its message (%#)', async ([code, word]) => {
  const program = `import { setRedaction } from 'faultline'; import { install } from 'faultline/node';
    setRedaction({ strict: true }); const { who } = process.env; ${code}`;
  const stderr = await new Promise((done) =>
    execFile(process.execPath, ['--input-type=module', '-e', program], { env: { who: 'zqx' } }, (...args) =>
      done(args[2]),
    ),
  );
  expect(stderr).toContain(word);
  expect(stderr).not.toContain('zqx');
});
