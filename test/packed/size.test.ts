import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';

function bundleOf(names, entry, external = []) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from '${entry}'`, resolveDir: inject('consumer') },
    bundle: true,
    minify: true,
    format: 'esm',
    external,
    write: false,
  });
  return outputFiles[0];
}

const FOUR = 'defineFault, ok, err, match, attempt, guard';

// Budgets, with little room to spare: they catch a bundle that pulls in a part which it does not use.
test.each([
  ['{ defineFault, match }', 'faultline/mini', 2000],
  [`{ ${FOUR} }`, 'faultline/mini', 9700],
  ['{ defineFault, match, fromResponse }', 'faultline/mini', 13_000],
  [`{ ${FOUR}, fromResponse, unwrap, fromThrown, retry, safeFn, fromPublic, localize }`, 'faultline/mini', 17_500],
  ['{ defineFault, match }', 'faultline', 2000],
  ['{ defineFault, match, all, safeFn, retry, recover }', 'faultline', 6500],
  [`{ ${FOUR} }`, 'faultline', 51_900],
  ['*', 'faultline', 67_500],
])('a bundle of %s from %s is at most %i bytes gzipped', (names, entry, most) => {
  expect(gzipSync(bundleOf(names, entry).contents, { level: 9 }).length).toBeLessThanOrEqual(most);
});

test.each([
  ['{ defineFault, match, attempt, fromThrown }', 22_000],
  ['{ defineFault, match, attempt, guard, fromThrown, toError }', 50_400],
  ['{ defineFault, match, serialize, deserialize }', 51_700],
])('a bundle of %s, without neverthrow, is at most %i bytes gzipped', (names, most) => {
  const { contents } = bundleOf(names, 'faultline', ['neverthrow']);
  expect(gzipSync(contents, { level: 9 }).length).toBeLessThanOrEqual(most);
});

test('the guesses are in no bundle of mini, nor in the control flow of the root entry', () => {
  const guesses = /ER_LOCK_DEADLOCK|kennwort/;
  expect(bundleOf('*', 'faultline').text).toMatch(guesses);
  expect(bundleOf('*', 'faultline/mini').text).not.toMatch(guesses);
  expect(bundleOf('{ all, safeFn, retry, recover }', 'faultline').text).not.toMatch(guesses);
});

test('strict mode is bundled only with what records a failure', () => {
  const facts = /getHostByAddr/;
  expect(bundleOf('{ redact }', 'faultline').text).toMatch(facts);
  expect(bundleOf('{ guard, toError, serialize }', 'faultline').text).not.toMatch(facts);
});
