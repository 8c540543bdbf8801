import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// As a test, tsd shares the cores with the others.
test('the public types are as test-d/ says', () => {
  const { status, stdout, stderr } = spawnSync('npm run --silent test:types', { shell: true, encoding: 'utf8' });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});
