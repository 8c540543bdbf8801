import grpc from '@grpc/grpc-js';
import Ajv from 'ajv';
import { type } from 'arktype';
import { execa } from 'execa';
import Joi from 'joi';
import * as superstruct from 'superstruct';
import * as v from 'valibot';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { strictly, withEngineStacks } from '../../test/support/strict.ts';
import { CLIENTS, failureOf } from './support/clients.ts';
import { startUpstream } from './support/upstream.ts';
import { rejectionOf } from './support/wire.ts';

withEngineStacks();
const upstream = await startUpstream();
afterAll(upstream.close);

test.each(Object.keys(CLIENTS))('%s keeps the status and its frames, and nothing of the exchange', async (name) => {
  const { facts, keepsFrames, text } = strictly(await failureOf(CLIENTS[name], upstream, '403'));
  expect([facts, keepsFrames]).toEqual([{ upstream: { status: 403 } }, true]);
  expect(text).not.toMatch(/Quantity|127\.0\.0\.1|made-up|cookie/);
});

test.each(Object.keys(CLIENTS))('%s keeps the reason for a refused connection', async (name) => {
  const { codes, text } = strictly(await failureOf(CLIENTS[name], upstream, 'refused'));
  expect(codes).toContain('ECONNREFUSED');
  expect(text).not.toContain('127.0.0.1');
});

const input = { zqx: 'zqx' };
const ajv = new Ajv().compile({ $async: true, type: 'object', additionalProperties: { type: 'string', minLength: 9 } });

test.each([
  ['Zod', () => z.record(z.string(), z.string().min(9)).parse(input), 'too_small'],
  ['Zod 3', () => z3.record(z3.string().min(9)).parse(input), 'too_small'],
  ['Valibot', () => v.parse(v.record(v.string(), v.pipe(v.string(), v.minLength(9))), input), 'min_length'],
  ['joi', () => Joi.object().pattern(/./, Joi.string().email()).validateAsync(input), 'string.email'],
  ['yup', () => yup.object({ zqx: yup.string().min(9) }).validate(input), 'min'],
  ['yup, for all issues', () => yup.object({ zqx: yup.number() }).validate(input, { abortEarly: false }), 'typeError'],
  ['Ajv', () => ajv(input), 'minLength'],
  ['ArkType', () => type({ '[string]': 'string > 9' }).assert(input), 'minLength'],
  [
    'Superstruct',
    () => superstruct.assert(input, superstruct.record(superstruct.string(), superstruct.number())),
    'number',
  ],
])('%s keeps the rule, and neither the path nor the value', async (_, call, rule) => {
  const { facts, keepsFrames, text } = strictly(await rejectionOf(call));
  expect([facts, keepsFrames]).toEqual([{ rules: [rule] }, true]);
  expect(text).not.toContain('zqx');
});

test('execa keeps the program and its exit code', async () => {
  const { facts, keepsFrames, text } = strictly(await rejectionOf(() => execa('sh', ['-c', 'echo zqx >&2; exit 3'])));
  expect([facts, keepsFrames]).toEqual([{ program: 'sh', exitCode: 3 }, true]);
  expect(text).not.toContain('zqx');
});

test('grpc-js keeps the status', async () => {
  const same = (bytes) => bytes;
  const server = new grpc.Server();
  server.register('/shop/fail', (_, reply) => reply({ code: 5, details: 'zqx' }), same, same, 'unary');
  const port = await new Promise((resolve) =>
    server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, bound) => resolve(bound)),
  );
  const client = new grpc.Client(`ipv4:127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  onTestFinished(() => {
    client.close();
    server.forceShutdown();
  });
  const error = await new Promise((resolve) =>
    client.makeUnaryRequest('/shop/fail', same, same, Buffer.from(''), resolve),
  );
  const { facts, keepsFrames, text } = strictly(error);
  expect([facts, keepsFrames]).toEqual([{ upstream: { grpcStatus: 5 } }, true]);
  expect(text).not.toContain('zqx');
});
