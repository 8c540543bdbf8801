import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES, testSamples } from './support/samples.ts';

testSamples('.');

test('a sample that needs a heavy library is run by the test package that has it', () => {
  const isRun = ({ home }) => home === '.' || existsSync(`${home}/docs.test.ts`);
  expect(SAMPLES.filter((sample) => !isRun(sample)).map(({ title }) => title)).toEqual([]);
});
