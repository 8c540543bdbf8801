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
