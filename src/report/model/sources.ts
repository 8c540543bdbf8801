import { safely } from '../../fault/inspect.ts';
import type { Frame } from '../../stack/frame.ts';
import { folderOf } from '../../stack/paths.ts';
import type { Text } from '../../stack/source/files.ts';
import { findHost } from '../../stack/source/host.ts';
import { localPaths, readScript } from '../../stack/source/locate.ts';
import { excerpt, type ResolvedFrame, type ResolveOptions, resolveFrame } from '../../stack/source/resolve.ts';

const mayHaveMap = /* @__PURE__ */ new WeakMap<Text, boolean>();

/**
 * The files of one report. `resolveFrame` asks the file system about every frame, which takes longer than all the
 * rest of a report, so it is called only for scripts that may have a source map, and once for each place.
 */
export class Sources {
  readonly #options: ResolveOptions & { readonly source: number };
  readonly #scripts = new Map<string, Text | undefined>();
  readonly #mapped = new Map<string, ResolvedFrame>();
  #last: { readonly file: string; readonly script: Text | undefined } | undefined;

  constructor(options: ResolveOptions & { readonly source: number }) {
    this.#options = options;
  }

  /** The frame in the code that its script was built from. */
  mapped(frame: Frame): ResolvedFrame {
    const script = this.#script(frame);
    if (!script) return frame;
    if (!mayHaveMap.has(script)) mayHaveMap.set(script, script.text.includes('sourceMappingURL='));
    if (!mayHaveMap.get(script)) return frame;
    const resolved = this.#mapped.get(frame.raw) ?? resolveFrame(frame, this.#options);
    this.#mapped.set(frame.raw, resolved);
    return resolved;
  }

  /** The lines around a frame that `mapped` returned. */
  around(frame: ResolvedFrame): ResolvedFrame['source'] {
    const script = frame.relativeFile === undefined && this.#script(frame);
    if (!script || frame.line === undefined) return frame.source;
    return excerpt(script, frame.line, this.#options.source);
  }

  #script({ file, kind, isRemote }: Frame): Text | undefined {
    if (file === undefined || kind !== 'app' || isRemote) return undefined;
    // To compare with the frame above is quicker than to hash a long path.
    if (file === this.#last?.file) return this.#last.script;
    if (!this.#scripts.has(file)) {
      const read = (): Text | undefined => {
        const host = findHost();
        return host && readScript(host, localPaths(host, file, folderOf(this.#options.root) ?? ''))?.content;
      };
      this.#scripts.set(file, safely(read));
    }
    this.#last = { file, script: this.#scripts.get(file) };
    return this.#last.script;
  }
}
