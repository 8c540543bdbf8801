import { PGlite } from '@electric-sql/pglite';
import { attempt, bracket, err, errAsync, ok, okAsync, transactional, transactionalSync } from 'faultline';
import { expectErr } from 'faultline/testing';
import 'faultline/vitest';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';

const fault = NOT_FOUND({ id: '7' });
const bug = new Error('bug');
const throwBug = () => {
  throw bug;
};

describe('bracket', () => {
  const acquire = () => okAsync('file');

  test('releases after an Ok, an Err or a throw, but not if it never acquired', async () => {
    const release = vi.fn();
    expect(await bracket(acquire, (file) => ok(file.length), release)).toBeOk(4);
    expect(await bracket(acquire, () => errAsync(fault), release)).toEqual(err(fault));
    await expect(bracket(acquire, throwBug, release)).rejects.toBe(bug);
    expect(await bracket(() => err(fault), throwBug, release)).toEqual(err(fault));
    expect(release.mock.calls).toEqual([['file'], ['file'], ['file']]);
  });

  test('reports a failed release, and keeps both failures', async () => {
    const release = () => errAsync(WRAPPED());
    expect(await bracket(acquire, ok, release)).toEqual(err(WRAPPED()));
    const { error } = await bracket(acquire, () => err(fault), release);
    expect(error).toMatchObject({ code: 'MULTIPLE', context: { errors: [fault, WRAPPED()] } });
    await expect(bracket(acquire, () => err(fault), throwBug)).rejects.toMatchObject({ errors: [fault, bug] });
  });
});

describe('transactional, on Postgres', () => {
  let db;
  const host = (run) => db.transaction(run);
  const insert = (tx, id) => attempt(() => tx.query('insert into orders values ($1)', [id])).map(() => id);
  const stored = async () => (await db.query('select id from orders')).rows.map(({ id }) => id);

  beforeAll(async () => {
    db = new PGlite();
    await db.exec('create table orders (id int unique deferrable initially deferred)');
  });
  beforeEach(async () => void (await db.exec('truncate orders')));
  afterAll(() => db.close());

  test('an Ok commits', async () => {
    expect(await transactional(host, (tx) => insert(tx, 1))).toBeOk(1);
    expect(await stored()).toEqual([1]);
  });

  test('an Err rolls back and comes back, where returning it would commit', async () => {
    const body = (tx) => insert(tx, 1).andThen(() => err(fault));
    expect(expectErr(await transactional(host, body))).toBe(fault);
    expect(await stored()).toEqual([]);
    await host(body);
    expect(await stored()).toEqual([1]);
  });

  test('a failed commit is an Err', async () => {
    const twice = (tx) => insert(tx, 1).andThen(() => insert(tx, 1));
    expect((await transactional(host, twice)).error).toMatchObject({ code: 'UNEXPECTED', cause: { code: '23505' } });
    await expect(transactional(host, twice, (cause) => WRAPPED({}, { cause }))).resolves.toBeErr(WRAPPED);
    expect(await stored()).toEqual([]);
  });

  test('a throw rolls back and propagates', async () => {
    await expect(transactional(host, (tx) => insert(tx, 1).map(throwBug))).rejects.toBe(bug);
    expect(await stored()).toEqual([]);
  });

  test('with a host that retries, the last run counts', async () => {
    const retrying = (run) => host(run).catch((thrown) => thrown.code === 'NOT_FOUND' && host(run));
    let runs = 0;
    const body = (tx) => insert(tx, ++runs).andThen((id) => (id === 1 ? err(fault) : ok(id)));
    expect(await transactional(retrying, body)).toBeOk(2);
    expect(await stored()).toEqual([2]);
  });

  test("a host that retries sees its driver's own error", async () => {
    const retrying = (run) => host(run).catch((thrown) => thrown.code === '22P02' && host(run));
    const ids = ['not a number', 2];
    expect(await transactional(retrying, (tx) => insert(tx, ids.shift()))).toBeOk(2);
  });

  test('a synchronous host is thrown at in time to roll back', async () => {
    const commit = vi.fn();
    expect(
      expectErr(
        await transactional(
          (run) => commit(run()),
          () => err(fault),
        ),
      ),
    ).toBe(fault);
    await expect(transactional((run) => commit(run()), throwBug)).rejects.toBe(bug);
    expect(commit).not.toHaveBeenCalled();
  });

  test('a host that starts at once may still chain on what a synchronous body gives', async () => {
    const commit = vi.fn();
    expect(
      await transactional(
        (run) => run(db).then(commit),
        () => ok(7),
      ),
    ).toBeOk(7);
    expect(commit).toHaveBeenCalledWith(7);
  });

  test('a host may wrap or swallow what is thrown', async () => {
    for (const onThrow of [throwBug, () => {}]) {
      expect(
        expectErr(
          await transactional(
            (run) => host(run).catch(onThrow),
            () => err(fault),
          ),
        ),
      ).toBe(fault);
    }
  });

  test('a host that fails to begin, or never runs the body, is an Err', async () => {
    expect((await transactional(throwBug, ok)).error.cause).toBe(bug);
    expect((await transactional(() => {}, ok)).error.message).toContain('before it called run');
  });
});

describe('a synchronous host', () => {
  /** It refuses a promise, as better-sqlite3 does, and nothing in a stack says so. */
  function hostWith(steps) {
    return (run) => {
      try {
        if (run('tx')?.then) throw new TypeError('Transaction function cannot return a promise');
        steps.push('commit');
      } catch (thrown) {
        steps.push('rollback');
        throw thrown;
      }
    };
  }

  test('under transactional runs the body once, and the Err says what to write', async () => {
    const steps = [];
    const result = await transactional(hostWith(steps), () => ok(steps.push('body')));
    expect(steps).toEqual(['body', 'rollback']);
    expect(expectErr(result).message).toContain('Write transactionalSync(host, body)');
  });

  test('under transactional leaves no unhandled rejection of an async body', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    for (const host of [hostWith([]), (run) => void run('tx')]) {
      expect(await transactional(host, async () => err(fault))).toEqual(err(fault));
      await expect(transactional(host, async () => throwBug())).rejects.toBe(bug);
    }
    await new Promise((done) => setTimeout(done));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  test('under transactionalSync commits an Ok, and rolls back an Err or a throw', () => {
    const steps = [];
    expect(transactionalSync(hostWith(steps), ok)).toEqual(ok('tx'));
    expect(transactionalSync(hostWith(steps), () => err(fault))).toEqual(err(fault));
    expect(() => transactionalSync(hostWith(steps), throwBug)).toThrow(bug);
    expect(steps).toEqual(['commit', 'rollback', 'rollback']);
    expect(transactionalSync((run) => throwBug(run()), ok).error).toMatchObject({ code: 'UNEXPECTED', cause: bug });
  });

  test('under transactionalSync an async body rolls back, and an async host never runs the body', async () => {
    const steps = [];
    expect(() => transactionalSync(hostWith(steps), async () => throwBug())).toThrow('a synchronous body');
    const late = (run) => Promise.resolve().then(() => hostWith(steps)(run));
    expect(() => transactionalSync(late, () => ok(steps.push('body')))).toThrow('a synchronous host');
    await vi.waitFor(() => expect(steps).toEqual(['rollback', 'rollback']));
  });
});
