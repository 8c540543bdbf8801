import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { QUICK_START } from '../support/quick-start.ts';

test('its client reads each fault, and its log has the failures without the card or the password', async () => {
  const args = [QUICK_START, '--import', 'tsx', 'examples/service/main.ts'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  const entries = stderr.match(/^{.*/gm).map((line) => JSON.parse(line));
  expect(entries).toMatchObject([
    { err: { context: { card: '[redacted]' }, cause: { message: 'socket hang up' } } },
    { err: { cause: { code: '23514', context: { constraint: 'has_plan', params: ['[redacted]', '[redacted]'] } } } },
  ]);
  expect(stderr).toMatch(/^ +detail +'Failing row contains \(\[redacted]\)/m);
  expect(stdout + stderr).not.toContain('kingfisher');
  expect(stdout.trim().split('\n')).toEqual([
    '2 tea: ordered (201)',
    '2 tea: 1 left, more on 2030-01-07',
    '0 tea: count: Must be 1 or more',
    '1 coffee: we do not sell coffee',
    `1 cake: try again in 30 s, or quote ${entries[0].instance}`,
    expect.stringContaining(`"status":500,"detail":"Internal Server Error","instance":"${entries[1].instance}"`),
  ]);
});
