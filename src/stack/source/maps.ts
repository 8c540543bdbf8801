import {
  FlattenMap,
  LEAST_UPPER_BOUND,
  type Needle,
  originalPositionFor,
  type SectionedSourceMapInput,
  sourceContentFor,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { read, safely } from '../../fault/inspect.ts';
import { decoded } from '../paths.ts';
import type { Text } from './files.ts';
import type { Host } from './host.ts';
import { localPaths, readFirst } from './locate.ts';
import { mapUrlOf } from './map-comment.ts';

/** A position in the code that a script was built from. */
export interface Original {
  /** A local path, or a bundler's URL. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The map's own copy of the file. */
  readonly content: Text | undefined;
}

interface SourceMap {
  readonly trace: TraceMap;
  readonly folder: string;
  readonly sources: Map<string, Pick<Original, 'file' | 'content'>>;
}

// A segment has one, four or five numbers. Each is base64 digits that say "more follows", and one that does not.
const NUMBER = '[g-z\\d+/]{0,7}[A-Za-f]';
const BAD_SEGMENT = /* @__PURE__ */ new RegExp(`(?:^|[,;])(?!(?:${NUMBER}(?:(?:${NUMBER}){3,4})?)?(?:[,;]|$))`);

// Keyed by the texts of the file cache, so these go when a file is edited or evicted.
const urls = /* @__PURE__ */ new WeakMap<Text, string | undefined>();
const maps = /* @__PURE__ */ new WeakMap<Text, SourceMap | undefined>();

/** Maps a position in the script at `path`. Undefined if it has no usable map, or the map omits the position. */
export function originalOf(
  host: Host,
  path: string,
  script: Text,
  line: number,
  column?: number,
): Original | undefined {
  const map = mapOf(host, path, script);
  if (!map || line < 1) return undefined;
  const needle: Needle = column ? { line, column: column - 1 } : { line, column: 0, bias: LEAST_UPPER_BOUND };
  const found = safely(() => originalPositionFor(map.trace, needle));
  if (!found?.source || found.line < 1 || found.column < 0) return undefined;
  const { source } = found;
  const { file, content } = kept(map.sources, source, () => {
    const paths = localPaths(host, source, map.folder);
    const text = sourceContentFor(map.trace, source);
    const file = (paths.length > 1 ? readFirst(host, paths)?.path : undefined) ?? paths[0] ?? source;
    return { file, content: typeof text === 'string' ? { text } : undefined };
  });
  return { file, line: found.line, column: found.column + 1, content };
}

function mapOf(host: Host, path: string, script: Text): SourceMap | undefined {
  const url = kept(urls, script, () => mapUrlOf(script.text));
  if (!url) return undefined;
  const folder = host.path.dirname(path);
  if (url.startsWith('data:')) return kept(maps, script, () => safely(() => parseMap(dataOf(url), folder)));
  const file = readFirst(host, localPaths(host, url.split('?', 1)[0] ?? url, folder));
  if (!file) return undefined;
  return kept(maps, file.content, () => safely(() => parseMap(file.content.text, host.path.dirname(file.path))));
}

function parseMap(json: string, folder: string): SourceMap | undefined {
  // The format allows a first line that stops the map from running as a script.
  const data: SectionedSourceMapInput = JSON.parse(json.startsWith(")]}'") ? json.slice(json.indexOf('\n')) : json);
  return hasSoundMappings(data) ? { trace: FlattenMap(data), folder, sources: new Map() } : undefined;
}

/** The decoder reads any character as a digit and a missing number as 0, and would point at a line that is wrong. */
function hasSoundMappings(map: unknown): boolean {
  const [sections, mappings] = [read(map, 'sections'), read(map, 'mappings')];
  if (Array.isArray(sections)) return sections.every((section) => hasSoundMappings(read(section, 'map')));
  return typeof mappings === 'string' ? !BAD_SEGMENT.test(mappings) : Array.isArray(mappings);
}

function dataOf(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(';base64')) return decoded(data);
  const binary = atob(data);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

function kept<K extends object | string, V>(
  store: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  if (!store.has(key)) store.set(key, make());
  // The key is there by now, so undefined can only be a value that `make` returned.
  return store.get(key) as V;
}
