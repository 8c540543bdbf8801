// Tries every row of docs/coming-from.md. Each test is named after what its row says the job is.
import { describe, expect, test } from 'vitest';
import defining from './defining.ts';
import neverthrow from './neverthrow.ts';
import readyMade from './ready-made.ts';
import reports from './reports.ts';
import { SECTIONS, testRows } from './rows.ts';

const TESTS = {
  'neverthrow alone': neverthrow,
  'Defining and wrapping errors': defining,
  'Ready-made errors': readyMade,
  'Stacks and reports': reports,
};

test('each section with a table has tests', () => {
  expect(Object.keys(TESTS)).toEqual(Object.keys(SECTIONS));
});

describe.for(Object.entries(TESTS))('%s', ([section, tests]) => testRows(section, tests));
