import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';

test("the manual's form compiles against its action", () => {
  mkdirSync('.samples', { recursive: true });
  const folder = mkdtempSync(resolve('.samples/form-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = readFileSync('../../docs/frameworks.md', 'utf8');
  const files = [...page.matchAll(/^```tsx?\n\/\/ app\/(\S+)\n(.*?)^```/gms)].map(([, name, code]) => {
    writeFileSync(`${folder}/${name}`, code);
    return `${folder}/${name}`;
  });
  expect(files.map(compile(files, { jsx: ts.JsxEmit.ReactJSX }))).toEqual([[], []]);
});
