// Has each test in differences.ts pass only if it fails, and fails a file that lacks one of them.
import { attempt } from 'faultline';
import { fromResponse } from 'faultline/http';
import { localize } from 'faultline/i18n';
import * as mini from 'faultline/mini';
import { beforeAll, expect } from 'vitest';
import { DIFFERENCES } from './differences.ts';

expect([attempt, fromResponse, localize]).toEqual([mini.attempt, mini.fromResponse, mini.localize]);

const testsIn = (task) => task.tasks?.flatMap(testsIn) ?? [task];
const isNamed = ({ name }, listed) => (listed.endsWith('…') ? name.startsWith(listed.slice(0, -1)) : name === listed);

// biome-ignore lint/correctness/noEmptyPattern: Vitest reads the first parameter for the names of fixtures.
beforeAll(({}, file) => {
  for (const listed of DIFFERENCES.flatMap(({ tests }) => tests[file.name] ?? [])) {
    const named = testsIn(file).filter((test) => isNamed(test, listed));
    if (named.length === 0) throw new Error(`differences.ts lists a test that ${file.name} lacks: ${listed}`);
    for (const test of named) test.fails = true;
  }
});
