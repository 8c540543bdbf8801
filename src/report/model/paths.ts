import { safely } from '../../fault/inspect.ts';
import { decoded, folderOf, plainFolder, plainPath, withoutWebpack } from '../../stack/paths.ts';
import { type Shortener, shortener } from '../../stack/shorten.ts';
import { oneOf } from '../choice.ts';
import type { FrameOptions } from '../options.ts';

/** How a report writes paths. An alias wins over the short form, and applies to full paths too. */
export function pathWriter({ paths = 'short', root, aliases }: FrameOptions): Shortener {
  const isShort = oneOf(paths, ['short', 'full'], 'form of paths') === 'short';
  const chosen = folderOf(root);
  const base = isShort ? (chosen ?? safely(() => process.cwd())) : undefined;
  // Making a shortener takes longer than the rest of a report, and most reports have no aliases.
  const aliased = aliases && shortener({ aliases });
  const folder = base && `${plainFolder(base)}/`;

  const file = (given: string): string => {
    const alias = aliased?.file(given) ?? given;
    if (alias !== given) return given.startsWith('file:') ? decoded(alias) : alias;
    const path = plainPath(given);
    const full = given.startsWith('file:///') ? path : given;
    if (!isShort) return full;
    const isInside = folder && folder !== '/' && path.startsWith(folder);
    const relative = isInside ? path.slice(folder.length) : path;
    const store = relative.lastIndexOf('/node_modules/');
    if (store >= 0) return relative.slice(store + 1);
    return isInside ? relative : withoutWebpack(full);
  };
  return { file, text: String };
}
