import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterCase } from './cleanup.ts';

/** Options for a child process: a folder of its own, and none of the user's settings or proxies. */
export function workspace(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'app-'));
  afterCase(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd, env: { PATH: process.env.PATH, HOME: cwd, LC_ALL: 'C' } };
}
