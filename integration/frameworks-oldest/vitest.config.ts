// Runs the tests of ../frameworks on the oldest versions that the manual names. They need a package of their own, since
// the parts of Nest, and the servers of graphql, find each other by name, which an npm alias does not change.
import { readFileSync } from 'node:fs';
import { mergeConfig } from 'vitest/config';
import shared from '../vitest.config.ts';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

export default mergeConfig(shared, {
  resolve: { dedupe: ['faultline', ...Object.keys(devDependencies)] },
  test: {
    include: ['../frameworks/{nest,nest-graphql,nest-transports,trpc,trpc-streams,graphql,graphql-kinds,mcp}.test.ts'],
  },
});
