import { drizzle } from 'drizzle-orm/better-sqlite3';
import { attempt, defineFault, err, transactional, transactionalSync } from 'faultline';
import { UNIQUE_VIOLATION } from 'faultline/codes/database';
import { expectErr, expectOk } from 'faultline/testing';
import { describe, expect, test, vi } from 'vitest';
import { sqlite } from './clients.ts';

const REFUSED = defineFault('REFUSED', 'Refused');

describe.each([
  ['better-sqlite3', (db) => (run) => db.transaction(run)(db)],
  ['an immediate transaction', (db) => (run) => db.transaction(run).immediate(db)],
  ['a nested transaction', (db) => (run) => db.transaction(() => db.transaction(run)(db))()],
  ['drizzle', (db) => (run) => drizzle(db).transaction(run)],
])('transactional on %s', (_, hostFor) => {
  const teams = (db) => db.prepare('select id from teams').pluck().all();
  const insert = (db, id) =>
    attempt(() => db.prepare('insert into teams values (?)').run(id).changes, [UNIQUE_VIOLATION]);

  test('commits an Ok, and runs the body once', async () => {
    const db = sqlite();
    const body = vi.fn(() => insert(db, 2));
    expect(expectOk(await transactional(hostFor(db), body))).toBe(1);
    expect(teams(db)).toEqual([1, 2]);
    expect(body).toHaveBeenCalledOnce();
  });

  test('commits when no stack says which host it is', async () => {
    const db = sqlite();
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    const body = vi.fn(() => insert(db, 2));
    const result = transactional(hostFor(db), body);
    Error.stackTraceLimit = limit;
    expectOk(await result);
    expect(body).toHaveBeenCalledOnce();
    expect(teams(db)).toEqual([1, 2]);
  });

  test('rolls an Err back', async () => {
    const db = sqlite();
    expectErr(await transactional(hostFor(db), () => insert(db, 2).andThen(() => err(REFUSED()))), REFUSED);
    expectErr(await transactional(hostFor(db), () => insert(db, 2).andThen(() => insert(db, 1))), UNIQUE_VIOLATION);
    expect(teams(db)).toEqual([1]);
  });

  test('transactionalSync commits and rolls back at once', () => {
    const db = sqlite();
    expect(expectOk(transactionalSync(hostFor(db), () => insert(db, 2)))).toBe(1);
    expectErr(
      transactionalSync(hostFor(db), () => insert(db, 3).andThen(() => insert(db, 1))),
      UNIQUE_VIOLATION,
    );
    expect(teams(db)).toEqual([1, 2]);
  });

  test('an async body is an Err that says why', async () => {
    const db = sqlite();
    const fault = expectErr(await transactional(hostFor(db), async () => insert(db, 2)));
    expect(fault.message).toContain('cannot return a promise');
    expect(teams(db)).toEqual([1]);
  });
});
