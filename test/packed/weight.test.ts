import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';

test('an install brings at most 10 packages besides neverthrow, which its users have already', () => {
  const { packages } = JSON.parse(readFileSync(join(inject('consumer'), 'package-lock.json'), 'utf8'));
  // npm marks a peer, and all that only a peer needs.
  const brought = Object.entries(packages)
    .filter(([path, { peer }]) => path !== '' && path !== 'node_modules/faultline' && !peer)
    .map(([path]) => path);
  expect(brought).toContain('node_modules/yaml');
  expect(brought.length, brought.join('\n')).toBeLessThanOrEqual(10);

  const peers = Object.keys(packages).filter((path) => packages[path].peer && !packages[path].optional);
  expect(peers).toEqual(['node_modules/neverthrow']);
});

test('what it brings is CommonJS too, since Jest cannot require an ES module', () => {
  const script = `require('faultline/node');
    console.log(require('faultline/report').render({ code: 'A', message: 'a', context: { 日本: 1, abcde: 2 }, traits: { hint: '*b*' } }));`;
  const options = { cwd: inject('consumer'), env: {}, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--no-experimental-require-module', '-e', script], options)).toBe(
    '✖ A: a\n\n  日本   1\n  abcde  2\n\n  hint  b\n',
  );
});
