import { execSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, catalog, consumer, expectRefusal, fixture, project } from '../cli/support.ts';

describe('the command line', () => {
  const { run, node } = project({ 'a.js': catalog({ A: 'a' }) });

  test('the installed bin gives the version', () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(`${execSync('npx --no-install faultline --version', { cwd: consumer })}`).toBe(`${version}\n`);
  });

  test.for(['--help', 'docs --help', 'check -h', 'help explain', 'pretty --help'])('%s has examples', (line) => {
    const { status, out } = run(...line.split(' '));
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
  ])('%j is refused on one line', ([line, reason]) => {
    const ran = run(...line.split(' ').filter(Boolean));
    expectRefusal(ran, reason);
    expect(ran.err).not.toContain('\u001b');
  });

  test('--out never replaces source', () => {
    const files = { 'a.js': catalog({ A: 'a' }), 'b.ts': 'export {};', faults: catalog({ B: 'b' }) };
    const { run, read, cwd } = project(files);
    symlinkSync(join(cwd, 'b.ts'), join(cwd, 'link.md'));
    expectRefusal(run('docs', 'a', '--out', './a.js'), 'one of the modules');
    expectRefusal(run('docs', 'faults', '--out', 'faults'), 'one of the modules');
    for (const out of ['b.ts', 'new.MJS', 'link.md'])
      expectRefusal(run('docs', '--out', out, 'a.js'), 'JavaScript or TypeScript file');
    for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
  });

  test.runIf(existsSync('/dev/full'))('a full disk is reported', () => {
    const full = openSync('/dev/full', 'w');
    expectRefusal(node([BIN, 'docs', 'a.js'], { stdio: ['pipe', full, 'pipe'] }), 'Cannot write to stdout');
    closeSync(full);
  });
});

describe('modules', () => {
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
    'noisy.js': `${catalog({ NOISY: 'x' })} console.log('connected'); setInterval(() => {}, 1000);`,
    'empty.ts': 'export const a = () => 1;',
    'throws.js': "throw new Error('no DATABASE_URL\\nset it');",
    'syntax.ts': 'export const a = 1;\nexport const = ;',
    'imports.js': "import 'not-installed';",
    'exits.js': 'process.exit(0);',
    'hangs.js': 'await new Promise(() => {});',
  });
  const codesIn = (...modules) => {
    const { status, out, err } = run('docs', ...modules);
    expect([status, err]).toEqual([0, '']);
    return [...out.matchAll(/^## `(.*)`/gm)].map((found) => found[1]);
  };

  test('TypeScript, with aliases; what is exported again is one definition', () => {
    expect(codesIn('src', 'src/gone.ts', 'barrel.mjs')).toEqual(['GONE']);
  });

  test('CommonJS, which has another copy of the package, and nested exports', () => {
    expect(codesIn('common.cjs', 'typed.cts', 'nested.js')).toEqual(['COMMON', 'DEEP', 'STATIC', 'TYPED']);
  });

  test('packages', () => {
    const codes = codesIn('faultline/codes', 'faultline/codes/http', 'faultline/codes/system', 'faultline/codes/node');
    expect(codes).toEqual(expect.arrayContaining(['GONE', 'ENOENT', 'ERR_INVALID_URL']));
  });

  test('one that prints and leaves a timer running changes nothing', () => {
    const { status, out, err } = run('docs', 'noisy.js', '--format', 'openapi');
    expect([status, err, JSON.parse(out).openapi]).toEqual([0, 'connected\n', '3.1.0']);
  });

  test.for([
    ['missing.ts', 'no file or installed package "missing.ts"'],
    ['empty.ts', 'empty.ts exports no definitions'],
    ['throws.js', /Cannot load throws.js.*no DATABASE_URL set it/],
    ['syntax.ts', /Cannot load syntax.ts.*syntax.ts:2/],
    ['imports.js', /Cannot load imports.js.*not-installed/],
    ['exits.js', 'ended the process'],
    ['hangs.js', 'never finished loading'],
  ])('%s is refused', ([module, reason]) => expectRefusal(run('check', 'common.cjs', module), reason));
});

describe('explain', () => {
  const { run } = project({ 'shop.js': fixture('shop.js'), 'twins.js': catalog({ ab: 'lower', AB: 'upper' }) });
  const explain = (...args) => {
    const { status, out, err } = run('explain', ...args);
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
    ['-13', /EACCES/],
    ['0x80070005', /ACCESS_?DENIED/],
    ['80070005', /ACCESS_?DENIED/],
    ['-2147024894', /ERROR_FILE_NOT_FOUND/],
    ['2', /Linux errno.*ENOENT.*Windows system code.*ERROR_FILE_NOT_FOUND/s],
  ])('%s', ([wanted, expected]) => expect(explain(wanted)).toMatch(expected));

  test("the root entry's own codes are explained", () => {
    expect(explain('malformed')).toContain('says what was wrong with it');
  });

  test("the user's code comes before a built-in one", () => {
    expect(explain('not_found', '--from', 'shop.js')).toMatch(/No such user.*User \{id\} was.*closed.*Check the `id`/s);
  });

  test("a number finds the user's codes too", () => {
    expect(explain('404', '--from', 'shop.js')).toMatch(/status of one of your codes.*No such user.*HTTP status/s);
    expect(explain('1001', '--from', 'shop.js')).toMatch(/number of one of your codes.*No such user/s);
  });

  test('codes that differ only in case', () => {
    expect(explain('ab', '--from', 'twins.js')).not.toContain('upper');
    expect(explain('Ab', '--from', 'twins.js')).toMatch(/upper.*lower/s);
  });

  test('an unknown code gets the nearest ones', () => {
    expectRefusal(run('explain', 'ENOETN'), /nearest (is|are) ENOENT/, 1);
    expectRefusal(run('explain', 'ERR_REQUIRE_ESM'), /"ERR_REQUIRE_ESM". For a code of your own/, 1);
    expectRefusal(run('explain', 'declined', '--from', 'shop.js'), 'billing/DECLINED', 1);
    expectRefusal(run('explain', '987654321'), 'no HTTP error status', 1);
  });
});
