// What real validators, clients and child processes throw when they are handed a credential.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { type } from 'arktype';
import { Matches, validateOrReject } from 'class-validator';
import { execa } from 'execa';
import { body, validationResult } from 'express-validator';
import { deserializeResult, fromThrown, fullStack, ok, redact, serialize, serializeResult, validate } from 'faultline';
import { toLog } from 'faultline/log';
import { render } from 'faultline/report';
import Redis from 'ioredis';
import Joi from 'joi';
import mongoose from 'mongoose';
import * as struct from 'superstruct';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';

const DIGITS = /^\d+$/;

async function redisThatRefuses(password) {
  const server = createServer((socket) =>
    socket.on('data', () => socket.write(`-ERR unknown command 'auth', with args beginning with: '${password}'\r\n`)),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const redis = new Redis({
    host: '127.0.0.1',
    port: server.address().port,
    enableReadyCheck: false,
    disableClientInfo: true,
  });
  onTestFinished(() => {
    redis.disconnect();
    server.close();
  });
  await redis.auth('kim', password);
}

class Login {}
Matches(DIGITS, { message: '$property was $value' })(Login.prototype, 'password');

const User = mongoose.model(
  'User',
  new mongoose.Schema({ password: { type: String, minLength: 40 }, login: { token: Number } }),
);

/** Each throws, and then a word of the reason must still be in the log. */
const FAILURES = {
  joi: [(password) => Joi.attempt({ password }, Joi.object({ password: Joi.string().pattern(DIGITS) })), 'pattern'],
  'joi, in a list': [
    (key) => Joi.object({ apiKeys: Joi.array().items(Joi.string().pattern(DIGITS)) }).validateAsync({ apiKeys: [key] }),
    'pattern',
  ],
  yup: [(password) => yup.object({ password: yup.number() }).validate({ password }), 'must be a `number`'],
  'yup, with every error': [
    (password) =>
      yup.object({ a: yup.string().required(), password: yup.number() }).validate({ password }, { abortEarly: false }),
    'required',
  ],
  Valibot: [
    (password) => v.parse(v.object({ user: v.object({ password: v.number() }) }), { user: { password } }),
    'Expected number',
  ],
  Zod: [(password) => z.object({ password: z.number() }).parse({ password }, { reportInput: true }), 'expected number'],
  ArkType: [(password) => type({ password: DIGITS }).assert({ password }), 'must be matched'],
  Superstruct: [
    (password) => struct.assert({ password }, struct.object({ password: struct.number() })),
    'Expected a number',
  ],
  'class-validator': [(password) => validateOrReject(Object.assign(new Login(), { password })), 'password was'],
  'express-validator': [
    async (password) => {
      const request = { body: { password } };
      await body('password').isInt().run(request);
      validationResult(request).throw();
    },
    'Invalid value',
  ],
  mongoose: [(password) => new User({ password }).validate(), 'shorter than'],
  "mongoose's cast": [(token) => new User({ login: { token } }).validate(), 'Cast to Number'],
  ioredis: [redisThatRefuses, 'unknown command'],
  execa: [(password) => execa('sh', ['-c', 'exit 3', '--password', password]), 'exit code 3'],
  execSync: [
    (password) => execSync(`DB_PASS='${password}' sh -c 'echo "no $DB_PASS here" >&2; exit 3'`, { stdio: 'pipe' }),
    'here',
  ],
  execFileSync: [
    (password) => execFileSync('no-such-curl', ['-u', `kim:${password}`, 'https://a.example']),
    'a.example',
  ],
  spawn: [(password) => once(spawn('/no/such/mysql', ['-u', 'app', `-p${password}`, 'shop']), 'spawn'), 'shop'],
  "fetch's headers": [(token) => new Headers({ authorization: `Bearer ${token}\n\0` }), 'invalid header value'],
  'new URL': [(password) => new URL(`postgres://app:${password}@db:port/shop`), 'Invalid URL'],
};

describe.each([['kingfisher'], [['Zq7', 'hush', '41x'].join('')]])('the credential %s', (secret) => {
  test.each(Object.entries(FAILURES))('is in no exit of what %s throws', async (_, [fail, reason]) => {
    const thrown = await (async () => fail(secret))().then(expect.unreachable, (error) => error);
    expect(JSON.stringify(serialize(thrown, { redact: false }))).toContain(secret);
    for (const value of [thrown, fromThrown(thrown, [])]) {
      const logged = JSON.stringify(toLog(value));
      expect(logged).toContain(reason);
      const shown = [
        logged,
        render(value, { source: false }),
        fullStack(value),
        inspect(redact(value), { depth: null }),
      ];
      expect(shown.join('\n')).not.toContain(secret);
    }
  });

  test.each([
    ['joi', Joi.object({ password: Joi.string().trim().pattern(DIGITS) })],
    ['yup', yup.object({ password: yup.number() })],
    ['ArkType', type({ password: DIGITS })],
  ])('is in no issue that validate takes from %s', async (_, schema) => {
    const { error } = await validate(schema, { password: ` ${secret} ` });
    expect(error.message).toContain('[redacted]');
    expect(JSON.stringify(error)).not.toContain(secret);
  });
});

test("a mongoose document arrives whole as an Ok's value", () => {
  const User = mongoose.model(
    'Member',
    new mongoose.Schema({ name: String, tags: [String], born: Date }, { _id: false }),
  );
  const fields = { name: 'Ann', tags: ['a'], born: new Date(0) };
  expect(deserializeResult(JSON.stringify(serializeResult(ok([new User(fields)])))).value).toEqual([fields]);
});
