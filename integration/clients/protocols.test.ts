import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import grpc from '@grpc/grpc-js';
import { execa } from 'execa';
import { ABORTED, defineFault, fromThrown, fullMessage, TIMEOUT, toError } from 'faultline';
import { CONNECTION_FAILED } from 'faultline/codes';
import { ECONNREFUSED, ENOENT } from 'faultline/codes/system';
import { levelOf, toLog } from 'faultline/log';
import { buildSchema, graphql } from 'graphql';
import { request } from 'graphql-request';
import Redis from 'ioredis';
import pTimeout from 'p-timeout';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { startUpstream } from './support/upstream.ts';
import { rejectionOf } from './support/wire.ts';

const upstream = await startUpstream();
afterAll(upstream.close);

/** `timeout`, `abort`, `disconnection`, `passing` or `lasting`, as a caller of `attempt` sees it. */
function natureOf(error) {
  const { code, traits } = fromThrown(error, [ABORTED, TIMEOUT, CONNECTION_FAILED]);
  expect(levelOf(error)).toBe(code === 'ABORTED' ? 'warn' : 'error');
  const named = { ABORTED: 'abort', TIMEOUT: 'timeout', CONNECTION_FAILED: 'disconnection' };
  if (code === 'CONNECTION_FAILED') expect(fromThrown(error, []).traits?.retryable).toBe(true);
  return named[code] ?? (traits?.retryable ? 'passing' : 'lasting');
}

describe('grpc-js', async () => {
  const same = (bytes) => bytes;
  const server = new grpc.Server();
  const fail = ({ request: status }, reply) => Number(status) && reply({ code: Number(status), details: 'No' });
  server.register('/shop/fail', fail, same, same, 'unary');
  const port = await new Promise((resolve) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, bound) => resolve(bound)),
  );
  afterAll(() => server.forceShutdown());

  const failure = (status, { at = port, cancel = false, ...options } = {}) =>
    new Promise((resolve) => {
      const settings = { 'grpc.enable_http_proxy': 0 };
      const client = new grpc.Client(`ipv4:127.0.0.1:${at}`, grpc.credentials.createInsecure(), settings);
      onTestFinished(() => client.close());
      const call = client.makeUnaryRequest('/shop/fail', same, same, Buffer.from(`${status}`), options, resolve);
      if (cancel) call.cancel();
    });

  test('a status says what kind of failure it is', async () => {
    const errors = await Promise.all([
      failure(grpc.status.NOT_FOUND),
      failure(grpc.status.UNAVAILABLE),
      failure(0, { at: upstream.closedPort }),
      failure(0, { deadline: Date.now() + 50 }),
      failure(0, { cancel: true }),
    ]);
    expect(errors.map(natureOf)).toEqual(['lasting', 'disconnection', 'disconnection', 'timeout', 'abort']);
  });

  test('catches takes its numeric code', async () => {
    const MISSING = defineFault('MISSING', { message: 'Missing', catches: { code: grpc.status.NOT_FOUND } });
    expect(fromThrown(await failure(grpc.status.NOT_FOUND), MISSING).code).toBe('MISSING');
  });
});

describe('ws', () => {
  const event = (how, options?) =>
    new Promise((resolve) => {
      new WebSocket(upstream.url(how).replace('http', 'ws'), options).onerror = resolve;
    });

  test("an ErrorEvent's error is its cause", async () => {
    const refused = await event('refused');
    expect(fromThrown(refused).cause).toBe(refused.error);
    expect(fromThrown(refused, ECONNREFUSED).code).toBe('ECONNREFUSED');
    expect(fullMessage(refused)).toBe(refused.message);
  });

  test('a handshake fails for good only with a 4xx', async () => {
    const events = await Promise.all([
      event('reset'),
      event('503'),
      event('401'),
      event('hang', { handshakeTimeout: 50 }),
    ]);
    expect(events.map(natureOf)).toEqual(['disconnection', 'passing', 'lasting', 'timeout']);
  });
});

describe('graphql', () => {
  const schema = buildSchema('type Query { user: Int }');
  const located = async (thrown) =>
    (await graphql({ schema, source: '{ user }', rootValue: { user: () => Promise.reject(thrown) } })).errors[0];

  test('what a resolver threw is the cause, and can be expected', async () => {
    const NO_USER = defineFault('NO_USER', 'No user');
    const fault = NO_USER();
    expect(fromThrown(await located(toError(fault)), NO_USER)).toBe(fault);
    const error = await located(await rejectionOf(() => fetch(upstream.url('refused'))));
    expect(toLog(error)).toMatchObject({ context: { path: ['user'] }, cause: { cause: { code: 'ECONNREFUSED' } } });
    expect(natureOf(error)).toBe('disconnection');
  });

  test("graphql-request's error is that of an HTTP client", async () => {
    const errors = await Promise.all(
      ['503', '400'].map((how) => rejectionOf(() => request(upstream.url(how), '{ user }'))),
    );
    expect(errors.map(natureOf)).toEqual(['passing', 'lasting']);
  });
});

describe('ioredis', async () => {
  // Speaks enough of the protocol to fail a GET in the way that its key says.
  const server = createServer((socket) =>
    socket.on('data', (command) => {
      if (command.includes('loading')) socket.write('-LOADING Redis is loading the dataset in memory\r\n');
      if (command.includes('wrong')) socket.write('-WRONGTYPE Operation against a key of the wrong kind\r\n');
      if (command.includes('drop')) socket.destroy();
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => void server.close());

  test.each([
    ['loading', {}, 'passing'],
    ['wrong', {}, 'lasting'],
    ['drop', { retryStrategy: null }, 'disconnection'],
    ['hang', { commandTimeout: 50 }, 'timeout'],
    ['refused', { port: upstream.closedPort, maxRetriesPerRequest: 1 }, 'disconnection'],
    ['offline', { enableOfflineQueue: false }, 'disconnection'],
  ])('%s', async (key, options, nature) => {
    const { port } = server.address();
    const redis = new Redis({ host: '127.0.0.1', port, enableReadyCheck: false, disableClientInfo: true, ...options });
    redis.on('error', () => {});
    onTestFinished(() => redis.disconnect());
    expect(natureOf(await rejectionOf(() => redis.get(key)))).toBe(nature);
  });
});

describe('processes', () => {
  const slow = ['-e', 'setTimeout(() => {}, 1e5)'];
  const failing = ['-e', 'console.error("No", "such table"); process.exit(3)'];

  test.each([
    ['execa, exit code', () => execa(process.execPath, failing), 'lasting'],
    ['execa, timeout', () => execa(process.execPath, slow, { timeout: 20 }), 'timeout'],
    ['execa, cancelled', () => execa(process.execPath, slow, { cancelSignal: AbortSignal.abort() }), 'abort'],
    [
      'execa, timeout signal',
      () => execa(process.execPath, slow, { cancelSignal: AbortSignal.timeout(20) }),
      'timeout',
    ],
    ['execFileSync, exit code', () => execFileSync(process.execPath, failing, { stdio: 'pipe' }), 'lasting'],
    ['execFileSync, timeout', () => execFileSync(process.execPath, slow, { timeout: 20 }), 'timeout'],
    ['p-timeout', () => pTimeout(new Promise(() => {}), { milliseconds: 1 }), 'timeout'],
  ])('%s', async (_, call, nature) => {
    expect(natureOf(await rejectionOf(call))).toBe(nature);
  });

  test("the log has a command's output as text, and a missing command can be expected", async () => {
    for (const run of [execa, execFileSync]) {
      const error = await rejectionOf(() => run(process.execPath, failing, { stdio: 'pipe' }));
      expect(toLog(error).context.stderr).toContain('No such table');
      expect(fromThrown(await rejectionOf(() => run('./no-such-command')), ENOENT).code).toBe('ENOENT');
    }
  });
});
