import { withWords } from './names.ts';
import { REDACTED } from './secrets.ts';

// Each alternative starts at a `:` or `=`, and has one group, for the text that stays. None reads the same text again and again.
const IN_TEXT = /* @__PURE__ */ withWords(
  'gi',
  // The password of a URL. One with a raw `/` is caught too, unless it looks like a port and a path.
  /(:\/\/[^\s/:[]*:)(?!\d+[/?#"])(?:[^\s/]+|[^\s@]{1,128})(?=@)/,
  // A query parameter or a form field.
  /(=)(?<=WORD=)(?!\\")[^\s&;"']+/,
  // A quoted value, as in JSON text, JSON inside that, or what `util.inspect` writes.
  /([:=] ?\\?["'])(?<=WORD\\?["']? ?[:=] ?\\?.)(?:(?<=")(?:[^"\\\n]|\\.)+|(?<=')(?:[^'\\\n]|\\.)+)/,
  // A raw header. After a word it is prose ("Invalid cookie: expired"), unless the value looks like a header's.
  /(:(?<=(?:authorization|cookie|api-key|-token):)(?:(?<![a-z] \w+:) ?| ?(?=basic |bearer |[\w-]{1,64}=))).+/,
);

/** Whether the item after this one, in a flat list of names and values such as `rawHeaders`, is a credential. */
export function isCredentialHeader(name: unknown): boolean {
  return typeof name === 'string' && /^([\w-]{1,30}-)?(authorization|cookie|api-key)$|^x-[\w-]+-token$/i.test(name);
}

/** Text without URL passwords, and without credentials in raw headers, queries or JSON. */
export function scrub(text: string): string {
  // Most texts have nothing that could start a match, and these tests are far quicker than the search.
  if (!text.includes(':') && !text.includes('=')) return text;
  // A stack's frames are most of its length, and hold no header line.
  const frames = text.indexOf('\n    at ');
  const prose = frames < 0 || text.includes(': ', frames) ? text : text.slice(0, frames);
  const suspect =
    text.includes('@') ||
    text.includes('=') ||
    text.includes('"') ||
    text.includes("'") ||
    /(?:on|ie|ey|en):/i.test(prose);
  return suspect ? text.replace(IN_TEXT, `$1$2$3$4${REDACTED}`) : text;
}
