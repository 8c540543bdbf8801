import { folderOf, plainFolder } from './paths.ts';

/** Which path prefixes to shorten. Each matches as a path, with either kind of slash, and as a `file:` URL. */
export interface PathOptions {
  /** A folder to cut from the start of paths: its path, or its `file:` URL. */
  readonly root?: string | { readonly href: string } | undefined;
  /** Folders, and what to write in place of each. The longest that matches is used. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
}

export interface Shortener {
  /** Shortens one path. */
  file(file: string): string;
  /** Shortens every path in a text. */
  text(text: string): string;
}

export function shortener({ root, aliases }: PathOptions): Shortener {
  const base = folderOf(root);
  const rules = Object.entries({ ...(base === undefined ? {} : { [base]: '' }), ...aliases })
    .map(([folder, alias]) => ({ folder: plainFolder(folder), alias }))
    .filter(({ folder }) => folder !== '')
    .sort((a, b) => b.folder.length - a.folder.length);
  if (rules.length === 0) return { file: (file) => file, text: (text) => text };

  // A folder ends at a slash or a closing quote, never at a space: `/app (copy)` is not in `/app`.
  const prefix = `(?:${rules.map(({ folder }) => `(${spellings(folder)})`).join('|')})([\\\\/]+|(?=['"\`]|$))`;
  const atStart = new RegExp(`^${prefix}`);
  const anywhere = new RegExp(`(?<=^|[\\s'"\`(\\[<=@,:])${prefix}`, 'gm');
  const replace = (_: string, ...groups: (string | undefined)[]): string => {
    const alias = rules[groups.findIndex((group) => group !== undefined)]?.alias;
    const slash = groups[rules.length] ?? '';
    if (!alias) return slash ? '' : '.';
    return alias.endsWith('/') || alias.endsWith('\\') ? alias : alias + slash;
  };
  return { file: (file) => file.replace(atStart, replace), text: (text) => text.replace(anywhere, replace) };
}

/** A pattern for every way in which engines write this folder. */
function spellings(folder: string): string {
  const hasDrive = /^[A-Z]:/.test(folder);
  const body = Array.from(folder, (char, index) => {
    if (char === '/') return '[\\\\/]';
    if (hasDrive && index === 0) return `[${char}${char.toLowerCase()}]`;
    if (/\w/.test(char)) return char;
    const bytes = Array.from(new TextEncoder().encode(char), (byte) => `%${byte.toString(16).toUpperCase()}`);
    return `(?:${bytes.join('')}|${char.replace(/[$()*+.?[\]^{|}]/, '\\$&')})`;
  });
  return `(?:file://${hasDrive ? '/' : ''})?${body.join('')}`;
}
