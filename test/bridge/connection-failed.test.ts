import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { ABORTED, attempt, defineFault, fromThrown, ok, retry, TIMEOUT, toError } from 'faultline';
import { CONNECTION_FAILED } from 'faultline/codes';
import { ECONNREFUSED } from 'faultline/codes/system';
import { fromResponse } from 'faultline/http';
import * as mini from 'faultline/mini';
import { afterAll, expect, test } from 'vitest';
import { listen } from '../http/support.ts';

const ROUTES = {
  '/reset': ({ socket }) => socket.resetAndDestroy(),
  '/drop': ({ socket }) => socket.destroy(),
  '/cut': (response) =>
    response.writeHead(200, { 'content-length': 100 }).write('half', () => setTimeout(() => response.destroy(), 20)),
  '/busy': (response) => response.writeHead(503).end(),
  '/hang': () => {},
};
const { url, close } = await listen((request, response) => ROUTES[request.url](response));
afterAll(close);
const stopped = await listen(() => {});
await stopped.close();

const EXPECTED = [ABORTED, TIMEOUT, CONNECTION_FAILED];
const viaFetch = async (address, options?) => (await fetch(address, options)).text();
const viaHttp = async (address) => (await once(get(address), 'response'))[0].toArray();
const refused = () => viaFetch(stopped.url).catch((error) => error);

test('mini and faultline/codes have the same definition', () => {
  expect(mini.CONNECTION_FAILED).toBe(CONNECTION_FAILED);
});

test.each([
  ['fetch is refused', () => viaFetch(stopped.url)],
  ['fetch is reset', () => viaFetch(`${url}/reset`)],
  ['fetch gets no reply', () => viaFetch(`${url}/drop`)],
  ['fetch gets half a body', () => viaFetch(`${url}/cut`)],
  ['http is refused', () => viaHttp(stopped.url)],
  ['http is reset', () => viaHttp(`${url}/reset`)],
  ['http gets no reply', () => viaHttp(`${url}/drop`)],
  ['http gets half a body', () => viaHttp(`${url}/cut`)],
  ['net is refused', () => once(connect(new URL(stopped.url).port, '127.0.0.1'), 'connect')],
])('when %s, the fault is CONNECTION_FAILED if that is expected', async (_, call) => {
  const thrown = await call().catch((error) => error);
  const fault = fromThrown(thrown, EXPECTED);
  expect(fault).toEqual(CONNECTION_FAILED({}, { cause: thrown }));
  expect(fault.cause).toBe(thrown);
  expect(fromThrown(new Error('Loading failed', { cause: thrown }), EXPECTED).code).toBe('CONNECTION_FAILED');
  expect(fromThrown(thrown, TIMEOUT)).toMatchObject({ code: 'UNEXPECTED', traits: { retryable: true } });
  expect(fromThrown(thrown).code).not.toBe('CONNECTION_FAILED');
});

test('fromResponse gives it for a fetch that fails, and not for a reply', async () => {
  const codeAt = async (address) => (await fromResponse(fetch(address), EXPECTED)).error.code;
  expect(await codeAt(stopped.url)).toBe('CONNECTION_FAILED');
  expect(await codeAt(`${url}/drop`)).toBe('CONNECTION_FAILED');
  expect(await codeAt(`${url}/busy`)).toBe('UNEXPECTED');
});

test.each([
  ['a timeout', () => viaFetch(`${url}/hang`, { signal: AbortSignal.timeout(10) })],
  ['an abort', () => viaFetch(`${url}/hang`, { signal: AbortSignal.abort() })],
  ['an address that is no URL', () => viaFetch('orders')],
  ['a bug that mentions a connection', () => Promise.reject(new Error('Failed to fetch the connection settings'))],
])('%s is not one', async (_, call) => {
  expect((await attempt(call, CONNECTION_FAILED)).error.code).toBe('UNEXPECTED');
});

test("the error's own code, `catches` and a definition's own fault come first", async () => {
  const thrown = await refused();
  const DOWN = defineFault('DOWN', { message: 'Down', catches: { code: 'ECONNREFUSED' } });
  expect(fromThrown(thrown, [CONNECTION_FAILED, ECONNREFUSED]).code).toBe('ECONNREFUSED');
  expect(fromThrown(thrown, [CONNECTION_FAILED, DOWN]).code).toBe('DOWN');
  expect(fromThrown(toError(DOWN({}, { cause: thrown })), CONNECTION_FAILED).code).toBe('UNEXPECTED');
});

test("a program's own definition of the code is not made without its context", async () => {
  const OWN = defineFault('CONNECTION_FAILED', 'No connection to {host}');
  expect(fromThrown(await refused(), OWN).code).toBe('UNEXPECTED');
});

test('retry tries again after it', async () => {
  const tasks = [() => attempt(() => viaFetch(stopped.url), CONNECTION_FAILED), () => ok('up')];
  expect(await retry(() => tasks.shift()(), { attempts: 2, delay: 0 })).toEqual(ok('up'));
});
