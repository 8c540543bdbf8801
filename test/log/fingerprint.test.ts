import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as faultline from 'faultline';
import { annotate, fromThrown, MULTIPLE, toError } from 'faultline';
import * as http from 'faultline/http';
import { fingerprint } from 'faultline/log';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, overTheWire, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { casesFor } from './fingerprint-cases.js';

const failures = [
  (id) => NOT_FOUND({ id }),
  (id) => WRAPPED({}, { cause: NOT_FOUND({ id }) }),
  (id) => WRAPPED({}, { cause: new Error(`Order ${id} is locked`) }),
  (id) => new Error(`Order ${id} is locked`),
  (id) => new TypeError(`Order ${id} is locked`),
  (id) => new Error(`Order ${id} is gone`),
  (id) => new Error(`Can't find "user ${id}", and won't try`),
  (id) => new Error(`Key (name)=(${id}) already exists`),
  (id) => annotate(new Error('Disk full'), { message: `Saving ${id}` }),
  (id) => fromThrown(new Error(`GET /users/${id} failed`), []),
  (id) => `No row ${id}`,
  (id) => MULTIPLE({ errors: [...`${id}`].map((part) => NOT_FOUND({ id: part })) }),
  () => new TypeError("Cannot read properties of undefined (reading 'id')"),
  () => new TypeError("Cannot read properties of undefined (reading 'name')"),
];

test('ids make no difference', () => {
  const id = fc.oneof(fc.integer(), fc.uuid(), fc.ulid(), fc.ipV4(), fc.constant('ann@example.com'));
  fc.assert(
    fc.property(id, (value) => {
      expect(failures.map((make) => fingerprint(make(value)))).toEqual(failures.map((make) => fingerprint(make(7))));
    }),
  );
});

test('different failures differ', () => {
  expect(new Set(failures.map((make) => fingerprint(make(7)))).size).toBe(failures.length);
});

test('it survives a throw and the wire', () => {
  for (const value of failures.map((make) => make(7))) {
    expect([toError(fromThrown(value)), overTheWire(value)].map(fingerprint)).toEqual(
      Array(2).fill(fingerprint(value)),
    );
  }
});

test('stored fingerprints stay valid: the hash is FNV-1a', () => {
  expect(fingerprint({ code: 'foobar', message: '', context: {} })).toBe('85944171f73967e8');
  expect(fingerprint(failures[2](7))).toMatchInlineSnapshot(`"6abfd40e2e15b789"`);
});

test('the fingerprints of version 1 stay, also over the wire', async () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/fingerprints-v1.json', import.meta.url), 'utf8'));
  const cases = Object.entries(await casesFor(faultline, http));
  const taken = (prepare) => Object.fromEntries(cases.map(([name, value]) => [name, fingerprint(prepare(value))]));
  expect(taken((value) => value)).toEqual(stored);
  expect(taken((value) => overTheWire(value))).toEqual(stored);
});

class QuotaError extends Error {}
const replying = (status) => Object.assign(new Error('Request failed'), { response: { status } });
const quoting = (status) => Object.assign(new Error(`HTTP ${status}`), { status });
const order = z.object({ name: z.string(), city: z.string(), items: z.array(z.number()) });
const refused = (fields) => order.safeParse({ name: '', city: '', items: [], ...fields }).error;
const drizzle = (values) => new Error(`Failed query: insert into "users" ("name") values ($1)\nparams: ${values}`);
const knex = (value) => new Error(`insert into users (name) values ('${value}') - Too long`);

test.each([
  ['classes without a name', false, new QuotaError('x'), new Error('x')],
  ["upstreams' statuses", false, replying(401), replying(429)],
  ['statuses in digits', false, quoting(401), quoting(429)],
  ['refused fields', false, refused({ name: 1 }), refused({ city: 1 })],
  ['refused items of one list', true, refused({ items: ['a'] }), refused({ items: [1, 'a', null, 'b', 'c'] })],
  ['values bound to a statement', true, drizzle('ann'), drizzle('bob,\nthe builder')],
  ['values in a statement', true, knex('ann'), knex("O\\'Brien")],
])('%s have one fingerprint: %s', (_, same, first, second) => {
  for (const prepare of [(error) => error, (error) => fromThrown(error, [])]) {
    const [one, other] = [prepare(first), prepare(second)];
    expect(fingerprint(one) === fingerprint(other)).toBe(same);
    expect(fingerprint(overTheWire(one))).toBe(fingerprint(one));
  }
});

test('anything has one', () => {
  forAnyValue((value) => {
    expect(fingerprint(value)).toMatch(/^[0-9a-f]{16}$/);
  });
});
