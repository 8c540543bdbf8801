import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projects } from './in-process.ts';
import { catalog, expectRefusal, fixture } from './support.ts';

const project = projects();

describe('the command line', () => {
  const { run } = project({ 'a.js': catalog({ A: 'a' }) });

  test.for(['--help', 'docs --help', 'check -h', 'help explain', 'pretty --help'])('%s has examples', async (line) => {
    const { status, out } = await run(...line.split(' '));
    expect(status).toBe(0);
    expect(out).toMatch(/^Usage: faultline .*Examples:\n.*faultline/s);
    for (const option of out.match(/--[a-z]+/g) ?? []) expect(readFileSync('docs/cli.md', 'utf8')).toContain(option);
  });

  test.for([
    ['', 'Name a command'],
    ['chekc', 'did you mean "check"'],
    ['constructor', 'Unknown command'],
    ['docs', 'Name a module'],
    ['check', 'Name a module'],
    ['check a.js --updaet', 'did you mean "--update"'],
    ['pretty --no-color', 'Unknown option "--no-color". See'],
    ['docs a.js --output x', 'did you mean "--out"'],
    ['check a.js --update=no', 'takes no value'],
    ['check a.js --messages --update', '--messages needs a value'],
    ['docs a.js --format pdf', 'Use markdown, openapi or messages'],
    ['docs a.js --out a --out b', 'only once'],
    ['docs a.js --locale de', 'goes with --format messages'],
    ['docs a.js --format messages --locale ../x', 'is no locale'],
    ['docs a.js --out a.js/x.md', 'Cannot write to a.js/x.md'],
    ['explain', 'Name one code'],
    ['pretty nothing.log', 'no file at nothing.log'],
    ['pretty .', 'Cannot load .'],
    ['docs x\u001b]0;\n.js', 'no file or installed package'],
  ])('%j is refused on one line', async ([line, reason]) => {
    const ran = await run(...line.split(' ').filter(Boolean));
    expectRefusal(ran, reason);
    expect(ran.err).not.toContain('\u001b');
  });

  test('--out never replaces source', async () => {
    const files = { 'a.js': catalog({ A: 'a' }), 'b.ts': 'export {};', faults: catalog({ B: 'b' }) };
    const { run, read, cwd } = project(files);
    symlinkSync(join(cwd, 'b.ts'), join(cwd, 'link.md'));
    expectRefusal(await run('docs', 'a', '--out', './a.js'), 'one of the modules');
    expectRefusal(await run('docs', 'faults', '--out', 'faults'), 'one of the modules');
    for (const out of ['b.ts', 'new.MJS', 'link.md'])
      expectRefusal(await run('docs', '--out', out, 'a.js'), 'JavaScript or TypeScript file');
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  });
});

describe('modules', async () => {
  const define = "import { defineFault } from 'faultline';";
  const { run } = project({
    'tsconfig.json': '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/status.ts': 'export enum Status { Gone = 410 }',
    'src/gone.ts': `${define} import { Status } from '@/status'; export const GONE = defineFault('GONE', { message: 'x' as string, status: Status.Gone });`,
    'src/index.ts': "await 0; export * from './gone.js'; export * as again from './gone';",
    'barrel.mjs': "export { GONE } from './src/gone.ts';",
    'common.cjs': "module.exports = require('faultline').defineFault('COMMON', 'x');",
    'typed.cts': "import f = require('faultline'); export = { a: f.defineFault('TYPED', 'x') };",
    'nested.js': `${define} export const tree = { list: [{ a: defineFault('DEEP', 'x') }], get broken() { throw 1; } }; tree.self = tree;
      export class Errors { static B = defineFault('STATIC', 'x'); }`,
    'empty.ts': 'export const a = () => 1;',
    'throws.js': "throw new Error('no DATABASE_URL\\nset it');",
    'syntax.ts': 'export const a = 1;\nexport const = ;',
    'imports.js': "import 'not-installed';",
  });
  const codesIn = async (...modules) => {
    const { status, out, err } = await run('docs', ...modules);
    expect([status, err]).toEqual([0, '']);
    return [...out.matchAll(/^## `(.*)`/gm)].map((found) => found[1]);
  };

  test('TypeScript, with aliases; what is exported again is one definition', async () => {
    expect(await codesIn('src', 'src/gone.ts', 'barrel.mjs')).toEqual(['GONE']);
  });

  test('CommonJS, which has another copy of the package, and nested exports', async () => {
    expect(await codesIn('common.cjs', 'typed.cts', 'nested.js')).toEqual(['COMMON', 'DEEP', 'STATIC', 'TYPED']);
  });

  test('packages', async () => {
    const codes = await codesIn(
      'faultline/codes',
      'faultline/codes/http',
      'faultline/codes/system',
      'faultline/codes/node',
    );
    expect(codes).toEqual(expect.arrayContaining(['GONE', 'ENOENT', 'ERR_INVALID_URL']));
  });

  test.for([
    ['missing.ts', 'no file or installed package "missing.ts"'],
    ['empty.ts', 'empty.ts exports no definitions'],
    ['throws.js', /Cannot load throws.js.*no DATABASE_URL set it/],
    ['syntax.ts', /Cannot load syntax.ts.*syntax.ts:2/],
    ['imports.js', /Cannot load imports.js.*not-installed/],
  ])('%s is refused', async ([module, reason]) => expectRefusal(await run('check', 'common.cjs', module), reason));
});

describe('explain', async () => {
  const { run } = project({ 'shop.js': fixture('shop.js'), 'twins.js': catalog({ ab: 'lower', AB: 'upper' }) });
  const explain = async (...args) => {
    const { status, out, err } = await run('explain', ...args);
    expect([status, err]).toEqual([0, '']);
    expect(out).not.toContain('undefined');
    return out;
  };

  test.for([
    ['enoent', /No such file or directory.*Check the spelling.*ENOENT/s],
    ['Err_Invalid_Url', /ERR_INVALID_URL/],
    ['file_not_found', /There is no file at \{path\}.*404/s],
    ['error_access_denied', /ERROR_ACCESS_DENIED/],
    ['module_unloadable', /starts nothing/],
    ['INVALID_THEME', /Invalid theme.*suggestion/s],
    ['unique_violation', /Unique Violation.*A duplicate value breaks a unique constraint.*names the index/s],
    ['deadlock', /Deadlock.*retryable +true.*Run the whole transaction again/s],
    ['-13', /EACCES/],
    ['0x80070005', /ACCESS_?DENIED/],
    ['80070005', /ACCESS_?DENIED/],
    ['-2147024894', /ERROR_FILE_NOT_FOUND/],
    ['2', /Linux errno.*ENOENT.*Windows system code.*ERROR_FILE_NOT_FOUND/s],
  ])('%s', async ([wanted, expected]) => expect(await explain(wanted)).toMatch(expected));

  test("the root entry's own codes are explained", async () => {
    expect(await explain('malformed')).toContain('says what was wrong with it');
  });

  test("the user's code comes before a built-in one", async () => {
    expect(await explain('not_found', '--from', 'shop.js')).toMatch(
      /No such user.*User \{id\} was.*closed.*Check the `id`/s,
    );
  });

  test("a number finds the user's codes too", async () => {
    expect(await explain('404', '--from', 'shop.js')).toMatch(
      /status of one of your codes.*No such user.*HTTP status/s,
    );
    expect(await explain('1001', '--from', 'shop.js')).toMatch(/number of one of your codes.*No such user/s);
  });

  test('codes that differ only in case', async () => {
    expect(await explain('ab', '--from', 'twins.js')).not.toContain('upper');
    expect(await explain('Ab', '--from', 'twins.js')).toMatch(/upper.*lower/s);
  });

  test('an unknown code gets the nearest ones', async () => {
    expectRefusal(await run('explain', 'ENOETN'), /nearest (is|are) ENOENT/, 1);
    expectRefusal(await run('explain', 'ERR_REQUIRE_ESM'), /"ERR_REQUIRE_ESM". For a code of your own/, 1);
    expectRefusal(await run('explain', 'declined', '--from', 'shop.js'), 'billing/DECLINED', 1);
    expectRefusal(await run('explain', '987654321'), 'no HTTP error status', 1);
  });
});
