import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

// The oldest comes first. Before it, `ok(value)` has an error type of `unknown`, which swallows every inferred union.
const ALIASES = Object.keys(readJson('package.json').devDependencies);
const versionOf = (alias) => readJson(`node_modules/${alias}/package.json`).version;

test('the peer range starts at the oldest version that is tested', () => {
  const { peerDependencies } = readJson('node_modules/faultline/package.json');
  expect(peerDependencies.neverthrow.match(/[\d.]+/)[0]).toBe(versionOf(ALIASES[0]));
});

describe.each(ALIASES)('with %s', (alias) => {
  let app: string;
  const node = (...args) => `${execFileSync(process.execPath, args, { cwd: app })}`;

  // An application whose only neverthrow is this one. It finds the other packages further up.
  beforeAll(() => {
    mkdirSync('.samples', { recursive: true });
    app = resolve(mkdtempSync('.samples/app-'));
    cpSync('program', app, { recursive: true });
    cpSync('node_modules/faultline', join(app, 'node_modules/faultline'), { recursive: true });
    cpSync(`node_modules/${alias}`, join(app, 'node_modules/neverthrow'), { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  });
  afterAll(() => rmSync(app, { recursive: true }));

  test("a program compiles, and so do the root entry's declarations; and it runs", () => {
    const main = join(app, 'main.ts');
    const dist = join(app, 'node_modules/faultline/dist');
    const declarations = join(
      dist,
      readdirSync(dist).find((name) => /^types-.*\.d\.ts$/.test(name)),
    );
    const errorsIn = compile([main], { skipLibCheck: false });
    expect([main, declarations].flatMap(errorsIn)).toEqual([]);
    expect(node('main.js')).toBe('done\n');
  });

  test('it loads as CommonJS', () => {
    const script =
      "const f = require('faultline'); console.log(f.all([f.ok(1)]).value, f.ok === require('neverthrow').ok)";
    expect(node('--input-type=commonjs', '-e', script)).toBe('[ 1 ] true\n');
  });

  test('the command runs', () => {
    const command = (...args) => node('node_modules/faultline/dist/cli.js', ...args);
    expect(command('docs', 'faults.ts')).toContain('Card declined');
    command('check', 'faults.ts', '--update');
    expect(readFileSync(join(app, 'faults.lock.json'), 'utf8')).toContain('NOT_FOUND');
    expect(command('explain', 'econnreset')).toContain('ECONNRESET');
  });
});
