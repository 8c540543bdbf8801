// Errors as real libraries throw them, and the same in every supported Node. Add cases; never change one.
import 'reflect-metadata';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import Boom from '@hapi/boom';
import { BadRequestException, HttpException, NotFoundException } from '@nestjs/common';
import { TRPCError } from '@trpc/server';
import Ajv from 'ajv';
import axios from 'axios';
import Fastify from 'fastify';
import { buildSchema, GraphQLError, graphql, parse } from 'graphql';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';

const fail = (error) => {
  throw error;
};
const thrownBy = (call) =>
  (async () => call())().then(
    () => fail(new Error(`It did not throw: ${call}`)),
    (thrown) => thrown,
  );

class QuotaError extends Error {}

async function fromFastify(request) {
  const app = Fastify();
  let thrown;
  app.setErrorHandler((error) => {
    thrown = error;
    return {};
  });
  app.post('/', { schema: { body: { type: 'object', required: ['name'] } } }, () => ({}));
  await app.inject({ method: 'POST', url: '/', headers: { 'content-type': 'application/json' }, ...request });
  throw thrown;
}

async function fromResolver(thrown) {
  const schema = buildSchema('type Query { name: String }');
  throw (await graphql({ schema, source: '{ name }', rootValue: { name: () => fail(thrown) } })).errors[0];
}

const LOCAL = {
  'a bug': () => undefined.id,
  'a class without a name': () => fail(new QuotaError('Over the quota')),
  'Promise.any': () => Promise.any([Promise.reject(new Error('first')), Promise.reject(new TypeError('second'))]),
  'JSON.parse': () => JSON.parse(''),
  URL: () => new URL('no url'),
  fs: () => readFileSync('no-such-file'),
  'an argument': () => readFileSync({}),
  spawn: () => promisify(execFile)('no-such-program', ['--password', 'swordfish-77']),
  abort: () => AbortSignal.abort().throwIfAborted(),
  'an aborted timer': () => setTimeout(1000, 0, { signal: AbortSignal.abort() }),
  'a timer that timed out': () => setTimeout(60_000, 0, { signal: AbortSignal.timeout(1) }),
  zod: () => z.object({ age: z.number(), password: z.string().min(8) }).parse({ age: 'x', password: 'short' }),
  valibot: () => v.parse(v.object({ age: v.number() }), { age: 'x' }),
  ajv: () => new Ajv().compile({ $async: true, type: 'object', required: ['name'] })({}),
  yaml: () => parseYaml('a: b: c'),
  'http-errors 404': () => fail(createError(404)),
  'http-errors 429': () => fail(createError(429, 'Slow down', { headers: { 'retry-after': '7' } })),
  'http-errors 502': () => fail(createError(502, 'private')),
  'boom 401': () => fail(Boom.unauthorized('Sign in', 'Bearer')),
  'boom 500': () => fail(Boom.badImplementation('private')),
  hono: () => fail(new HTTPException(403, { message: 'No entry' })),
  'fastify, a schema': () => fromFastify({ payload: '{}' }),
  'fastify, broken JSON': () => fromFastify({ payload: '{' }),
  'nest 404': () => fail(new NotFoundException('No user')),
  'nest, validation': () => fail(new BadRequestException(['name must be a string'])),
  'nest, a body': () => fail(new HttpException({ message: 'Locked', errorCode: 'LOCKED' }, 423)),
  'trpc 401': () => fail(new TRPCError({ code: 'UNAUTHORIZED' })),
  'trpc, a wrapper': () => fail(new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause: createError(404) })),
  'graphql, syntax': () => parse('{'),
  'graphql, no extensions': () => fail(new GraphQLError('No')),
  'graphql, a code': () => fail(new GraphQLError('No', { extensions: { code: 'FORBIDDEN' } })),
  'graphql, a resolver': () => fromResolver(new TypeError('private')),
};

async function remote() {
  const server = createServer((request, response) => {
    const how = request.url.slice(1);
    if (how === 'reset') request.socket.resetAndDestroy();
    else if (how !== 'hang') {
      response.writeHead(Number(how), { 'content-type': 'application/json', 'retry-after': '7' });
      response.end('{"message":"Quantity must be positive"}');
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const get = (how, more) =>
    axios.get(url + how, { proxy: false, headers: { authorization: 'Bearer a1b2c3d4' }, ...more });
  const found = await collected({
    'axios 400': () => get(400),
    'axios 429': () => get(429),
    'axios 503': () => get(503),
    'axios, a reset': () => get('reset'),
    'axios, a timeout': () => get('hang', { timeout: 20 }),
    'axios, an abort': () => get('hang', { signal: AbortSignal.abort() }),
    'fetch, a timeout': () => fetch(`${url}hang`, { signal: AbortSignal.timeout(20) }),
  });
  server.closeAllConnections();
  await once(server.close(), 'close');
  return { ...found, ...(await collected({ 'fetch, refused': () => fetch(url), 'axios, refused': () => get(400) })) };
}

async function database() {
  const db = new PGlite();
  await db.exec(
    "create table users (email text not null unique, age int check (age > 0)); insert into users values ('a', 1)",
  );
  const insert = (...values) => db.query('insert into users values ($1, $2)', values);
  const found = await collected({
    'postgres, a duplicate': () => insert('a', 1),
    'postgres, a null': () => insert(null, 1),
    'postgres, a check': () => insert('b', 0),
    'postgres, a wrong type': () => insert('b', 'swordfish-77'),
    'postgres, syntax': () => db.query('selec 1'),
  });
  await db.close();
  return found;
}

async function collected(calls) {
  const found = {};
  for (const [name, call] of Object.entries(calls)) found[name] = await thrownBy(call);
  return found;
}

export const realErrors = async () => ({ ...(await collected(LOCAL)), ...(await remote()), ...(await database()) });
