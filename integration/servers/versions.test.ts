import { createRequire } from 'node:module';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { route } from 'faultline/express';
import { Hono } from 'hono';
import { expect, inject, test } from 'vitest';
import * as suite from '../../test/http/support.ts';

const require = createRequire(import.meta.url);

test('the suite runs on the versions that its project names, and on the packed package', async () => {
  const load = (name) => require(inject('packages')[name] ?? name);
  expect(express4).toBe(load('express4'));
  expect(express5).toBe(load('express'));
  expect(Fastify().version).toBe(load('fastify')().version);
  // Only from 4.8 on is the response that nobody has set not a 404.
  const app = new Hono().get('/', (c) => c.json(c.res.status, 200));
  expect(await (await app.request('/')).json()).toBe(inject('packages').hono ? 404 : 200);

  const packed = await import('./node_modules/faultline/dist/express.js');
  expect(route).toBe(packed.route);
  expect(suite.adapters.express.route).toBe(packed.route);
});
