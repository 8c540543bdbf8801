import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { defineFault, err, fromThrown, ok, toError, unwrap, VALIDATION_FAILED, validate } from 'faultline';
import { fromProblem, statusOf, toProblem } from 'faultline/http';
import { problemFormatter, resolver } from 'faultline/trpc';
import * as v from 'valibot';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { EMAIL_TAKEN, NO_USER, noUser, SIGN_IN } from './scenarios.ts';
import { sharedSuite } from './suite.ts';
import { listen, load, stage } from './support.ts';

const { play, options, takeLog } = stage(() => new TRPCError({ code: 'FORBIDDEN', message: 'No entry' }));
// Outside production tRPC adds the stack.
const t = initTRPC.create({ errorFormatter: problemFormatter(options), isDev: true });
const HAS_ERRORS = 'errors' in t.procedure;
const named = t.procedure.input(z.string());
const played = resolver(({ input }) => play(input));
const done = resolver(() => ok(true));
const items = z.object({ items: z.array(z.string()) });

const router = t.router({
  play: named.query(played),
  inMiddleware: named.use(async ({ input, next }) => (await unwrap(play(input))) && next()).query(done),
  status: t.procedure
    .input(z.number())
    .query(resolver(({ input }) => err(defineFault('X', { message: 'X', status: input })()))),
  zod: t.procedure.input(items).mutation(done),
  valibot: t.procedure.input(v.object({ items: v.array(v.string()) })).mutation(done),
  password: t.procedure.input(v.object({ password: v.pipe(v.string(), v.regex(/\d/)) })).mutation(done),
  validate: t.procedure.input((input) => unwrap(validate(items, input))).mutation(done),
  badOutput: t.procedure.output(z.string()).query(resolver(() => ok({ note: 'private' }))),
  notAResult: t.procedure.query(resolver(() => ({ note: 'private' }))),
  stream: t.procedure.query(
    resolver(() =>
      ok(
        (async function* () {
          yield 1;
          unwrap(err(noUser('7')));
        })(),
      ),
    ),
  ),
  ...(HAS_ERRORS && {
    declared: t.procedure
      .errors(problemFormatter({ ...options, expected: [SIGN_IN] }))
      .errors(problemFormatter({ ...options, expected: [NO_USER, EMAIL_TAKEN, VALIDATION_FAILED] }))
      .input(z.string())
      .query(played),
  }),
});

async function serve(served = router) {
  const createContext = ({ req }) => ({ req, user: req.headers['x-play'] && unwrap(play(req.headers['x-play'])) });
  const { url, close } = await listen(createHTTPHandler({ router: served, createContext }));
  const replies = [];
  const recording = async (...args) => {
    const response = await fetch(...args);
    const text = await response.text();
    replies.push({ status: response.status, text });
    return new Response(text, response);
  };
  const clientOf = (link = httpLink, headers = {}) =>
    createTRPCClient({ links: [link({ url, headers, fetch: recording })] });
  return { url, close, replies, clientOf };
}
const failureOf = (call) => call.then(expect.unreachable, (error) => error);

describe.each([
  ['httpLink', httpLink],
  ['httpBatchStreamLink', httpBatchStreamLink],
])('through %s', (_, link) => {
  sharedSuite(async () => {
    const { clientOf, replies, close } = await serve();
    async function ask(name, language) {
      const call = clientOf(link, { 'accept-language': language }).play.query(name);
      const reply = await call.then(
        (value) => ({ value }),
        ({ data, message }) => {
          expect([data.httpStatus, message]).toEqual([data.problem.status, data.problem.detail]);
          return { problem: data.problem, data };
        },
      );
      return { ...reply, sent: replies.pop().text };
    }
    return { ask, takeLog, close };
  });
});

let server;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.close());

test.each([
  [400, 'BAD_REQUEST'],
  [401, 'UNAUTHORIZED'],
  [402, 'PAYMENT_REQUIRED' in TRPC_ERROR_CODES_BY_KEY ? 'PAYMENT_REQUIRED' : 'FORBIDDEN'],
  [404, 'NOT_FOUND'],
  [410, 'NOT_FOUND'],
  [418, 'BAD_REQUEST'],
  [422, 'UNPROCESSABLE_CONTENT'],
  [429, 'TOO_MANY_REQUESTS'],
  [504, 'GATEWAY_TIMEOUT'],
  [507, 'INTERNAL_SERVER_ERROR'],
])('a %i has that status, and the code %s', async (status, code) => {
  const { data, shape } = await failureOf(server.clientOf().status.query(status));
  expect(data).toEqual({ code, httpStatus: status, path: 'status', problem: expect.objectContaining({ status }) });
  expect([shape.code, server.replies.pop().status]).toEqual([TRPC_ERROR_CODES_BY_KEY[code], status]);
  expect(takeLog()).toMatchObject(status < 500 ? [] : [{ procedure: 'status' }]);
});

test('each call in a batch has its own answer', async () => {
  const client = server.clientOf(httpBatchLink);
  server.replies.length = 0;
  const [fine, missing, broken] = await Promise.allSettled(['ok', 'err', 'bug'].map((name) => client.play.query(name)));
  expect(server.replies).toMatchObject([{ status: 207 }]);
  expect(fine.value).toEqual({ name: 'Ann' });
  expect(fromProblem(missing.reason.data.problem, [NO_USER])).toMatchObject({ code: 'NO_USER', context: { id: '7' } });
  expect(takeLog()).toMatchObject([{ instance: broken.reason.data.problem.instance }]);
});

test.each([
  ['zod', 400],
  ['valibot', 400],
  ['validate', 422],
])('input that %s refuses is a validation problem', async (name, status) => {
  const { data } = await failureOf(server.clientOf()[name].mutate({ items: ['a', 1] }));
  expect(data.problem).toMatchObject({ status, code: 'VALIDATION_FAILED', errors: [{ pointer: '#/items/1' }] });
});

test('a password that a schema quotes is not sent back', async () => {
  const { shape } = await failureOf(server.clientOf().password.mutate({ password: 'private-words' }));
  expect(shape.data.problem.errors).toMatchObject([{ pointer: '#/password' }]);
  expect(JSON.stringify(shape)).not.toContain('private');
});

test.each([
  ['guard', 'UNAUTHORIZED', 0],
  ['err', 'NOT_FOUND', 0],
  ['bareFault', 'NOT_FOUND', 0],
  ['caught', 'CONFLICT', 0],
  ['own', 'FORBIDDEN', 0],
  ['string', 'INTERNAL_SERVER_ERROR', 1],
])('%s in middleware or in createContext is %s', async (name, code, entries) => {
  for (const call of [
    () => server.clientOf().inMiddleware.query(name),
    () => server.clientOf(httpLink, { 'x-play': name }).play.query('ok'),
  ]) {
    const { shape } = await failureOf(call());
    expect([shape.data.code, takeLog().length]).toEqual([code, entries]);
    expect(JSON.stringify(shape)).not.toContain('private');
  }
});

test.each([
  ['badOutput', 'Output validation failed'],
  ['notAResult', 'resolver() expected a Result, but got an object'],
])("%s is the server's fault", async (name, reason) => {
  const { shape } = await failureOf(server.clientOf()[name].query());
  expect(shape.data.problem).toMatchObject({ status: 500, code: 'UNEXPECTED' });
  expect(takeLog()).toMatchObject([{ message: expect.stringContaining(reason) }]);
});

test('an unknown procedure and input that is no JSON keep the codes that tRPC gives them', async () => {
  expect((await failureOf(server.clientOf().nope.query())).data).toMatchObject({ code: 'NOT_FOUND', httpStatus: 404 });
  const { error } = await (await fetch(`${server.url}/play?input=%7B`)).json();
  expect(error.data).toMatchObject({ httpStatus: 400, problem: { status: 400 } });
});

test('a stream that fails part of the way gives its problem', async () => {
  const got = [];
  const reading = async () => {
    for await (const item of await server.clientOf(httpBatchStreamLink).stream.query()) got.push(item);
  };
  expect([(await failureOf(reading())).data.problem.code, got]).toEqual(['NO_USER', [1]]);
});

test.runIf(HAS_ERRORS).each([
  ['err', 'NO_USER', true, 0],
  ['guard', 'SIGN_IN', true, 0],
  ['caught', 'EMAIL_TAKEN', true, 0],
  [5, 'VALIDATION_FAILED', true, 0],
  ['mapped', 'TOO_LARGE', undefined, 0],
  ['bug', 'UNEXPECTED', undefined, 1],
])("under .errors(), %s is %s, marked if it is the procedure's own", async (input, code, expected, entries) => {
  const { data } = await failureOf(server.clientOf().declared.query(input));
  expect([data.problem.code, data.expected, takeLog().length]).toEqual([code, expected, entries]);
});

test('without the formatter the code is still right, and the message public', async () => {
  const bare = initTRPC.create({ isDev: true });
  const { clientOf, close } = await serve(bare.router({ play: bare.procedure.input(z.string()).query(played) }));
  onTestFinished(close);
  const shapes = await Promise.all(
    ['err', 'bug'].map(async (name) => (await failureOf(clientOf().play.query(name))).shape),
  );
  expect(shapes.map(({ data }) => data.code)).toEqual(['NOT_FOUND', 'INTERNAL_SERVER_ERROR']);
  expect(JSON.stringify(shapes)).not.toContain('private');
});

test('a server-side caller gets the fault back from fromThrown', async () => {
  const error = await failureOf(t.createCallerFactory(router)({}).play('err'));
  expect(error).toBeInstanceOf(TRPCError);
  expect(fromThrown(error, [NO_USER])).toMatchObject({ code: 'NO_USER', context: { shard: 'private-3' } });
});

test('the CommonJS resolver works under the ESM formatter', async () => {
  const common = load('faultline/trpc').resolver(() => err(noUser('7')));
  const { clientOf, close } = await serve(t.router({ common: t.procedure.query(common) }));
  onTestFinished(close);
  expect((await failureOf(clientOf().common.query())).data.problem.code).toBe('NO_USER');
});

test.each(Object.keys(TRPC_ERROR_CODES_BY_KEY))('toProblem gives %s the status that tRPC does', (code) => {
  const error = new TRPCError({ code, cause: new Error('private') });
  const status = getHTTPStatusCodeFromError(error);
  expect([toProblem(error).status, statusOf(error)]).toEqual([status, status]);
  expect(JSON.stringify(toProblem(error))).not.toContain('private');
});

test.each(['TRPCError', 'e'])(
  'a subclass with a name of its own keeps its code, where the class is called %s',
  async (name) => {
    // As a minifier leaves it.
    Object.defineProperty(TRPCError, 'name', { value: name });
    onTestFinished(() => void Object.defineProperty(TRPCError, 'name', { value: 'TRPCError' }));
    class SignInError extends TRPCError {
      name = 'SignInError';
    }
    const refusal = () => new SignInError({ code: 'UNAUTHORIZED', message: 'Sign in' });
    const { clientOf, close } = await serve(
      t.router({
        returned: t.procedure.query(resolver(() => err(refusal()))),
        inMiddleware: t.procedure.use(() => Promise.reject(refusal())).query(done),
      }),
    );
    onTestFinished(close);
    for (const procedure of ['returned', 'inMiddleware']) {
      const { data, message } = await failureOf(clientOf()[procedure].query());
      expect([data.httpStatus, message, takeLog()]).toEqual([401, 'Sign in', []]);
    }
    if (name === 'TRPCError') expect(statusOf(refusal())).toBe(401);
  },
);

test("a code that was chosen outranks its cause, and what the client throws is an upstream's", async () => {
  expect(toProblem(new TRPCError({ code: 'FORBIDDEN', cause: toError(noUser('7')) })).status).toBe(403);
  expect(toProblem(await failureOf(server.clientOf().play.query('err'))).status).toBe(500);
});
