import { expect, test } from 'vitest';
import { projects } from './in-process.ts';

const project = projects();

const module = (withCatches) => `
  import { defineCatalog } from 'faultline';
  const catching = (catches) => (${withCatches} ? { catches } : {});
  export default defineCatalog({
    TAKEN: { message: 'Taken', status: 409, ...catching({ code: '23505', constraint: /_email_/ }) },
    BAD_TYPE: { message: 'Bad type', ...catching([TypeError, class QuotaError extends Error {}]) },
    OVER: { message: 'Over {limit}', status: 429, public: ['limit'], ...catching((thrown) => ({ limit: thrown.limit })) },
  });`;

test.each(['markdown', 'openapi'])('catches changes nothing in the %s docs', async (format) => {
  const [plain, catching] = [false, true].map((withCatches) => project({ 'faults.js': module(withCatches) }));
  const written = await catching.run('docs', 'faults.js', '--format', format);
  expect(written).toMatchObject({ status: 0, out: expect.stringContaining('TAKEN') });
  expect(written).toEqual(await plain.run('docs', 'faults.js', '--format', format));
});

test('adding catches leaves the lock file up to date', async () => {
  const { run } = project({ 'plain.js': module(false), 'catching.js': module(true) });
  await run('check', 'plain.js', '--update');
  expect(await run('check', 'catching.js')).toMatchObject({
    status: 0,
    out: expect.stringContaining('up to date: 3 codes'),
  });
});
