import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';

test("inputs, contexts, Ok values and a procedure's own codes are inferred through the adapters", () => {
  const file = resolve('types.ts');
  expect(compile([file], { noEmit: true })(file)).toEqual([]);
});
