import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject } from 'vitest';

export const consumer = inject('consumer');
export const BIN = join(consumer, 'node_modules/faultline/dist/cli.js');
export const ENV = { PATH: process.env.PATH, LANG: 'C.UTF-8' };

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

/** A module that exports a catalog of the given specs. */
export const catalog = (specs) =>
  `import { defineCatalog } from 'faultline';
   export default defineCatalog(JSON.parse(${JSON.stringify(JSON.stringify(specs))}));`;

/** A user's project, which has the packed package and some other libraries installed. */
export function project(files = {}) {
  const cwd = mkdtempSync(join(consumer, 'my project-'));
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['zod', 'valibot', 'pino', 'winston']) {
    symlinkSync(realpathSync(`node_modules/${name}`), join(cwd, 'node_modules', name), 'junction');
  }
  const write = (name, text) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);

  const node = (args, options?) => {
    const ran = spawnSync(process.execPath, args, { cwd, env: ENV, timeout: 50_000, maxBuffer: 2 ** 28, ...options });
    return { status: ran.status, out: `${ran.stdout ?? ''}`, err: `${ran.stderr}`, bytes: ran.stdout };
  };
  return {
    cwd,
    write,
    node,
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    run: (...args) => node([BIN, ...args]),
    start: (args, flags = []) => spawn(process.execPath, [...flags, BIN, ...args], { cwd, env: ENV }),
  };
}

export function expectRefusal({ status, out, err }, reason, exitCode = 2) {
  expect(err).toMatch(/^faultline: .+\n$/);
  expect(err).toMatch(reason);
  expect([status, out]).toEqual([exitCode, '']);
}
