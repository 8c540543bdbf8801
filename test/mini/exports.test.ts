import * as root from 'faultline';
import * as mini from 'faultline/mini';
import { expect, test } from 'vitest';
import { DIFFERENCES } from './core-tests/differences.ts';
import { CORE_TESTS } from './core-tests/project.ts';

test("mini has the root's names, less those that promise the whole policy, and what a client needs", () => {
  const lacking = (entry, other) => Object.keys(other).filter((name) => !(name in entry));
  expect(lacking(mini, root).sort()).toEqual(['redact', 'serialize', 'serializeResult', 'setRedaction']);
  expect(lacking(root, mini).sort()).toEqual([
    'CONNECTION_FAILED',
    'fieldErrors',
    'fromProblem',
    'fromPublic',
    'fromResponse',
    'localize',
  ]);
});

test('every file in the list of differences is run against mini', () => {
  expect(CORE_TESTS).toEqual(expect.arrayContaining(DIFFERENCES.flatMap(({ tests }) => Object.keys(tests))));
});
