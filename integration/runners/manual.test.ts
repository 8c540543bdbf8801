import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';
import { createConsumer } from '../../test/support/consumer.ts';

// Plain Node, which runs the `ts` samples of the docs, cannot run a Vitest file. Those are marked `typescript` instead.
test('the Vitest samples of the manual compile and pass', async ({ onTestFinished }) => {
  const { root, node, remove } = createConsumer('.', ['vitest']);
  onTestFinished(remove);
  const page = ['README.md', 'docs/testing.md']
    .map((name) => readFileSync(`node_modules/faultline/${name}`, 'utf8'))
    .join('\n');
  const files = [...page.matchAll(/^```typescript\n(.*?)^```/gms)].map(([, code], index) => {
    const file = join(root, `sample-${index}.test.mts`);
    writeFileSync(file, code);
    return file;
  });
  expect(files.flatMap(compile(files, { noEmit: true, types: [] }))).toEqual([]);
  const { status, output } = await node(['node_modules/vitest/vitest.mjs', 'run']);
  expect(output).toMatch(new RegExp(`Test Files +${files.length} passed`));
  expect(status).toBe(0);
});
