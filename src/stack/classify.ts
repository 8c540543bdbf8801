import type { Draft } from './frame.ts';
import { decoded, pathAfter } from './paths.ts';

/** How to tell your code from your dependencies'. A folder is an absolute path, or a name that may be at any depth. */
export interface ParseOptions {
  /** Folders that hold one package in each subfolder, as `node_modules` does. */
  readonly packageDirs?: readonly string[] | undefined;
  /** Folders of your own code that lie inside a package folder, as those of an installed command do. */
  readonly appDirs?: readonly string[] | undefined;
}

const RUNTIME = /^(?:(?:node|ext|deno|bun|internal):|(?:native|self-hosted|\[(?:eval|stdin|worker eval)\]-wrapper)$)/;
const WEBPACK_RUNTIME = /^(?:webpack:\/\/[^/]{0,214}\/)?webpack\/(?:runtime\/|bootstrap)/;
const HERMES_RUNTIME = 'InternalBytecode.js';

// Each matches up to the start of a package's name.
const STORES = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [
    '(?:^|[\\\\/])node_modules[\\\\/]',
    // Deno's cache: npm/<registry host>/<name>/<version>
    '[\\\\/]npm[\\\\/][a-z\\d-]{1,63}[._][\\w.-]{1,190}[\\\\/](?=(?:@[\\w.-]{1,214}[\\\\/])?[\\w.-]{1,214}[\\\\/]\\d{1,9}\\.\\d)',
    '\\.bun[\\\\/]install[\\\\/]cache[\\\\/]',
    '^https://(?:jsr\\.io|esm\\.sh|unpkg\\.com|cdn\\.jsdelivr\\.net/npm|deno\\.land/x)/',
  ].join('|'),
  'g',
);
const NAME = /^(?:@[^\\/]{1,214}[\\/])?[^\\/@?]{1,214}/;
const VITE_DEPENDENCY = /^\.vite\/deps\/(?:chunk-|(@[^_]{1,214}_)?([^_.]{1,214}))/;

/** Sets a frame's `kind` and `package` from its file. */
export function classify(frame: Draft, options: ParseOptions | undefined): void {
  const { file } = frame;
  if (file === undefined || RUNTIME.test(file) || WEBPACK_RUNTIME.test(file) || file.endsWith(HERMES_RUNTIME)) {
    frame.kind = 'runtime';
    return;
  }
  const inPackage = innermost(file, options?.packageDirs, afterStore(file));
  const inApp = inPackage === undefined ? undefined : innermost(file, options?.appDirs);
  if (inPackage === undefined || (inApp !== undefined && inApp.length < inPackage.length)) {
    frame.kind = 'app';
    return;
  }
  frame.kind = 'package';
  const name = packageName(inPackage);
  if (name) frame.package = name;
}

function afterStore(file: string): string | undefined {
  let end = -1;
  // Stepping back over the slash lets it start the next match.
  for (STORES.lastIndex = 0; STORES.test(file); STORES.lastIndex--) end = STORES.lastIndex;
  return end < 0 ? undefined : file.slice(end);
}

function innermost(file: string, folders: readonly string[] | undefined, found?: string): string | undefined {
  let shortest = found;
  for (const folder of folders ?? []) {
    const rest = pathAfter(file, folder);
    if (rest !== undefined && (shortest === undefined || rest.length < shortest.length)) shortest = rest;
  }
  return shortest;
}

function packageName(path: string): string | undefined {
  // Vite's development server flattens `@scope/name/sub` to `@scope_name_sub.js`. Its shared chunks have no one name.
  const vite = VITE_DEPENDENCY.exec(path);
  if (vite) return vite[2] && (vite[1] ? `${vite[1].slice(0, -1)}/${vite[2]}` : vite[2]);
  const name = NAME.exec(decoded(path))?.[0];
  return name?.startsWith('@') ? name.replace('\\', '/') : name;
}
