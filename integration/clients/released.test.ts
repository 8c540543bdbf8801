import { afterAll, test } from 'vitest';
import { expectAsRecorded } from '../../test/support/record.ts';
import { CLIENTS, failureOf } from './support/clients.ts';
import { startUpstream } from './support/upstream.ts';

const upstream = await startUpstream();
afterAll(upstream.close);

test.each(Object.entries(CLIENTS))('the errors of %s go out as recorded', async (name, client) => {
  const failures = {};
  for (const how of ['400', '429', 'refused']) failures[`${name}, ${how}`] = await failureOf(client, upstream, how);
  expectAsRecorded('fixtures/released.json', failures);
});
