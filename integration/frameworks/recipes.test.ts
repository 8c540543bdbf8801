// Each recipe is taken from the manual as it stands there.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { RPCHandler } from '@orpc/server/fetch';
import { defaultFailureConverter, defaultPayloadConverter } from '@temporalio/common';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { t } from 'elysia';
import { defineFault, errAsync, guard, okAsync, shape, unwrap } from 'faultline';
import { fromProblem } from 'faultline/http';
import { HTTPError } from 'h3';
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from './support.ts';

const PAGE = readFileSync('../../docs/recipes.md', 'utf8');
mkdirSync('.samples', { recursive: true });
const folder = mkdtempSync(resolve('.samples/recipes-'));
afterAll(() => rmSync(folder, { recursive: true }));

function recipe(heading) {
  const [, code] = /^```ts\n(.*?)^```/ms.exec(PAGE.slice(PAGE.indexOf(`## ${heading}\n`)));
  const file = join(folder, `${heading.replace(' ', '-')}.ts`);
  writeFileSync(file, code);
  return import(file);
}

const BUSY = defineFault('BUSY', { message: 'Busy', retryable: true });
const REFUSED = defineFault('REFUSED', { message: 'Refused', context: shape(), secret: ['card'] });
const card = '4000123412341234';
const refused = () => REFUSED({ card }, { message: `Card ${card} was refused` });
// Elysia has a code of this name too.
const NOT_FOUND = defineFault('NOT_FOUND', { message: 'private', publicMessage: 'Not here', status: 410 });

let logged;
beforeEach(() => {
  vi.restoreAllMocks();
  vi.spyOn(console, 'log').mockImplementation(() => {});
  logged = vi.spyOn(console, 'error').mockImplementation(() => {}).mock.calls;
});

test('TanStack Query keeps an Err as an error, and retries only what is retryable', async () => {
  const { client } = await recipe('TanStack Query');
  const run = async (name, result) => {
    const queryFn = vi.fn(() => unwrap(result));
    await client.prefetchQuery({ queryKey: [name], queryFn, retryDelay: 0 });
    const { status, data } = client.getQueryState([name]);
    return [status, data, queryFn.mock.calls.length];
  };
  expect(await run('ok', okAsync(1))).toEqual(['success', 1, 1]);
  expect(await run('refused', errAsync(refused()))).toEqual(['error', undefined, 1]);
  expect(await run('busy', errAsync(BUSY()))).toEqual(['error', undefined, 4]);
});

/** A Redis server of this test's own, on a socket in a new folder. */
async function startRedis() {
  const cwd = mkdtempSync(join(tmpdir(), 'faultline-redis-'));
  const path = join(cwd, 'socket');
  const server = spawn('redis-server', ['--port', '0', '--unixsocket', path, '--save', ''], { cwd });
  await new Promise((ready, fail) => {
    server.stdout.on('data', (line) => /ready to accept connections/i.test(line) && ready());
    server.on('error', (cause) => fail(new Error('Install redis-server.', { cause })));
    server.on('exit', (code) => fail(new Error(`redis-server ended with ${code}`)));
  });
  onTestFinished(async () => {
    if (server.kill()) await once(server, 'exit');
    rmSync(cwd, { recursive: true });
  });
  return { path };
}

test('BullMQ retries only what is retryable, and stores no secret', async () => {
  const { processor } = await recipe('BullMQ');
  const connection = await startRedis();
  const results = { ok: okAsync(1), refused: errAsync(refused()), busy: errAsync(BUSY()) };
  const work = processor(({ name }) => results[name]);
  const parts = [
    new Queue('q', { connection }),
    new QueueEvents('q', { connection }),
    new Worker('q', work, { connection }),
  ];
  // These run in the reverse order, so before Redis is stopped.
  onTestFinished(() => Promise.all(parts.map((part) => part.close())));
  const [queue, events] = parts;
  await events.waitUntilReady();

  const run = async (name) => {
    const added = await queue.add(name, {}, { attempts: 3 });
    await added.waitUntilFinished(events).catch(() => {});
    const job = await queue.getJob(added.id);
    expect(JSON.stringify(job)).not.toContain('40001234');
    return [await job.getState(), job.attemptsMade, job.returnvalue ?? job.failedReason];
  };
  expect(await run('ok')).toEqual(['completed', 1, 1]);
  expect(await run('refused')).toEqual(['failed', 1, 'Card [redacted] was refused']);
  expect(await run('busy')).toEqual(['failed', 3, 'Busy']);
});

test("Temporal's converters carry the fault, and whether to retry it", async () => {
  const { toFailure, fromFailure, DECLINED } = await recipe('Temporal');
  const sent = (fault) => defaultFailureConverter.errorToFailure(toFailure(fault), defaultPayloadConverter);
  const received = (fault) => fromFailure(defaultFailureConverter.failureToError(sent(fault), defaultPayloadConverter));

  expect(sent(BUSY()).applicationFailureInfo).toMatchObject({ type: 'BUSY', nonRetryable: false });
  expect(sent(refused())).toMatchObject({
    message: 'Card [redacted] was refused',
    applicationFailureInfo: { type: 'REFUSED', nonRetryable: true },
  });
  expect(received(DECLINED({ amount: 5 }))).toMatchObject({ code: 'DECLINED', context: { amount: 5 } });
  expect([received(BUSY()).code, fromFailure(new Error('a time-out')).code]).toEqual(['UNEXPECTED', 'UNEXPECTED']);
});

const THROWING = {
  guard: () => guard(false, NOT_FOUND()),
  bug() {
    throw Object.assign(new Error('private'), { status: 404 });
  },
};
const inProcess = (handle) => (path) => handle(new Request(`http://localhost${path}`));

// Each adds a route that throws, and one that fails with the framework's own 422.
const SERVERS = {
  async Koa(app) {
    app.use((ctx) => (ctx.path === '/own' ? ctx.throw(422) : THROWING[ctx.path.split('/')[2]]()));
    const { url, close } = await listen(app.callback());
    onTestFinished(close);
    return (path) => fetch(url + path);
  },
  h3(app) {
    app.get('/throw/:name', (event) => THROWING[event.context.params.name]());
    app.get('/own', () => Promise.reject(new HTTPError({ status: 422 })));
    return inProcess(app.fetch);
  },
  Elysia(app) {
    app.get('/throw/:name', ({ params }) => THROWING[params.name]());
    app.get('/own', () => '', { query: t.Object({ page: t.Number() }) });
    return inProcess(app.compile().handle);
  },
};

describe.each(Object.entries(SERVERS))('%s', (name, serve) => {
  test("answers an Err, a guard and a bug with a problem, and keeps the framework's own status", async () => {
    const get = await serve((await recipe(name)).app);
    const problemAt = async (path) => {
      const response = await get(path);
      const problem = await response.json();
      expect([response.status, response.headers.get('content-type')]).toEqual([
        problem.status,
        'application/problem+json',
      ]);
      expect(JSON.stringify(problem)).not.toContain('private');
      return problem;
    };
    expect(await problemAt('/users/7')).toMatchObject({ status: 404, detail: 'User 7 was not found' });
    expect(await problemAt('/throw/guard')).toMatchObject({ status: 410, detail: 'Not here' });
    expect([(await get('/own')).status, logged]).toEqual([422, []]);
    const { status, instance } = await problemAt('/throw/bug');
    expect([status, logged]).toEqual([500, [[expect.stringContaining(instance)]]]);
  });
});

test("oRPC's client gets the value, or an error with the problem", async () => {
  const handler = new RPCHandler((await recipe('oRPC')).router);
  const fetch = async (request) => (await handler.handle(request)).response;
  const client = createORPCClient(new RPCLink({ url: 'http://localhost', fetch }));
  expect(await client.user('1')).toEqual({ name: 'Ann' });
  const error = await client.user('7').catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'NO_USER', status: 404, message: 'User 7 was not found' });
  expect(fromProblem(error.data).code).toBe('NO_USER');
});
