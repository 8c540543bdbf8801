import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { compile } from '../support/compile.ts';

const consumer = inject('consumer');

function bundle(contents) {
  const stdin = { contents, resolveDir: consumer };
  return buildSync({ stdin, bundle: true, minify: true, platform: 'browser', write: false }).outputFiles[0].text;
}

test.each([
  ['faultline/codes', 'NOT_FOUND'],
  ['faultline/codes', 'WRONG_TYPE'],
  ['faultline/codes/http', 'GONE'],
  ['faultline/codes/system', 'ENOENT'],
  ['faultline/codes/node', 'ERR_INVALID_URL'],
])('importing one code from %s bundles no other (%s)', (entry, code) => {
  const text = bundle(`import { ${code} } from '${entry}'; globalThis.code = ${code}().code;`);
  // A wrong call describes the value that it got, and that takes the redactor's rules for text.
  const rules =
    code === 'WRONG_TYPE' ? "import { describeType } from 'faultline/codes'; globalThis.f = describeType;" : '';
  const base = bundle(`${rules} import { defineFault } from 'faultline'; globalThis.own = defineFault('A', 'a');`);
  const codesIn = (bundled) => bundled.match(/(?<=")[A-Z][A-Z\d_]{2,}(?=")/g) ?? [];
  expect(codesIn(text).filter((each) => !codesIn(base).includes(each))).toEqual([code]);
  expect(text.length - base.length).toBeLessThan(2500);
  expect(vm.runInNewContext(`${text}; code`)).toBe(code);
});

test('every entry point runs without Node', () => {
  const text = bundle(`
    import { httpFault } from 'faultline/codes/http';
    import { nodeFaults } from 'faultline/codes/node';
    import { systemFault } from 'faultline/codes/system';
    import { windowsFault } from 'faultline/codes/windows';
    import { localize } from 'faultline/i18n';
    const faults = [httpFault(410), systemFault(2), windowsFault(2), nodeFaults.ERR_MISSING_OPTION].map((make) => make());
    globalThis.said = faults.map((fault) => localize(fault, { de: { GONE: { message: 'Weg' } } }, 'de').message);`);
  expect([...vm.runInNewContext(`${text}; said`)]).toEqual([
    'Weg',
    'No such file or directory',
    'The file was not found',
    'The required option is missing',
  ]);
});

test('messages load and translate under CommonJS', () => {
  const script = `
    const { NOT_FOUND } = require('faultline/codes');
    const messages = require('faultline').unwrap(require('faultline/node').loadMessages(process.argv[1]));
    console.log(require('faultline/i18n').localize(NOT_FOUND({ id: 7 }), messages, 'pt-BR').message);`;
  const fixtures = fileURLToPath(new URL('../i18n/fixtures/messages-v1', import.meta.url));
  const args = ['--input-type=commonjs', '-e', script, fixtures];
  expect(execFileSync(process.execPath, args, { cwd: consumer, encoding: 'utf8' })).toBe('Usuário 7 não encontrado\n');
});

test("a user's declaration files can name what these entry points give", () => {
  const file = join(consumer, 'codes-user.ts');
  writeFileSync(
    file,
    `import { attempt } from 'faultline';
    import { DATABASE_FAILED, WRONG_TYPE } from 'faultline/codes';
    import { httpFault } from 'faultline/codes/http';
    import { nodeFaults } from 'faultline/codes/node';
    import { ENOENT, systemFault } from 'faultline/codes/system';
    import { windowsFault } from 'faultline/codes/windows';
    import { loadMessages } from 'faultline/node';
    export const caught = attempt(() => 1, [ENOENT, nodeFaults, DATABASE_FAILED, WRONG_TYPE]);
    export const found = [httpFault(Number('404')), systemFault(2), windowsFault(2)] as const;
    export const catalog = nodeFaults;
    export const messages = loadMessages('messages');`,
  );
  expect(compile([file], { declaration: true, emitDeclarationOnly: true })(file)).toEqual([]);
});
