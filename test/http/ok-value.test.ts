// What an Ok may hold, now and later, at the exits that have no framework.
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import Fastify from 'fastify';
import { err, ok } from 'faultline';
import { problemHandler, route } from 'faultline/fastify';
import { toPublic, toResponse } from 'faultline/http';
import { action } from 'faultline/next';
import { describe, expect, test, vi } from 'vitest';
import { NOT_FOUND } from '../support/faults.ts';

const failed = () => err(NOT_FOUND({ id: 'private' }));
const quiet = () => ({ logger: { error: vi.fn() } });

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

describe.each([
  ['toPublic', async (value, options) => toPublic(ok(value), options)],
  ['action', (value, options) => action(() => ok(value), options)()],
])('%s', (_, send) => {
  class Page {
    #rows = [failed()];
    toJSON() {
      return { rows: this.#rows };
    }
  }

  test.each([
    ['a list', [ok(1), failed()]],
    ['the last of many rows', Array.from({ length: 200_000 }, (_, id) => ({ id, user: id < 199_999 ? 1 : failed() }))],
    ['a Map', new Map([[1, failed()]])],
    ['a Set', new Set([failed()])],
    [
      'an instance',
      new (class {
        user = failed();
      })(),
    ],
    ['an emitter', Object.assign(new EventEmitter(), { last: failed() })],
    ['an instance with a method named subscribe', Object.assign(Object.create({ subscribe() {} }), { last: failed() })],
    ['what toJSON gives', new Page()],
    ['an Ok', ok({ user: failed() })],
    ['an Err that wraps the fault', err({ kind: 'lookup', reasons: [failed().error] })],
  ])('refuses a failure in %s', async (_, value) => {
    const options = quiet();
    expect(await send(value, options)).toMatchObject({ ok: false, error: { status: 500 } });
    expect(options.logger.error.mock.calls).toMatchObject([
      [expect.any(String), { err: { cause: { code: 'NOT_FOUND' } } }],
    ]);
  });

  const circular = { all: [] };
  circular.all.push(circular);
  test.each([
    ['Results with no fault', [ok(1), err('taken')]],
    ['a fault that is no Err', { warnings: [failed().error] }],
    ['a cycle', circular],
    ['one object by 2 ** 60 paths', Array.from({ length: 60 }).reduce((inner) => [inner, inner], {})],
    ['deep lists', Array.from({ length: 20_000 }).reduce((inner) => [inner], [])],
    ['a getter that throws', Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('{') })],
    ['an Err that toJSON hides', { last: failed(), toJSON: () => 1 }],
    ['bytes in a stream', Readable.from([], { objectMode: false })],
    ['bytes in a web stream', new ReadableStream({ type: 'bytes' })],
  ])('passes %s on untouched', async (_, value) => {
    expect((await send(value)).value === value).toBe(true);
  });

  test('refuses a value without end', async () => {
    const endless = () => Object.defineProperty({}, 'more', { enumerable: true, get: endless });
    expect((await send(endless(), quiet())).ok).toBe(false);
  });

  describe.each([
    [
      'a generator',
      function* (items) {
        yield* items;
      },
    ],
    [
      'an async generator',
      async function* (items) {
        yield* items;
      },
    ],
    ['a stream', (items) => Readable.from(items)],
    ['a web stream', (items) => ReadableStream.from(items)],
    [
      'a frozen iterable',
      (items) =>
        Object.freeze({
          async *[Symbol.asyncIterator]() {
            yield* items;
          },
        }),
    ],
  ])('given %s', (_, streamOf) => {
    test('passes its items on', async () => {
      expect(await all((await send(streamOf([1, ok(2)]))).value)).toEqual([1, ok(2)]);
    });

    test('ends it at a failure, with an error that tells nothing', async () => {
      const options = quiet();
      const { value } = await send({ users: streamOf([1, failed()]) }, options);
      await expect(all(value.users)).rejects.toEqual(Error('Internal Server Error'));
      expect(options.logger.error).toHaveBeenCalledOnce();
    });
  });

  test('rejects a promise of a failure, which nobody has to await', async () => {
    const { value } = await send({ user: Promise.resolve(failed()), unread: Promise.resolve(failed()) }, quiet());
    await expect(value.user).rejects.toEqual(Error('Internal Server Error'));
  });

  test('finds a promise at any depth, and copies only what leads to it', async () => {
    const given = { rows: [{ user: Promise.resolve(failed()) }], other: {} };
    const { value } = await send(given, quiet());
    await expect(value.rows[0].user).rejects.toEqual(Error('Internal Server Error'));
    expect(value.other).toBe(given.other);
  });

  test('a promise may lead back to itself', async () => {
    const user = {};
    user.self = Promise.resolve(user);
    const { value } = await send(user);
    expect((await value.self).self).toBe(value.self);
  });

  test('a promise keeps its other members, and a query is not started', async () => {
    const abort = vi.fn();
    const then = vi.fn((give) => give(failed()));
    const job = Object.assign(Promise.resolve(1), { abort });
    const { value } = await send({ job, query: { then } }, quiet());
    value.job.abort();
    expect([await value.job, abort.mock.calls.length, then.mock.calls.length]).toEqual([1, 1, 0]);
    await expect(Promise.resolve(value.query)).rejects.toEqual(Error('Internal Server Error'));
  });

  test('an iterable keeps its other members, and hears at once that its reader has left', async () => {
    const left = vi.fn(async () => ({ done: true }));
    class Feed {
      #title = 'News';
      title() {
        return this.#title;
      }
      [Symbol.asyncIterator]() {
        return { next: () => new Promise(() => {}), return: left };
      }
    }
    const { value } = await send(new Feed());
    const iterator = value[Symbol.asyncIterator]();
    iterator.next();
    await iterator.return();
    expect([value instanceof Feed, value.title(), left.mock.calls.length]).toEqual([true, 'News', 1]);
  });
});

test.each([
  ['a list with an Err', () => [failed()]],
  ['a promise', async () => failed()],
  ['a list of promises', () => ({ users: [Promise.resolve(failed())] })],
  ['an iterable', () => ({ async *[Symbol.asyncIterator]() {} })],
  ['a web stream', () => ReadableStream.from([failed()])],
  ['a stream of objects', () => Readable.from([failed()])],
])('toResponse refuses %s', (_, make) => {
  expect(toResponse(ok(make()), quiet()).status).toBe(500);
});

describe("Fastify's route", () => {
  const listing = (properties) => ({ response: { 200: { type: 'object', properties } } });
  const csv = (reply) => reply.type('text/csv').serializer((rows) => [...rows].join('\n'));
  async function sent(value, { schema, prepare } = {}) {
    const handler = (_, reply) => {
      prepare?.(reply);
      return ok(value);
    };
    const app = Fastify().setErrorHandler(problemHandler(quiet()));
    const { statusCode, body } = await app.get('/', { schema }, route(handler)).inject('/');
    return statusCode === 200 ? body : [statusCode, JSON.parse(body).code];
  }
  const REFUSED = [500, 'UNEXPECTED'];

  test('sends a value whose failure the schema leaves out', async () => {
    const schema = listing({ id: { type: 'number' }, at: { type: 'string', format: 'date-time' } });
    const value = Object.freeze({ id: 1, at: new Date(0), mailed: failed(), jobs: [Promise.resolve()] });
    expect(await sent(value, { schema })).toBe('{"id":1,"at":"1970-01-01T00:00:00.000Z"}');
  });

  test('does not search the whole again for each row that leads back to it', async () => {
    let reads = 0;
    const order = Object.defineProperty({ mailed: failed(), rows: [] }, 'total', {
      enumerable: true,
      get: () => ++reads,
    });
    order.rows = Array.from({ length: 1000 }, (_, id) => ({ id, order }));
    const schema = listing({
      rows: { type: 'array', items: { type: 'object', properties: { id: { type: 'number' } } } },
    });
    expect(JSON.parse(await sent(order, { schema })).rows).toHaveLength(1000);
    expect(reads).toBeLessThan(100);
  });

  test('refuses a failure that the schema lists', async () => {
    const schema = listing({ user: { type: 'object', properties: { name: { type: 'string' } } } });
    expect(await sent({ user: failed() }, { schema })).toEqual(REFUSED);
  });

  test('gives an iterator to a serialiser, until it yields a failure', async () => {
    expect(await sent(['a', 'b'].values(), { prepare: csv })).toBe('a\nb');
    expect(await sent(['a', failed()].values(), { prepare: csv })).toEqual(REFUSED);
  });

  test.each([
    ['a failure in a list', { users: [1, failed()] }],
    ['a failure in a Map', { users: new Map([[1, failed()]]) }],
    ['a failure that toJSON gives', { toJSON: () => ({ user: failed() }) }],
    ['a list of promises', [Promise.resolve(failed())]],
    ['an iterator', [1].values()],
    ['an iterable', { async *[Symbol.asyncIterator]() {} }],
  ])('refuses %s as JSON', async (_, value) => {
    expect(await sent(value)).toEqual(REFUSED);
  });
});
