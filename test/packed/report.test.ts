import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import vm from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { compile } from '../support/compile.ts';

const FAULT = `{ code: 'X', message: '日本', context: {}, traits: { hint: 'Run *it*' }, name: 'AssertionError' }`;

test.for([
  ['mjs', (name) => `await import('${name}')`],
  ['cjs', (name) => `require('${name}')`],
])('renders with a theme file from %s', ([ending, load]) => {
  const cwd = mkdtempSync(join(inject('consumer'), 'report-'));
  writeFileSync(join(cwd, 'my.theme'), '$icon(error, !)');
  writeFileSync(
    join(cwd, `main.${ending}`),
    `const theme = (${load('faultline/node')}).loadTheme('my.theme').value;
     console.log((${load('faultline/report')}).render({ ...${FAULT}, context: { expected: 1, actual: 2 } }, { theme }));`,
  );
  expect(execFileSync(process.execPath, [`main.${ending}`], { cwd, env: {}, encoding: 'utf8' })).toBe(
    '! AssertionError [X]: 日本\n\n  - expected  + actual\n  - 1\n  + 2\n\n  hint  Run it\n',
  );
});

test('bundles for a browser, and runs without Node', () => {
  const contents = `import { render } from 'faultline/report'; done(render(new Error('x', { cause: ${FAULT} })));`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: inject('consumer') },
    bundle: true,
    write: false,
  }).outputFiles;
  let output;
  vm.runInNewContext(text, { atob, TextEncoder, done: (report) => (output = report) }, 'https://a.test/app.js');
  expect(output).toMatch(/^✖ Error: x\n[\s\S]*https:\/\/a\.test\/app\.js:\d+[\s\S]*hint {2}Run it$/);
});

test.for([
  `import { loadTheme } from 'faultline/node';
   export const theme = loadTheme('a');
   export const rules = theme.map(({ rules }) => rules);`,
  `import { INVALID_THEME, parseTheme, toReport } from 'faultline/report';
   export const theme = parseTheme('');
   export const known = [INVALID_THEME];
   export const { diff, frames, excerpt, context } = toReport(1);`,
])('inferred types can be written to a declaration file (%#)', (code) => {
  const file = join(mkdtempSync(join(inject('consumer'), 'types-')), 'main.ts');
  writeFileSync(file, `import 'faultline';\n${code}`);
  expect(compile([file], { declaration: true })(file)).toEqual([]);
});
