import assert from 'node:assert/strict';
import { fastifyApps, honoApps, largeApp } from '../apps.js';
import { compare, show } from '../compare.js';
import '../service.js';

async function viaFastify(app) {
  const request = () => app.inject('/users/7');
  assert.equal((await request()).statusCode, 404);
  return request;
}

async function viaHono(app) {
  const request = () => app.request('/users/7');
  assert.equal((await request()).status, 404);
  return request;
}

/**
 * The two take turns in short rounds, each with a turn of the event loop. In a tight loop, what a request leaves for later
 * piles up, and whichever case runs next pays for it.
 */
async function inTurns(title, ours, stock) {
  const rounds = [[], []];
  for (let round = 0; round < 300; round++) {
    for (const [index, request] of [ours, stock].entries()) {
      const start = performance.now();
      for (let count = 0; count < 200; count++) await request();
      await new Promise(setImmediate);
      rounds[index].push(((performance.now() - start) * 1e6) / 200);
    }
  }
  const [time, stockTime] = rounds.map((times) => times.sort((a, b) => a - b)[times.length >> 1]);
  console.log(`\n${title}: ${show(time)}`);
  console.log(`  the framework's own error   ${show(stockTime)}  ${(time / stockTime).toFixed(2)}× its time`);
}

await inTurns(
  'a 4xx from route, in Fastify',
  await viaFastify(fastifyApps.ours()),
  await viaFastify(fastifyApps.stock()),
);
await inTurns('a 4xx from route, in Hono', await viaHono(honoApps.ours()), await viaHono(honoApps.stock()));

const large = largeApp();
for (const [name, title] of Object.entries({ issues: '10,000 issues', members: 'a MULTIPLE of 10,000' })) {
  await compare(`${title} from route, in Fastify`, () => large.inject(`/route/${name}`), {
    'problemHandler alone': [() => large.inject(`/thrown/${name}`), 1 / 1.2],
  });
}
