// Users' text in Markdown, where it must stay text.
import { parseMarkdown } from '../../report/markdown/parse.ts';
import { safeLine, safeText } from '../../report/text/safe.ts';

/** Plain text for the middle of a line. An underscore inside a word means nothing, and is left readable. */
export function plain(text: string): string {
  return safeLine(text).replace(/[\\`*[\]<>&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

export function codeSpan(text: string): string {
  const safe = safeLine(text);
  const longest = (safe.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  // A renderer takes one space off each end.
  const pad = !safe || (safe.trim() && /^[` ]|[` ]$/.test(safe)) ? ' ' : '';
  return fence + pad + safe + pad + fence;
}

export function link(url: string): string {
  return /^https?:\/\/[!-;=?-{}~]+$/.test(url) ? `<${url}>` : plain(url);
}

/** Where a `<` is code, or belongs to a link, or is escaped already. */
const KEEPS_BRACKETS = /^(?:InlineCode|FencedCode|CodeBlock|Autolink|URL|Escape)$/;

/** A hint or an explanation, which is Markdown without HTML: in a report, `<file>` is text. */
export function withoutHtml(markdown: string): string {
  const document = parseMarkdown(markdown);
  if (!document) return markdown.split('\n').map(plain).join('\n');
  const escaped = (from: number, to?: number): string => markdown.slice(from, to).replaceAll('<', '\\<');
  let written = '';
  let at = 0;
  document.root.cursor().iterate(({ name, from, to }) => {
    if (!KEEPS_BRACKETS.test(name)) return true;
    written += escaped(at, from) + markdown.slice(from, to);
    at = to;
    return false;
  });
  return written + escaped(at);
}

/** Text that is Markdown already. In a quote, a code fence that it leaves open cannot swallow what follows. */
export function quote(markdown: string): string {
  const lines = withoutHtml(safeText(markdown, 4).trim()).split('\n');
  return lines.map((line) => (line ? `> ${line}` : '>')).join('\n');
}

export function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

/** Gives the anchor that GitHub makes for each heading of a page, in order. */
export function anchors(): (heading: string) => string {
  const counts = new Map<string, number>();
  return (heading) => {
    const slug = safeLine(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count ? `${slug}-${count}` : slug;
  };
}
