import { realpathSync, statSync } from 'node:fs';
import { safely } from '../../fault/inspect.ts';
import { locate } from '../catalog/load.ts';

const SOURCE = /\.[cm]?[jt]sx?$/i;

/** The same for every path and link that leads to one file. Undefined if there is none. */
function identityOf(path: string | undefined): string | undefined {
  const stats = path === undefined ? undefined : safely(() => statSync(path, { bigint: true }));
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** What `out` is, if writing there would replace source. */
export function sourceAt(out: string, modules: readonly string[]): string | undefined {
  const target = identityOf(out);
  if (target && modules.some((module) => identityOf(locate(module)) === target)) return 'one of the modules to read';
  const isSource = SOURCE.test(out) || SOURCE.test(safely(() => realpathSync(out), out));
  return isSource ? 'a JavaScript or TypeScript file' : undefined;
}
