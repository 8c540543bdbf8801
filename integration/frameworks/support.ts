import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { expect } from 'vitest';
import { optionsWith, SCENARIOS } from './scenarios.ts';

/** Node's own loader, in the package whose tests are running. Vite would load a second copy of graphql. */
export const load = createRequire(`${process.cwd()}/`);

/** A server on a free loopback port. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}`, close };
}

/** The options for an adapter, its log, and a handler that plays a scenario. `own` makes the framework's own error. */
export function stage(own = () => new Error('none')) {
  const entries = [];
  const play = (name) => {
    if (name === 'own') throw own();
    return SCENARIOS[name]();
  };
  return { play, options: optionsWith((entry) => entries.push(entry)), takeLog: () => entries.splice(0) };
}

/** Asks a server that answers in plain HTTP. */
export async function fetchReply(url, init = {}) {
  const response = await fetch(url, init);
  const text = await response.text();
  const sent = JSON.stringify([...response.headers]) + text;
  if (response.ok) return { value: text ? JSON.parse(text) : undefined, sent, response };
  const problem = JSON.parse(text);
  expect([response.status, response.headers.get('content-type')]).toEqual([problem.status, 'application/problem+json']);
  return { problem, sent, response };
}

export const askAt = (url) => (name, language) =>
  fetchReply(`${url}/play/${name}`, { headers: { 'accept-language': language } });

export const post = (body, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', ...headers },
  body: typeof body === 'string' ? body : JSON.stringify(body),
});
