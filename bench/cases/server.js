// A real Fastify server on loopback that fails every request. It has a process of its own, apart from the load.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const [kind] = process.argv.slice(2);

async function serve() {
  const { fastifyApps } = await import('../apps.js');
  process.send(await fastifyApps[kind]().listen({ host: '127.0.0.1', port: 0 }));
  process.on('disconnect', () => process.exit());
}

async function requestsPerSecond(app) {
  const { default: autocannon } = await import('autocannon');
  const server = fork(fileURLToPath(import.meta.url), [app]);
  const [address] = await once(server, 'message');
  const load = (duration) => autocannon({ url: `${address}/users/7`, connections: 20, pipelining: 10, duration });
  await load(2);
  const { requests, errors, '4xx': refused } = await load(4);
  server.disconnect();
  assert.deepEqual([errors, refused], [0, requests.total]);
  return requests.average;
}

async function measure() {
  const best = { ours: 0, stock: 0 };
  for (let round = 0; round < 3; round++) {
    for (const app of Object.keys(best)) best[app] = Math.max(best[app], await requestsPerSecond(app));
  }
  console.log(`\nFastify on loopback, failing every request: ${Math.round(best.ours)} a second`);
  console.log(`  its stock handler: ${Math.round(best.stock)} a second`);
}

await (kind ? serve() : measure());
