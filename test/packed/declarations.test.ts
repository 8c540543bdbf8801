import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as faultline from 'faultline';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { compile } from '../support/compile.ts';

const WRAPPERS = 'test/packed/programs/wrappers.ts';
const BARE = { types: [], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] };
const BUNDLER = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const EXACT = { exactOptionalPropertyTypes: true };

test('every function of the root entry has a wrapper', () => {
  const source = readFileSync(WRAPPERS, 'utf8');
  const functions = Object.keys(faultline).filter((name) => /^[a-z]/.test(name));
  expect(functions.filter((name) => !new RegExp(`\\bf\\.${name}[(<]`).test(source))).toEqual([]);
});

const asWritten = (source) => source;
/** The same library with `faultline/mini` as its only import. */
const onMini = (source) =>
  source
    .replace(/^export .*\bf\.(redact|setRedaction|serialize|serializeResult)\(.*\n/gm, '')
    .replace(/'faultline(\/http)?'/g, "'faultline/mini'");

test.each([
  ['nodenext', 'module', {}, asWritten],
  ['nodenext-exact', 'commonjs', EXACT, asWritten],
  ['bundler-exact', 'module', { ...BUNDLER, ...EXACT }, asWritten],
  ['nodenext-mini', 'module', {}, onMini],
  ['nodenext-exact-mini', 'commonjs', EXACT, onMini],
])('generic wrappers have declarations under %s, in a package of type %s', (name, type, options, adapt) => {
  const folder = join(inject('consumer'), name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  const file = join(folder, 'wrappers.ts');
  writeFileSync(file, adapt(readFileSync(WRAPPERS, 'utf8')));
  expect(compile([file], { ...BARE, ...options, declaration: true, emitDeclarationOnly: true })(file)).toEqual([]);

  const emitted = join(folder, 'wrappers.d.ts');
  expect(readFileSync(emitted, 'utf8')).not.toContain('/dist/');
  expect(compile([emitted], { ...BARE, ...options, skipLibCheck: false, noEmit: true })(emitted)).toEqual([]);
});
