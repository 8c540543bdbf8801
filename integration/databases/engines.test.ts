import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClientKnownRequestError } from '@prisma/client/runtime/client';
import Sqlite from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import { attempt, deserialize, fromThrown, fullStack, ok, redact, retry, serialize, transactional } from 'faultline';
import { CONNECTION_FAILED } from 'faultline/codes';
import * as codes from 'faultline/codes/database';
import { fingerprint, toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { expectErr, expectOk } from 'faultline/testing';
import knex from 'knex';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectAsRecorded } from '../../test/support/record.ts';
import { strictly } from '../../test/support/strict.ts';
import { CLIENTS, SCHEMA, sqlite } from './clients.ts';
import { startMariadb, startPostgres } from './servers.ts';

const ALL = Object.values(codes);
const S = ['Zq7', 'hush', '41x'].join('');
const folder = mkdtempSync(join(tmpdir(), 'faultline-sqlite-'));
const settings = { sqlite: { filename: join(folder, 'shop.db') } };
const stops = [];

beforeAll(async () => {
  const started = async (engine, start) => {
    const server = await start();
    stops.push(server.stop);
    settings[engine] = server.settings;
  };
  await Promise.all([started('postgres', startPostgres), started('mariadb', startMariadb)]);
  const accounts = [
    'create table accounts (id int primary key, cents int)',
    'insert into accounts values (1, 0), (2, 0)',
  ];
  for (const pool of [new pg.Pool(settings.postgres), mysql.createPool(settings.mariadb)]) {
    for (const statement of [...SCHEMA, ...accounts]) await pool.query(statement);
    await pool.end();
  }
  sqlite(settings.sqlite.filename).close();
});
afterAll(async () => {
  await Promise.all(stops.map((stop) => stop()));
  rmSync(folder, { recursive: true });
});

const row = (changes, hash = `o'${S}`) => ({ email: 'bob@a.example', hash, team: 1, age: 1, ...changes });
const BROKEN = {
  UNIQUE_VIOLATION: { email: 'ann@a.example' },
  FOREIGN_KEY_VIOLATION: { team: 9 },
  NOT_NULL_VIOLATION: { email: null },
  CHECK_VIOLATION: { age: -1 },
};
const table = 'users';
const NAMES = {
  postgres: {
    UNIQUE_VIOLATION: { constraint: 'users_email_key', table, column: 'email' },
    FOREIGN_KEY_VIOLATION: { constraint: 'users_team_fkey', table, column: 'team' },
    NOT_NULL_VIOLATION: { table, column: 'email' },
    CHECK_VIOLATION: { constraint: 'users_age_check', table },
  },
  mariadb: {
    UNIQUE_VIOLATION: { constraint: 'users_email_key' },
    FOREIGN_KEY_VIOLATION: { constraint: 'users_team_fkey', table, column: 'team' },
    NOT_NULL_VIOLATION: { column: 'email' },
    CHECK_VIOLATION: { constraint: 'users_age_check', table },
  },
  sqlite: {
    UNIQUE_VIOLATION: { table, column: 'email' },
    FOREIGN_KEY_VIOLATION: {},
    NOT_NULL_VIOLATION: { table, column: 'email' },
    CHECK_VIOLATION: { constraint: 'users_age_check' },
  },
};

const cases = Object.entries(CLIENTS).flatMap(([engine, clients]) =>
  Object.entries(clients).map(([name, connect]) => ({ engine, name, connect })),
);

describe.each(cases)('$name', ({ engine, name, connect }) => {
  let client;
  beforeAll(async () => {
    client = await connect(settings[engine]);
  });
  afterAll(() => client.close?.());

  test.each(Object.keys(BROKEN))('gives %s, with its names and without the values', async (code) => {
    const fault = expectErr(await attempt(() => client.insert(row(BROKEN[code])), ALL));
    expect([fault.code, fault.context]).toEqual([code, NAMES[engine][code]]);
    expect(fault.traits.status).toBeUndefined();
    expect(fromThrown(deserialize(serialize(fault.cause)), ALL).code).toBe(code);

    const unexpected = fromThrown(fault.cause, []);
    expect(unexpected.traits?.retryable).toBeFalsy();
    const logged = JSON.stringify(toLog(unexpected));
    const shown = [logged, render(unexpected), fullStack(fault), inspect(redact(fault), { depth: null })].join('\n');
    expect(shown).not.toContain(S);
    expect(shown).not.toContain('@a.example');
    for (const name of Object.values(fault.context)) expect(logged).toContain(name);
  });

  test.each(Object.keys(BROKEN))('in strict mode, %s keeps its names and its code', async (code) => {
    const error = await client.insert(row(BROKEN[code])).catch((thrown) => thrown);
    const { facts, codes, text } = strictly(error);
    expect(facts).toEqual(NAMES[engine][code]);
    expect(codes.join()).toMatch(/\b(235\d\d|ER_\w+|SQLITE_CONSTRAINT\w*)\b/);
    expect(text).not.toMatch(/hush|@a\.example/);
    expect(text).toContain('    at ');
  });

  test.runIf(name.endsWith('sequelize'))("keeps the driver's error under parent", async () => {
    const error = await client.insert(row(BROKEN.UNIQUE_VIOLATION)).catch((thrown) => thrown);
    for (const { context } of [deserialize(serialize(error)), toLog(error)])
      expect(context.parent.code).toBe(error.parent.code);
  });

  test('its errors go out as recorded', async () => {
    const failures = {};
    for (const code of ['UNIQUE_VIOLATION', 'CHECK_VIOLATION']) {
      failures[`${name}, ${code}`] = await client.insert(row(BROKEN[code])).catch((error) => error);
    }
    expectAsRecorded('fixtures/released.json', failures);
  });

  test('one failed statement with other values has one fingerprint', async () => {
    const failures = ['plain words', "it's, other"].map((hash) =>
      client.insert(row({ age: -1 }, hash)).catch((error) => error),
    );
    const [first, second] = (await Promise.all(failures)).map(fingerprint);
    expect(first).toBe(second);
    expect(first).not.toBe(fingerprint(await client.insert(row({ team: 9 })).catch((error) => error)));
  });
});

/** Both callers wait until the other has got as far, the first time only. */
function meetingPoint() {
  let arrived = 0;
  let open;
  const opened = new Promise((done) => {
    open = done;
  });
  return () => {
    if (++arrived === 2) open();
    return opened;
  };
}

/** Runs two transactions that conflict, each under `retry`, and gives the codes that were retried. */
async function conflict(host, execute, steps, expected) {
  const meet = meetingPoint();
  const retried = [];
  const work = (own, other) => (tx) =>
    attempt(async () => {
      const [first, second] = steps(own, other);
      await execute(tx, first);
      await meet();
      await execute(tx, second);
    }, expected);
  const delay = (fault) => retried.push(fault.code) && 100;
  const run = (...ids) => retry(() => transactional(host, work(...ids), expected), { attempts: 5, delay });
  for (const result of await Promise.all([run(1, 2), run(2, 1)])) expectOk(result);
  return [...new Set(retried)];
}

const add = (id) => `update accounts set cents = cents + 1 where id = ${id}`;
const crossing = (own, other) => [add(own), add(other)];
const skewed = (own) => ['select sum(cents) from accounts', add(own)];

describe('retry around transactional gets past', () => {
  const total = async (read) => (await read()).reduce((sum, { cents }) => sum + cents, 0);

  describe.each([
    ['when its code is expected', ALL, (code) => code],
    ['when nothing is expected', [], () => 'UNEXPECTED'],
  ])('%s', (_, expected, codeFor) => {
    test.each([
      ['a deadlock in Postgres', 'DEADLOCK', crossing, 'read committed', 4],
      ['a serialisation failure in Postgres', 'SERIALIZATION_FAILURE', skewed, 'serializable', 2],
    ])('%s', async (_, code, steps, isolationLevel, added) => {
      const db = drizzle(new pg.Pool(settings.postgres));
      onTestFinished(() => db.$client.end());
      const read = async () => (await db.execute('select cents from accounts')).rows;
      const before = await total(read);
      const host = (run) => db.transaction(run, { isolationLevel });
      expect(await conflict(host, (tx, text) => tx.execute(text), steps, expected)).toEqual([codeFor(code)]);
      expect(await total(read)).toBe(before + added);
    });

    test('a deadlock in MariaDB', async () => {
      const db = knex({ client: 'mysql2', connection: settings.mariadb });
      onTestFinished(() => db.destroy());
      const before = await total(() => db('accounts'));
      const host = (run) => db.transaction(run);
      expect(await conflict(host, (tx, text) => tx.raw(text), crossing, expected)).toEqual([codeFor('DEADLOCK')]);
      expect(await total(() => db('accounts'))).toBe(before + 4);
    });
  });
});

test('a host that waits for a promise commits a body that needs none', async () => {
  const db = knex({ client: 'pg', connection: settings.postgres });
  onTestFinished(() => db.destroy());
  expect(
    expectOk(
      await transactional(
        (run) => db.transaction(run),
        () => ok(7),
      ),
    ),
  ).toBe(7);
});

test('a connection that is ended, a lock and a timeout may pass, and a wrong statement may not', async () => {
  const isRetryable = async (run) => !!expectErr(await attempt(run)).traits?.retryable;
  const query = (text) => async () => {
    const client = new pg.Client(settings.postgres).on('error', () => {});
    await client.connect();
    await client.query(text).finally(() => client.end());
  };
  expect(await isRetryable(query('select pg_terminate_backend(pg_backend_pid())'))).toBe(true);
  expect(await isRetryable(query('set statement_timeout = 10; select pg_sleep(5)'))).toBe(true);
  expect(await isRetryable(query('select * from timeout_connection_reset'))).toBe(false);

  const [holder, waiter] = [1, 2].map(() => new Sqlite(settings.sqlite.filename, { timeout: 0 }));
  holder.exec('begin immediate');
  expect(await isRetryable(() => waiter.exec('begin immediate'))).toBe(true);
  for (const db of [holder, waiter]) db.close();
});

/** A port that leads to a server, and hangs up on the client that sends an insert. */
async function breakingProxy({ host, port }) {
  const proxy = createServer((client) => {
    const server = connect(port, host).on('error', () => {});
    server.pipe(client);
    client.on('data', (bytes) => (/insert into/i.test(`${bytes}`) ? client.destroy() : server.write(bytes)));
    client.on('error', () => {}).on('close', () => server.destroy());
  });
  await once(proxy.listen(0, host), 'listening');
  return { port: proxy.address().port, close: () => void proxy.close() };
}

describe.each(['postgres', 'mariadb'])('an expected CONNECTION_FAILED with %s', (engine) => {
  const overSockets = Object.entries(CLIENTS[engine]).filter(([name]) => !name.startsWith('PGlite'));

  describe.each(overSockets)('%s', (_, open) => {
    async function codeAt(port, changes = {}) {
      const client = await open({ ...settings[engine], port });
      const { code } = expectErr(await attempt(() => client.insert(row(changes)), CONNECTION_FAILED));
      // postgres.js never finishes closing once it has lost a connection.
      void client.close();
      return code;
    }

    test('is a refused connection', async () => {
      const { port, close } = await breakingProxy(settings[engine]);
      close();
      expect(await codeAt(port)).toBe('CONNECTION_FAILED');
    });

    test('is a connection that is lost during a statement', async () => {
      const { port, close } = await breakingProxy(settings[engine]);
      onTestFinished(close);
      expect(await codeAt(port)).toBe('CONNECTION_FAILED');
    });

    test('is not a statement that the server refused', async () => {
      expect(await codeAt(settings[engine].port, { age: -1 })).toBe('UNEXPECTED');
    });
  });
});

test.each(Object.keys(BROKEN))("Prisma's error around what its adapter threw gives %s", async (code) => {
  const adapter = await new PrismaPg(settings.postgres).connect();
  onTestFinished(() => adapter.dispose());
  const args = Object.values(row(BROKEN[code]));
  const argTypes = args.map(() => ({ scalarType: 'unknown', arity: 'scalar' }));
  const sql = 'insert into users values ($1, $2, $3, $4)';
  const driverAdapterError = await adapter.executeRaw({ sql, args, argTypes }).catch((error) => error);
  const error = new PrismaClientKnownRequestError('Raw query failed', { code: 'P2010', meta: { driverAdapterError } });
  expect(fromThrown(error, ALL).code).toBe(code);
  expect(JSON.stringify(toLog(error))).not.toContain(S);
});
