import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile } from '../support/compile.ts';
import { QUICK_START } from '../support/quick-start.ts';

const start = (...args) =>
  spawnSync(process.execPath, [QUICK_START, '--import', 'tsx', 'examples/orders/main.ts', ...args], {
    encoding: 'utf8',
  });

test('the samples show every outcome', () => {
  const { status, stdout } = start();
  expect(status).toBe(0);
  for (const line of [
    'placed     A-1001 for Corner Café, 65.00',
    'unknown    customer c9',
    'sold out   teapot, 2 left',
    'declined   card [redacted]',
    '(at items.0.quantity)',
    'asserted   Cannot charge 0 cents',
    'no file    examples/orders/missing.json',
    'examples/orders/truncated.json.txt is not valid JSON',
    'Check that the export ran to its end.',
  ]) {
    expect(stdout).toContain(line);
  }
});

test.each(['utf8', 'utf16le'])("a user's own file, saved as %s with a byte-order mark, is imported", (encoding) => {
  const folder = mkdtempSync(join(tmpdir(), 'faultline-orders-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [order] = JSON.parse(readFileSync('examples/orders/orders.json', 'utf8'));
  writeFileSync(join(folder, 'mine.json'), `\ufeff${JSON.stringify([{ ...order, id: 'B-1' }])}`, encoding);
  expect(start(join(folder, 'mine.json')).stdout).toContain('placed     B-1');
});

test("a user's file that is missing sets the exit code", () => {
  expect(start('nowhere.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no file    nowhere.json'),
  });
});

test('every example compiles strictly', () => {
  const files = readdirSync('examples', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('examples', name));
  expect(files.flatMap(compile(files, { noEmit: true, allowImportingTsExtensions: true }))).toEqual([]);
});
