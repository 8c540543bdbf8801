import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

// The map in CONTRIBUTING.md is the one source of the order.
const [MAP] = readFileSync('CONTRIBUTING.md', 'utf8').split('| Beside `src/`');
const ROWS = [...MAP.matchAll(/^\| `([\w-]+)\/` +\| (\w+)/gm)];
const LAYERS = ROWS.map((row) => row[1]);
const FLOORS = ROWS.map((row) => row[2]);
const ENTRIES = ['core.ts', 'index.ts', 'mini.ts'];
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const imports = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !ENTRIES.includes(file))
  .flatMap((file) =>
    ts
      .createSourceFile(file, readFileSync(join('src', file), 'utf8'), ts.ScriptTarget.Latest)
      .statements.filter((statement) => statement.moduleSpecifier)
      .map(({ moduleSpecifier: { text }, importClause, isTypeOnly }) => ({
        file,
        layer: LAYERS.indexOf(file.split(sep)[0]),
        name: text,
        target: text.startsWith('.') ? LAYERS.indexOf(join(dirname(file), text).split(sep)[0]) : undefined,
        typeOnly: isTypeOnly || importClause?.isTypeOnly,
      })),
  );
const packages = imports.filter(
  ({ target, typeOnly, name }) => target === undefined && !typeOnly && name !== 'neverthrow' && name[0] !== '#',
);

test('the map has every folder of src/', () => {
  expect([...LAYERS, ...ENTRIES].sort()).toEqual(readdirSync('src').sort());
});

test('imports only go up the map', () => {
  expect(imports.filter(({ layer, target }) => target > layer || target < 0)).toEqual([]);
});

test('the core is beneath the guesses, and those are beneath the exits', () => {
  expect(FLOORS.filter((floor, index) => floor !== FLOORS[index - 1])).toEqual(['core', 'guesses', 'exits']);
  expect(LAYERS.filter((_, index) => FLOORS[index] === 'guesses')).toEqual(['foreign', 'redact']);
});

test('only the core is given its reader and its policy by name', () => {
  const bound = imports.filter(({ name }) => name[0] === '#');
  expect(new Set(bound.map(({ name }) => name))).toEqual(new Set(['#reader', '#policy']));
  expect(bound.filter(({ layer }) => FLOORS[layer] !== 'core')).toEqual([]);
});

test.each(['core.ts', 'mini.ts'])('%s exports only from the core', (entry) => {
  const folders = [...readFileSync(join('src', entry), 'utf8').matchAll(/from '\.\/([\w-]+)\//g)].map(
    ([, name]) => name,
  );
  expect(new Set(folders.map((name) => FLOORS[LAYERS.indexOf(name)]))).toEqual(new Set(['core']));
});

test('no folder reaches past the interface of redact/', () => {
  const fromOutside = imports.filter(({ layer, target }) => LAYERS[target] === 'redact' && layer !== target);
  expect(fromOutside.filter(({ name }) => !name.endsWith('/redact/index.ts'))).toEqual([]);
  expect(fromOutside).not.toEqual([]);
});

test('the root entry and mini import only neverthrow', () => {
  expect(packages.filter(({ layer }) => layer <= LAYERS.indexOf('wire'))).toEqual([]);
});

test("only node/ and cli/ import Node's built-ins, and only their own entry points load optional peers", () => {
  const packageOf = (name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0];
  const isOwnPeer = ({ name, layer }) =>
    packageOf(name) in peerDependencies && /adapters|testing|lint/.test(LAYERS[layer]);
  const allowed = ({ name, layer }) =>
    name.startsWith('node:')
      ? layer >= LAYERS.indexOf('node')
      : packageOf(name) in dependencies || isOwnPeer({ name, layer });
  expect(packages.filter((each) => !allowed(each))).toEqual([]);
  expect(packages.map(({ name }) => name)).toContain('node:fs');
});
