import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';

test('every logger is a Logger without a cast', () => {
  const file = resolve('types.ts');
  expect(compile([file], { noEmit: true })(file)).toEqual([]);
});
