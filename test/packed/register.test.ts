import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';

function run(flags, files) {
  const cwd = mkdtempSync(join(inject('consumer'), 'register-'));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, name), code);
  const preloads = flags.flatMap((flag) => [flag, 'faultline/register']);
  return spawnSync(process.execPath, [...preloads, Object.keys(files)[0]], { cwd, env: {}, encoding: 'utf8' });
}

test.for([
  [['--import'], 'main.mjs'],
  [['--import'], 'main.cjs'],
  [['--require'], 'main.mjs'],
  [['--require'], 'main.cjs'],
  [['--require', '--import'], 'main.mjs'],
])('%j reports a throw on the first line of %s', ([flags, name]) => {
  const { stderr, status } = run(flags, { [name]: 'null.boom;' });
  expect(status).toBe(1);
  expect(stderr.match(/✖ TypeError: Cannot read properties of null/g)).toHaveLength(1);
  expect(stderr).toContain(`╭─ ${name}:1:6\n  → 1 │ null.boom;\n      │      ^^^^\n`);
});

test.for([
  { 'main.cjs': '\nlet x = ;' },
  { 'main.mjs': '\nlet x = ;' },
  { 'main.mjs': '\nimport { x } from "./other.mjs";', 'other.mjs': '' },
  { 'main.mjs': '\nimport { x } from "./other.cjs";', 'other.cjs': '' },
])('a program that does not compile is still placed: %j', (files) => {
  const { stderr, status } = run(['--import'], files);
  expect(status).toBe(1);
  expect(stderr).toMatch(/main\.[cm]js:2/);
  expect(stderr).toContain(Object.values(files)[0].trim());
});

test('a worker’s error still reaches its parent', () => {
  const { stdout, stderr, status } = run(['--require'], {
    'main.cjs': `new (require('node:worker_threads').Worker)('./worker.cjs').on('error', (error) => console.log(error.message));`,
    'worker.cjs': 'throw new Error("in worker");',
  });
  expect({ stdout, stderr, status }).toEqual({ stdout: 'in worker\n', stderr: '', status: 0 });
});
