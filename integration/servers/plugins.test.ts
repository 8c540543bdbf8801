import { readFileSync } from 'node:fs';
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';
import { ok } from 'faultline';
import { route } from 'faultline/fastify';
import { expect, test } from 'vitest';
import { serveFastify, urlOf } from '../../test/http/support.ts';

test.each(['sendFile', 'download'])("@fastify/static's reply.%s stands", async (method) => {
  const app = Fastify();
  await app.register(fastifyStatic, { root: import.meta.dirname, serve: false });
  const handler = (_, reply) => {
    reply[method]('package.json');
    return ok(undefined);
  };
  const response = await fetch(await urlOf(serveFastify(app.get('/', route(handler)))));
  expect([response.status, await response.text()]).toEqual([200, readFileSync('package.json', 'utf8')]);
});
