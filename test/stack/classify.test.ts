import { type ParseOptions, parseStack, topAppFrame } from 'faultline/stack';
import { expect, test } from 'vitest';

function owner(file: string, options?: ParseOptions): string | undefined {
  const [frame] = parseStack(`    at f (${file}:1:2)`, options);
  return frame?.kind === 'package' ? `package ${frame.package}` : frame?.kind;
}

test.each([
  ['/srv/app/src/a.js', 'app'],
  ['/srv/my_node_modules/x/a.js', 'app'],
  ['/srv/npm/tools/build/1.2/a.js', 'app'],
  ['internal/a.js', 'app'],
  ['/srv/webpack/bootstrap.js', 'app'],
  ['node:internal/process/task_queues', 'runtime'],
  ['ext:core/01_core.js', 'runtime'],
  ['bun:main', 'runtime'],
  ['webpack/runtime/ensure chunk', 'runtime'],
  ['node_modules/pino/a.js', 'package pino'],
  ['/srv/node_modules/a/node_modules/@b/c/lib/a.js', 'package @b/c'],
  ['C:\\app\\node_modules\\@b\\c\\a.js', 'package @b/c'],
  ['file:///srv/node_modules/%40b/c/100%25.js', 'package @b/c'],
  ['/srv/node_modules/.pnpm/@b+c@1.0.0_x@2/node_modules/@b/c/a.js', 'package @b/c'],
  ['/srv/.yarn/__virtual__/c-virtual-1f/0/cache/c-npm-1.0.0-2e.zip/node_modules/c/a.js', 'package c'],
  ['file:///home/dev/.cache/deno/npm/registry.example.com/@b/c/1.2.3/a.js', 'package @b/c'],
  ['file:///deno-dir/npm/localhost_4873/c/1.2.3/a.js', 'package c'],
  ['/home/dev/.bun/install/cache/c@1.2.3@@@1/a.js', 'package c'],
  ['https://jsr.io/@std/path/1.0.0/join.ts', 'package @std/path'],
  ['https://esm.sh/preact@10.0.0/a.mjs', 'package preact'],
  ['webpack://shop/./node_modules/react/index.js', 'package react'],
  ['http://localhost:5173/node_modules/.vite/deps/react-dom_client.js?v=1', 'package react-dom'],
  ['http://localhost:5173/node_modules/.vite/deps/@b_c.js?v=1', 'package @b/c'],
  ['http://localhost:5173/node_modules/.vite/deps/chunk-AB12.js?v=1', 'package undefined'],
])('%s is %s', (file, expected) => {
  expect(owner(file)).toBe(expected);
});

test('the innermost named folder decides', () => {
  const options = { packageDirs: ['vendor', '/opt/my libs/'], appDirs: ['/usr/lib/node_modules/tool'] };
  expect(owner('C:\\app\\vendor\\@b\\c\\a.js', options)).toBe('package @b/c');
  expect(owner('file:///opt/my%20libs/c/a.js', options)).toBe('package c');
  expect(owner('/srv/opt/my libs/c/a.js', options)).toBe('app');
  expect(owner('/srv/vendors/c/a.js', options)).toBe('app');
  expect(owner('/srv/vendor/c/node_modules/d/a.js', options)).toBe('package d');
  expect(owner('/usr/lib/node_modules/tool/a.js', options)).toBe('app');
  expect(owner('/usr/lib/node_modules/tool/node_modules/c/a.js', options)).toBe('package c');
});

test('topAppFrame passes over the runtime and packages', () => {
  const others = 'Error\n    at JSON.parse (<anonymous>)\n    at f (/node_modules/c/a.js:1:2)';
  expect(topAppFrame(`${others}\n    at g (/a.js:3:4)`)).toMatchObject({ file: '/a.js', line: 3, column: 4 });
  expect(topAppFrame(others)).toBeUndefined();
});
