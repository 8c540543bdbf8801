import { toError } from 'faultline';
import { statusOf, toProblem } from 'faultline/http';
import * as two from 'h3';
import * as one from 'h3v1';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SIGN_IN } from './scenarios.ts';
import { post } from './support.ts';

// Each runs a handler in a real app, and gives the error that the app's error hook got.
async function inOne(handler) {
  let seen;
  const onError = (error, event) => {
    seen = error;
    return one.send(event, '');
  };
  const app = one.createApp({ onError }).use(one.defineEventHandler(handler));
  await one.toWebHandler(app)(new Request('http://127.0.0.1/', post({ age: 'x' })));
  return seen;
}

async function inTwo(handler) {
  let seen;
  const onError = (error) => {
    seen = error;
  };
  await new two.H3({ onError, silent: true }).post('/', handler).request('/', post({ age: 'x' }));
  return seen;
}

const schema = z.object({ age: z.number() });
const throwing = (error) => () => Promise.reject(error);

describe.each([
  ['h3 1', inOne, one.createError, (event) => one.readValidatedBody(event, schema.parse)],
  ['h3 2', inTwo, (details) => new two.HTTPError(details), (event) => two.readValidatedBody(event, schema)],
])('%s', (_, errorFrom, create, validating) => {
  test.each([
    ['its own error', throwing(create({ status: 404, message: 'No page' })), { status: 404, detail: 'No page' }],
    ['its own 5xx', throwing(create({ status: 503, message: 'private' })), { status: 503 }],
    ['one made from another error', throwing(create({ status: 409, cause: new Error('private') })), { status: 409 }],
    [
      'refused input',
      validating,
      { status: 400, detail: expect.stringMatching(/^Validation failed/), errors: [{ pointer: '#/age' }] },
    ],
    ['a fault that it wrapped', throwing(toError(SIGN_IN())), { status: 401, code: 'SIGN_IN' }],
    ["an upstream's status", throwing(Object.assign(new Error('private'), { status: 404 })), { status: 500 }],
  ])('%s', async (_, handler, expected) => {
    const error = await errorFrom(handler);
    expect([toProblem(error), statusOf(error)]).toMatchObject([expected, expected.status]);
    expect(JSON.stringify(toProblem(error))).not.toContain('private');
  });
});
