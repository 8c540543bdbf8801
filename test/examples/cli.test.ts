import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const run = (args, env = {}) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'examples/cli/main.ts', ...args], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });

test('with no arguments it explains the missing file in both languages', () => {
  const { status, stderr } = run([]);
  expect(status).toBe(0);
  expect(stderr).toContain('There is no configuration at shop.json');
  expect(stderr).toContain('Unter shop.json liegt keine Konfiguration');
});

test("the language comes from LANG, the cause's hint included, and the exit code from the fault", () => {
  const { status, stderr } = run(['--config', 'mine.json'], { LANG: 'de_AT.UTF-8' });
  expect(status).toBe(78);
  for (const text of ['Die Konfiguration fehlt', 'Unter mine.json', 'Legen Sie die Datei an', 'die Schreibweise']) {
    expect(stderr).toContain(text);
  }
  expect(stderr).not.toMatch(/Create the file|Check the spelling/);
});

test('a broken file is explained, and a good one is read', () => {
  expect(run(['--config', 'LICENSE', '--lang', 'de'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Ungültiges JSON'),
  });
  expect(run(['--config', 'package.json'])).toMatchObject({ status: 0, stdout: expect.stringContaining('faultline') });
});
