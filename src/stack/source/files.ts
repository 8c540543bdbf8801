import type { Stats } from 'node:fs';
import type { Host } from './host.ts';

const MAX_FILE_BYTES = 32 * 1024 * 1024;
const MAX_CACHED_BYTES = 64 * 1024 * 1024;
const MAX_CACHED_FILES = 256;

/** A text. While a file is unchanged and cached it is the same object, so what is worked out from it can be kept. */
export interface Text {
  readonly text: string;
  lines?: readonly string[];
}

interface Entry extends Text {
  readonly stats: Stats;
}

// In order of use, oldest first.
const cache = /* @__PURE__ */ new Map<string, Entry>();
let cachedBytes = 0;

/** Reads a regular, local file within the size limit. Undefined for anything else. */
export function readText({ fs }: Host, path: string): Text | undefined {
  // On Windows, even asking about \\host\share opens a connection.
  if (/^[\\/]{2}/.test(path)) return undefined;
  const cached = forget(path);
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    return remember(path, cached && isSame(cached.stats, stats) ? cached : { text: read(fs, path, stats.size), stats });
  } catch {
    return undefined;
  }
}

/** The lines of a text, counted as JavaScript engines count them. */
export function linesOf(source: Text): readonly string[] {
  if (source.lines) return source.lines;
  const lines = source.text.split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.at(-1) === '') lines.pop();
  source.lines = lines;
  return lines;
}

function read(fs: Host['fs'], path: string, size: number): string {
  // Neither blocks nor reads past `size`, even if the file has just been swapped for a pipe or has grown.
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const bytes = new Uint8Array(size);
    return new TextDecoder().decode(bytes.subarray(0, fs.readSync(descriptor, bytes, 0, size, 0)));
  } finally {
    fs.closeSync(descriptor);
  }
}

function isSame(a: Stats, b: Stats): boolean {
  return a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.ino === b.ino;
}

function remember(path: string, entry: Entry): Entry {
  cache.set(path, entry);
  cachedBytes += entry.stats.size;
  for (const oldest of cache.keys()) {
    if (cache.size <= MAX_CACHED_FILES && cachedBytes <= MAX_CACHED_BYTES) break;
    forget(oldest);
  }
  return entry;
}

function forget(path: string): Entry | undefined {
  const entry = cache.get(path);
  cache.delete(path);
  cachedBytes -= entry?.stats.size ?? 0;
  return entry;
}
