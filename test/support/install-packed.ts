import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A project outside the checkout with the packed package, and none of its optional peers, installed. */
    consumer: string;
  }
}

export default function installPacked(project: TestProject) {
  const consumer = mkdtempSync(join(tmpdir(), 'faultline-consumer-'));
  const npm = (cwd: string, ...args: string[]) =>
    execFileSync('npm', args, { cwd, stdio: 'pipe', shell: process.platform === 'win32' });

  npm(project.config.root, 'pack', '--ignore-scripts', '--pack-destination', consumer);
  const [tarball] = readdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), '{ "name": "consumer", "private": true, "type": "module" }');
  npm(consumer, 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`);

  project.provide('consumer', consumer);
  return () => rmSync(consumer, { recursive: true, force: true });
}
