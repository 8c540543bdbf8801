import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';

// Budgets, with room to spare: they catch a bundle that pulls in a part which it does not use.
test.each([
  ['{ defineFault, match }', 2000],
  ['{ defineFault, match, all, safeFn, retry, recover }', 12_000],
  ['{ defineFault, match, attempt, fromThrown }', 22_000],
  ['{ defineFault, match, attempt, guard, fromThrown, toError }', 42_000],
  ['{ defineFault, match, serialize, deserialize }', 43_000],
  ['*', 53_000],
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
