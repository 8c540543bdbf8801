// Programs and dashboards depend on what the exits give. The other tests change with the code; these records do not.
import { annotate, fromThrown } from 'faultline';
import { test } from 'vitest';
import { overTheWire } from '../support/faults.ts';
import { expectAsRecorded } from '../support/record.ts';
import { realErrors } from './errors.ts';
import { FAULTS } from './faults.ts';

const record = (name) => new URL(`fixtures/${name}.json`, import.meta.url);
const errors = await realErrors();
const each = (change) => Object.fromEntries(Object.entries(errors).map(([name, error]) => [name, change(error)]));

test('faults go out as recorded', () => {
  expectAsRecorded(record('faults'), FAULTS);
});

test("real libraries' errors go out as recorded", () => {
  expectAsRecorded(record('errors'), errors);
});

test('so they do once they are annotated', () => {
  const annotated = each((error) => annotate(fromThrown(error), { message: 'While paying' }));
  expectAsRecorded(record('annotated'), annotated);
});

test('and once they have been over the wire', () => {
  expectAsRecorded(record('relayed'), each(overTheWire));
});
