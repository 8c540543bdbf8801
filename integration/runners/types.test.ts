import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';
import { createConsumer } from '../../test/support/consumer.ts';

const USES = readFileSync('consumer/types.ts', 'utf8');

const VITEST = { names: ['vitest'], imports: "import 'faultline/vitest'; import { expect } from 'vitest';" };
const GLOBALS = {
  names: ['@jest/globals', 'expect'],
  imports: "import 'faultline/jest'; import { expect } from '@jest/globals';",
};
const TYPES = { names: ['@types/jest'], imports: '', types: ['jest', 'faultline/jest'] };

test.for([
  { title: 'Vitest 3', home: 'oldest', file: 'uses.mts', ...VITEST },
  { title: 'Vitest 4', home: '.', file: 'uses.mts', ...VITEST },
  { title: 'Vitest 4 in CommonJS', home: '.', file: 'uses.cts', ...VITEST },
  { title: '@jest/globals 29', home: 'oldest', file: 'uses.cts', ...GLOBALS },
  { title: '@jest/globals 30', home: '.', file: 'uses.mts', ...GLOBALS },
  { title: '@types/jest 29', home: 'oldest', file: 'uses.cts', ...TYPES },
  { title: '@types/jest 30', home: '.', file: 'uses.cts', ...TYPES },
])('the matchers are typed in $title', ({ home, file, names, imports, types = [] }, { onTestFinished }) => {
  const { root, remove } = createConsumer(home, names);
  onTestFinished(remove);
  const path = join(root, file);
  writeFileSync(path, `${imports}\n${USES}`);
  const errorsIn = compile([path], { types, noEmit: true, configFilePath: join(root, 'tsconfig.json') });
  expect(errorsIn(path)).toEqual([]);
});
