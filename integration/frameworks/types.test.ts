import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';

test("inputs, contexts, Ok values and a procedure's own codes are inferred, and can be declared", () => {
  const outDir = mkdtempSync(join(tmpdir(), 'faultline-types-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const file = resolve('types.ts');
  expect(compile([file], { declaration: true, emitDeclarationOnly: true, outDir })(file)).toEqual([]);
});
