import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';

// docs/performance.md quotes these sizes.
test.each([
  ['{ defineFault, match }', 1300],
  ['{ defineFault, match, attempt, guard, fromThrown, toError }', 4700],
  ['{ defineFault, match, serialize, deserialize }', 8200],
  ['*', 12_800],
])('a bundle of %s, without neverthrow, is at most %i bytes gzipped', (names, most) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from 'faultline'`, resolveDir: inject('consumer') },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['neverthrow'],
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(most);
});
