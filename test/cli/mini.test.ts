import { expect, test } from 'vitest';
import { projects } from './in-process.ts';

const project = projects();

const module = (entry) => `
  import { defineCatalog } from '${entry}';
  export { VALIDATION_FAILED } from '${entry}';
  export const shop = defineCatalog({ SOLD_OUT: { message: 'No {sku}', status: 409, public: ['sku'] } });`;

test.each(['markdown', 'openapi'])('definitions from mini give the same %s docs', async (format) => {
  const [root, mini] = ['faultline', 'faultline/mini'].map((entry) => project({ 'faults.js': module(entry) }));
  const written = await mini.run('docs', 'faults.js', '--format', format);
  expect(written).toMatchObject({ status: 0, out: expect.stringContaining('SOLD_OUT') });
  expect(written).toEqual(await root.run('docs', 'faults.js', '--format', format));
});

test('moving a file to mini leaves the lock file up to date', async () => {
  const { run } = project({ 'root.js': module('faultline'), 'mini.js': module('faultline/mini') });
  await run('check', 'root.js', '--update');
  expect(await run('check', 'mini.js')).toMatchObject({
    status: 0,
    out: expect.stringContaining('up to date: 2 codes'),
  });
});
