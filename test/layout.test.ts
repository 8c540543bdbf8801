import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

// The map in CONTRIBUTING.md is the one source of the order.
const [MAP] = readFileSync('CONTRIBUTING.md', 'utf8').split('| Beside `src/`');
const LAYERS = [...MAP.matchAll(/^\| `([\w-]+)\/` +\|/gm)].map((row) => row[1]);
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const imports = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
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
  ({ target, typeOnly, name }) => target === undefined && !typeOnly && name !== 'neverthrow',
);

test('the map has every folder of src/', () => {
  expect([...LAYERS, 'index.ts'].sort()).toEqual(readdirSync('src').sort());
});

test('imports only go up the map', () => {
  expect(imports.filter(({ layer, target }) => target > layer || target < 0)).toEqual([]);
});

test('no folder reaches past the interface of redact/', () => {
  const fromOutside = imports.filter(({ layer, target }) => LAYERS[target] === 'redact' && layer !== target);
  expect(fromOutside.filter(({ name }) => !name.endsWith('/redact/index.ts'))).toEqual([]);
  expect(fromOutside).not.toEqual([]);
});

test('the root entry imports only neverthrow', () => {
  expect(packages.filter(({ layer }) => layer <= LAYERS.indexOf('result'))).toEqual([]);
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
