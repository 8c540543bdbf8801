// A worker thread that serves on loopback, and posts its origin and one at which nothing listens any more.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { parentPort } from 'node:worker_threads';

const problem = (response, body, headers) =>
  response.writeHead(body.status, { 'content-type': 'application/problem+json', ...headers }).end(JSON.stringify(body));

const ROUTES = {
  '/hang': () => {},
  '/drop': (response) => response.destroy(),
  '/cut': (response) =>
    response.writeHead(200, { 'content-length': 100 }).write('half', () => setTimeout(() => response.destroy(), 50)),
  '/declined': (response) =>
    problem(response, { status: 402, code: 'DECLINED', context: { bank: 'Nord' } }, { 'retry-after': '7' }),
  '/invalid': (response) =>
    problem(response, { status: 422, errors: [{ pointer: '#/items/0/quantity', detail: 'Must be positive' }] }),
};
const page = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html>');

async function originOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const open = await originOf(createServer(({ url }, response) => (ROUTES[url] ?? page)(response)));
const stopped = createServer();
const closed = await originOf(stopped);
await once(stopped.close(), 'close');
parentPort.postMessage({ open, closed });
