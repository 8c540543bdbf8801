/** One spelling for a path and its `file:` URL, with forward slashes, for comparing the two. */
export function plainPath(file: string): string {
  const path = file.startsWith('file://') ? decoded(file.slice(7)) : file;
  const slashed = path.includes('\\') ? path.replaceAll('\\', '/') : path;
  const drive = /^\/?([a-z]):\//i.exec(slashed);
  return drive ? `${drive[1]?.toUpperCase()}:/${slashed.slice(drive[0].length)}` : slashed;
}

/** Percent-decodes text. Deno writes URLs already decoded, so bad encoding is left as it is. */
export function decoded(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** The path that the option `root` stands for. */
export function folderOf(root: string | { readonly href: string } | undefined): string | undefined {
  if (root === undefined || (typeof root === 'string' && !root.startsWith('file:///'))) return root;
  const href: unknown = typeof root === 'string' ? root : root?.href;
  if (typeof href !== 'string') throw new TypeError(`root is ${String(root)}. Give a folder's path or its file: URL.`);
  return plainPath(href);
}

/** `plainPath` without a leading `./` or a trailing slash. */
export function plainFolder(folder: string): string {
  const path = plainPath(folder);
  return path.slice(path.startsWith('./') ? 2 : 0, path.endsWith('/') ? -1 : undefined);
}

/**
 * What follows `folder` in `file`, or undefined if the file is neither that folder nor in it.
 * An absolute folder matches at the start; a relative one matches whole names at any depth, the last time it occurs.
 */
export function pathAfter(file: string, folder: string): string | undefined {
  const path = `/${plainPath(file)}/`;
  const plain = plainFolder(folder);
  const inner = `/${plain}/`;
  const index = path.lastIndexOf(inner, plain.startsWith('/') ? 0 : undefined);
  return index < 0 ? undefined : path.slice(index + inner.length, -1);
}

/** The path in the project for one of webpack's URLs, and any other file as it is. */
export function withoutWebpack(file: string): string {
  return file.replace(/^webpack:\/\/[^/]*\/(?:\.\/)?/, '');
}
