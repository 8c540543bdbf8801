import fc from 'fast-check';
import { annotate, fromThrown, MULTIPLE, toError } from 'faultline';
import { fingerprint } from 'faultline/log';
import { expect, test } from 'vitest';
import { NOT_FOUND, overTheWire, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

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

test('anything has one', () => {
  forAnyValue((value) => {
    expect(fingerprint(value)).toMatch(/^[0-9a-f]{16}$/);
  });
});
