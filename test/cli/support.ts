import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';

export const ENV = { PATH: process.env.PATH, LANG: 'C.UTF-8' };

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** A module that exports a catalog of the given specs. */
export const catalog = (specs) =>
  `import { defineCatalog } from 'faultline';
   export default defineCatalog(JSON.parse(${JSON.stringify(JSON.stringify(specs))}));`;

/** A user's project in `parent`, which has Faultline installed. The project has some other libraries. */
export function projectIn(parent, files = {}) {
  const cwd = mkdtempSync(join(parent, 'my project-'));
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['zod', 'valibot', 'pino', 'winston']) {
    const installed = realpathSync(new URL(`../../node_modules/${name}`, import.meta.url));
    symlinkSync(installed, join(cwd, 'node_modules', name), 'junction');
  }
  const write = (name, text) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const node = (args, options?) => {
    const ran = spawnSync(process.execPath, args, { cwd, env: ENV, timeout: 50_000, maxBuffer: 2 ** 28, ...options });
    return { status: ran.status, out: `${ran.stdout ?? ''}`, err: `${ran.stderr}` };
  };
  return { cwd, write, node, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

export function expectRefusal({ status, out, err }, reason, exitCode = 2) {
  expect(err).toMatch(/^faultline: .+\n$/);
  expect(err).toMatch(reason);
  expect([status, out]).toEqual([exitCode, '']);
}
