// Runs the HTTP and GraphQL suites on the major versions that need a newer Node than Faultline does. npm puts this package's
// `node` first on the path. Apollo Server does not admit GraphQL 17 yet, hence the `overrides` in package.json.
import { readFileSync } from 'node:fs';
import { mergeConfig } from 'vitest/config';
import { SUITE } from '../servers/vitest.config.ts';
import shared from '../vitest.config.ts';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

export default mergeConfig(shared, {
  resolve: { dedupe: ['faultline', ...Object.keys(devDependencies)] },
  test: { include: [...SUITE, '../frameworks/graphql.test.ts'] },
});
