import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type ResolvedFrame, type ResolveOptions, resolveFrames } from 'faultline/node';
import { parseStack } from 'faultline/stack';
import { afterAll } from 'vitest';

export const root = realpathSync(mkdtempSync(join(tmpdir(), 'my app (v2) ')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export function write(name: string, text: string): string {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

export function resolveAt(place: string, options?: ResolveOptions): ResolvedFrame | undefined {
  return resolveFrames(parseStack(`    at f (${place})`), { root, ...options })[0];
}

export const textOf = (frame?: ResolvedFrame): string | undefined =>
  frame?.source?.find(({ line }) => line === frame.line)?.text;
