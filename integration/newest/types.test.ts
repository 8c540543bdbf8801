import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import tsd, { formatter } from 'tsd';
import { expect, onTestFinished, test } from 'vitest';
import { tsd as settings } from '../../package.json';

test('the type tests of route, the typed client and resolver hold for these versions', async () => {
  // A copy, since the compiler looks for a package from the folder of the file that imports it.
  cpSync('../../test-d', '.samples', { recursive: true });
  onTestFinished(() => rmSync('.samples', { recursive: true }));
  writeFileSync('.samples/package.json', JSON.stringify({ type: 'module', tsd: settings }));
  const testFiles = ['http.test-d.ts', 'logger-option.test-d.ts', 'as-values/adapters.test-d.ts'];
  const errors = await tsd({ cwd: resolve('.samples'), typingsFile: 'faults.ts', testFiles });
  expect(errors.length ? formatter(errors) : '').toBe('');
});
