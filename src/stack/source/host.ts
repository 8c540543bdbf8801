/** The parts of Node that reading source needs. */
export interface Host {
  readonly fs: typeof import('node:fs');
  readonly path: typeof import('node:path');
  readonly url: typeof import('node:url');
  readonly process: NodeJS.Process;
}

let found: Host | undefined;

/** Undefined where the runtime has no files. Nothing is imported, so that this loads, and bundles, anywhere. */
export function findHost(): Host | undefined {
  if (found) return found;
  const { process } = globalThis;
  const fs = process?.getBuiltinModule?.('node:fs');
  if (fs)
    found = { fs, path: process.getBuiltinModule('node:path'), url: process.getBuiltinModule('node:url'), process };
  return found;
}
