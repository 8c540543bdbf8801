import { readFileSync } from 'node:fs';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { err, ok } from 'faultline';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { loggers, sink } from '../log/support.ts';
import { NOT_FOUND } from '../support/faults.ts';
import { listen, serveFastify, serveHono, urlOf } from './support.ts';

const FILE = import.meta.filename;
const TEXT = readFileSync(FILE, 'utf8');

async function* slowly() {
  await sleep(10);
  yield TEXT;
}

/** A handler that begins a reply, and returns at once. */
const after =
  (begin, result = ok(undefined)) =>
  (_, response) => {
    begin(response);
    return result;
  };

async function seenAt(url) {
  const response = await fetch(url, { redirect: 'manual' });
  return [response.status, await response.text()];
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  async function run(handler, report = (error, _request, _response, next) => next(error)) {
    const { logger, entries } = loggers.pino();
    const app = express().engine('ts', (_file, _options, done) => setTimeout(done, 10, null, TEXT));
    app.get('/', forExpress.route(handler)).use(report, forExpress.problemHandler({ logger }));
    return [...(await seenAt(await urlOf(listen(app)))), entries()];
  }
  const anywhere = { dotfiles: 'allow' };

  test.each([
    ['download', (response) => response.download(FILE, 'a.txt', anywhere)],
    ['download with a callback', (response) => response.download(FILE, 'a.txt', anywhere, () => {})],
    ['sendFile', (response) => response.sendFile(FILE, anywhere)],
    ['render', (response) => response.render(FILE)],
    ['pipe', (response) => Readable.from(slowly()).pipe(response)],
    ['pipeline from a generator', (response) => pipeline(slowly, response, () => {})],
    ['pipeline from a web stream', (response) => pipeline(Readable.toWeb(Readable.from(slowly())), response, () => {})],
  ])('%s stands', async (_, begin) => {
    expect(await run(after(begin))).toEqual([200, TEXT, []]);
  });

  test('ok(response) leaves the reply to the handler', async () => {
    const handler = (_, response) => {
      setTimeout(() => response.send('later'), 10);
      return ok(response);
    };
    expect(await run(handler)).toEqual([200, 'later', []]);
  });

  test('a file that is missing is a 404 problem, unless the handler has another answer', async () => {
    const [status, body] = await run(after((response) => response.download(`${FILE}.gone`, 'a.txt', anywhere)));
    expect([status, JSON.parse(body).detail]).toEqual([404, 'Not Found']);
    const handler = (_, response) =>
      new Promise((done) => response.sendFile(`${FILE}.gone`, anywhere, () => done(ok('none'))));
    expect(await run(handler)).toEqual([200, '"none"', []]);
  });

  test.each([
    ['listening for the end', (response) => response.on('close', () => {}).on('finish', () => {})],
    ['rendering to a callback', (response) => response.render(FILE, () => {})],
    [
      'a pipe that is undone',
      (response) => ((source) => source.unpipe(source.pipe(response)))(Readable.from(slowly())),
    ],
  ])('%s is no reply', async (_, begin) => {
    expect(await run(after(begin))).toEqual([204, '', []]);
  });

  test('an Err takes the place of a stream that has sent nothing', async () => {
    const [status, body] = await run(
      after((response) => Readable.from(slowly()).pipe(response), err(NOT_FOUND({ id: '7' }))),
    );
    expect([status, JSON.parse(body).code]).toEqual([404, 'NOT_FOUND']);
  });

  test('and keeps it while other error middleware takes its time', async () => {
    const source = new PassThrough();
    const report = (error, _request, _response, next) => {
      source.end('Too late');
      setImmediate(next, error);
    };
    const piping = after((response) => source.pipe(response), err(NOT_FOUND({ id: '7' })));
    const [status] = await run(piping, report);
    expect(status).toBe(404);
  });
});

describe.each([
  ['Fastify', false],
  ['Fastify with an async onSend hook', true],
])('%s', (_, hasHook) => {
  async function run(handler) {
    const { stream, entries } = sink();
    const app = Fastify({ logger: { stream, level: 'warn' } }).setErrorHandler(forFastify.problemHandler());
    const onSend = vi.fn(() => sleep(10));
    if (hasHook) app.addHook('onSend', onSend);
    app.setNotFoundHandler(() => sleep(10, 'nothing here'));
    const seen = await seenAt(await urlOf(serveFastify(app.get('/', forFastify.route(handler)))));
    // A second reply would be through the hook by now.
    await sleep(20);
    expect(onSend.mock.calls.length).toBeLessThan(2);
    return [...seen, entries()];
  }

  test.each([
    ['send', (reply) => reply.send('text'), 200, 'text'],
    ['send of a stream', (reply) => reply.send(Readable.from(slowly())), 200, TEXT],
    ['redirect', (reply) => reply.redirect('/there'), 302, ''],
    ['callNotFound', (reply) => reply.callNotFound(), 200, 'nothing here'],
    ['pipe', (reply) => Readable.from(slowly()).pipe(reply.raw), 200, TEXT],
  ])('%s stands', async (_, begin, status, body) => {
    expect(await run(after(begin))).toEqual([status, body, []]);
  });

  test('ok(reply) leaves the reply to the handler', async () => {
    const handler = (_, reply) => {
      setTimeout(() => reply.send('later'), 10);
      return ok(reply);
    };
    expect(await run(handler)).toEqual([200, 'later', []]);
  });

  test('an Err after send is logged, and is no second reply', async () => {
    const seen = await run(after((reply) => reply.send('text'), err(NOT_FOUND({ id: '7' }))));
    expect(seen).toMatchObject([200, 'text', [{ responseStarted: true, err: { code: 'NOT_FOUND' } }]]);
  });

  test.each([
    ['a stream', () => new PassThrough()],
    ['a web stream', () => new ReadableStream()],
  ])('an Err takes the place of %s that the handler has yet to write to', async (_, make) => {
    const app = Fastify().setErrorHandler(forFastify.problemHandler());
    if (hasHook) app.addHook('onSend', () => sleep(10));
    app.get('/', forFastify.route(after((reply) => reply.send(make()), err(NOT_FOUND({ id: '7' })))));
    const [status, body] = await seenAt(await urlOf(serveFastify(app)));
    expect([status, JSON.parse(body).code]).toEqual([404, 'NOT_FOUND']);
  });

  test('a stream that fails before its first byte is a problem', async () => {
    const failing = new Readable({ read: () => failing.destroy(new Error('No disk')) });
    const app = Fastify().setErrorHandler(forFastify.problemHandler({ logger: loggers.pino().logger }));
    if (hasHook) app.addHook('onSend', () => sleep(10));
    app.get('/', forFastify.route(after((reply) => reply.send(failing))));
    const [status, body] = await seenAt(await urlOf(serveFastify(app)));
    expect([status, JSON.parse(body).code]).toEqual([500, 'UNEXPECTED']);
  });
});

test('in Hono, a response that the handler has set stands', async () => {
  const handler = (c) => {
    c.res = c.text('own', 202);
    return ok(undefined);
  };
  expect(await seenAt(await urlOf(serveHono(new Hono().get('/', forHono.route(handler)))))).toEqual([202, 'own']);
});
