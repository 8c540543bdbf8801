import { decoded, withoutWebpack } from '../paths.ts';
import { readText, type Text } from './files.ts';
import type { Host } from './host.ts';

// Two letters or more, so that a drive is no scheme.
const SCHEME = /^[a-z][\w+.-]{1,31}:/i;
// With the languages that a loader compiles, since the runtime may have mapped a frame to its original already.
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|coffee)$/i;
const SHEBANG = /^#!.{0,200}\b(?:node|deno|bun|tsx)\b/;

/** The local paths that a path or URL may mean, likeliest first. None for a URL that is not `file:`. */
export function localPaths({ path, url }: Host, reference: string, folder: string): string[] {
  if (!SCHEME.test(reference)) {
    // Source maps should hold URLs, but many tools write paths as they are.
    return [...new Set([reference, decoded(reference)])].map((spelling) => path.resolve(folder, spelling));
  }
  if (!reference.startsWith('file:///')) return [];
  // Deno writes its URLs decoded, so `%`, `#` and `?` may be part of a name.
  const literal = path.resolve(reference.slice(path.sep === '/' ? 7 : 8));
  if (!/[%#?]/.test(reference)) return [literal];
  try {
    return [url.fileURLToPath(reference), literal];
  } catch {
    return [literal];
  }
}

/** Reads the first of `paths` that can be read. */
export function readFirst(host: Host, paths: readonly string[]): { path: string; content: Text } | undefined {
  for (const path of paths) {
    const content = readText(host, path);
    if (content) return { path, content };
  }
  return undefined;
}

/** As `readFirst`, for a file that a stack names. A stack is text that anyone may have written, so only a script counts. */
export function readScript(host: Host, paths: readonly string[]): ReturnType<typeof readFirst> {
  const found = readFirst(
    host,
    paths.filter((path) => SCRIPT.test(path) || !host.path.basename(path).includes('.')),
  );
  return found && (SCRIPT.test(found.path) || SHEBANG.test(found.content.text)) ? found : undefined;
}

/** `file` from `root`, with forward slashes. A bundler's `webpack://name/./src/a.ts` gives `src/a.ts`. */
export function relativeTo({ path }: Host, root: string, file: string): string {
  if (SCHEME.test(file)) return withoutWebpack(file);
  const relative = file.startsWith(root + path.sep) ? file.slice(root.length + 1) : path.relative(root, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}
