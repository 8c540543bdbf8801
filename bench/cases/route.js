import assert from 'node:assert/strict';
import { fastifyApps, honoApps, largeApp } from '../apps.js';
import { compare } from '../compare.js';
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

await compare('a 4xx from route, in Fastify', await viaFastify(fastifyApps.ours()), {
  'throwing an @fastify/error': [await viaFastify(fastifyApps.stock()), 1 / 1.2],
});
await compare('a 4xx from route, in Hono', await viaHono(honoApps.ours()), {
  'throwing an HTTPException': [await viaHono(honoApps.stock()), 1 / 1.2],
});

const large = largeApp();
for (const [name, title] of Object.entries({ issues: '10,000 issues', members: 'a MULTIPLE of 10,000' })) {
  await compare(`${title} from route, in Fastify`, () => large.inject(`/route/${name}`), {
    'problemHandler alone': [() => large.inject(`/thrown/${name}`), 1 / 1.2],
  });
}
