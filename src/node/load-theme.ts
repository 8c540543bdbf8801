import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { err, type Result } from 'neverthrow';
import type { FILE_NOT_FOUND, FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { Mistake } from '../report/choice.ts';
import type { INVALID_THEME } from '../report/theme/invalid.ts';
import { MAX_THEME_SIZE, readTheme, type ThemeFile } from '../report/theme/parse.ts';
import type { Theme } from '../report/theme/theme.ts';
import { readText } from './read-text.ts';

/**
 * Reads a theme file, and those that it includes. A mistake in any of them gives `INVALID_THEME`.
 * @example
 * install({ theme: unwrap(loadTheme(new URL('errors.theme', import.meta.url))) });
 */
export function loadTheme(
  path: string | URL,
): Result<Theme, FaultOf<typeof INVALID_THEME | typeof FILE_NOT_FOUND | typeof FILE_UNLOADABLE>> {
  const root = open(typeof path === 'string' ? path : safely(() => fileURLToPath(path), `${path}`));
  return root.isOk() ? readTheme(root.value, include) : err(root.error);
}

function open(path: string): Result<ThemeFile, FaultOf<typeof FILE_NOT_FOUND | typeof FILE_UNLOADABLE>> {
  return readText(path, MAX_THEME_SIZE).map((text) => ({ text, file: safely(() => realpathSync(path), path) }));
}

function include(name: string, from: string): ThemeFile | undefined {
  // A theme that was written on Windows works elsewhere too.
  const opened = open(resolve(dirname(from), name.replaceAll('\\', '/')));
  if (opened.isOk()) return opened.value;
  if (opened.error.code === 'FILE_NOT_FOUND') return undefined;
  throw new Mistake(`${opened.error.message}.`);
}
