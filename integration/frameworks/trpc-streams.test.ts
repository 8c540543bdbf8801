// The Results that a procedure gives after it has returned.
import { createTRPCClient, createWSClient, httpBatchStreamLink, httpLink, wsLink } from '@trpc/client';
import { initTRPC, TRPCError, tracked } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { applyWSSHandler } from '@trpc/server/adapters/ws';
import { observable } from '@trpc/server/observable';
import { err, ok } from 'faultline';
import { problemFormatter, resolver } from 'faultline/trpc';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import { noUser } from './scenarios.ts';
import { sharedSuite } from './suite.ts';
import { listen, stage } from './support.ts';

const { play, options, takeLog } = stage(() => new TRPCError({ code: 'FORBIDDEN', message: 'No entry' }));
const t = initTRPC.create({ errorFormatter: problemFormatter(options), isDev: true });
const named = t.procedure.input(z.string());
const later = async (name) => play(name);
async function* playing(name) {
  yield play(name);
}
const cleanUp = vi.fn();

const router = t.router({
  mutation: named.mutation(resolver(({ input }) => play(input))),
  stream: named.query(resolver(({ input }) => ok(playing(input)))),
  streamUnderKey: named.query(resolver(({ input }) => ok({ users: playing(input) }))),
  deferred: named.query(resolver(({ input }) => ok({ id: 1, user: later(input) }))),
  generator: named.subscription(resolver(({ input }) => playing(input))),
  inOk: named.subscription(resolver(({ input }) => ok(playing(input)))),
  trackedOutside: named.subscription(
    resolver(async function* ({ input }) {
      yield tracked('1', await play(input));
    }),
  ),
  trackedInside: named.subscription(
    resolver(async function* ({ input }) {
      yield (await play(input)).map((value) => (value.name ? tracked('1', value) : value));
    }),
  ),
  observed: named.subscription(
    resolver(({ input }) =>
      ok(observable((emit) => void later(input).then(emit.next, (thrown) => emit.next(err(thrown))))),
    ),
  ),
  ending: t.procedure.query(
    resolver(async function* () {
      yield ok(1);
      return err(noUser('7'));
    }),
  ),
  unfinished: t.procedure.query(
    resolver(async function* () {
      try {
        yield err(noUser('7'));
        yield ok(1);
      } finally {
        cleanUp();
      }
    }),
  ),
  list: t.procedure.query(resolver(() => ok({ users: [err(noUser('7'))] }))),
});

async function serve() {
  const createContext = ({ req }) => ({ req });
  const { server, url, close } = await listen(createHTTPHandler({ router, createContext }));
  const wss = new WebSocketServer({ server });
  applyWSSHandler({ wss, router, createContext });
  const sent = [];
  const recording = async (...args) => {
    const response = await fetch(...args);
    sent.push(await response.text());
    return new Response(sent.at(-1), response);
  };
  const overHttp = (language = 'en', link = httpBatchStreamLink) =>
    createTRPCClient({ links: [link({ url, headers: { 'accept-language': language }, fetch: recording })] });
  const overSocket = (language) => {
    class Recording extends WebSocket {
      constructor(address) {
        super(address, { headers: { 'accept-language': language } });
        this.on('message', (data) => sent.push(`${data}`));
      }
    }
    const socket = createWSClient({ url: url.replace('http', 'ws'), WebSocket: Recording });
    return { socket, client: createTRPCClient({ links: [wsLink({ client: socket })] }) };
  };
  return { url, overHttp, overSocket, takeSent: () => sent.splice(0).join(), close };
}

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

const subscribed = (procedure) => async (server, name, language) => {
  const { socket, client } = server.overSocket(language);
  const event = await new Promise((onData, onError) => client[procedure].subscribe(name, { onData, onError })).finally(
    () => socket.close(),
  );
  if (procedure.startsWith('tracked')) expect(event.id).toBe('1');
  return event.data ?? event;
};

describe.each([
  ['a mutation', (server, name, language) => server.overHttp(language).mutation.mutate(name)],
  ['a stream', async (server, name, language) => (await all(await server.overHttp(language).stream.query(name)))[0]],
  [
    'a stream under a key',
    async (server, name, language) =>
      (await all((await server.overHttp(language).streamUnderKey.query(name)).users))[0],
  ],
  ['a deferred promise', async (server, name, language) => (await server.overHttp(language).deferred.query(name)).user],
  ...['generator', 'inOk', 'trackedOutside', 'trackedInside', 'observed'].map((name) => [
    `the subscription ${name}`,
    subscribed(name),
  ]),
])('%s', (_, call) => {
  sharedSuite(async () => {
    const server = await serve();
    async function ask(name, language) {
      const reply = await call(server, name, language).then(
        (value) => ({ value }),
        ({ data }) => ({ problem: data.problem }),
      );
      return { ...reply, sent: server.takeSent() };
    }
    return { ask, takeLog, close: server.close };
  });
});

let server;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.close());
const NO_USER = { data: { problem: { code: 'NO_USER' } } };

test('a subscription over server-sent events gives values and problems', async () => {
  const textOf = async (name) => (await fetch(`${server.url}/generator?input="${name}"`)).text();
  expect(await textOf('ok')).toContain('data: {"name":"Ann"}');
  expect(await textOf('err')).toMatch(/^(?!.*private).*serialized-error.*"code":"NO_USER"/s);
});

test('an Err that a generator returns fails the stream', async () => {
  await expect(all(await server.overHttp().ending.query())).rejects.toMatchObject(NO_USER);
});

test('an Err closes the generator', async () => {
  await expect(all(await server.overHttp().unfinished.query())).rejects.toMatchObject(NO_USER);
  expect(cleanUp).toHaveBeenCalledOnce();
});

test('an Err inside the value is a 500', async () => {
  await expect(server.overHttp('en', httpLink).list.query()).rejects.toMatchObject({ data: { httpStatus: 500 } });
  expect(takeLog()).toMatchObject([{ procedure: 'list', err: { cause: { code: 'NO_USER' } } }]);
});
