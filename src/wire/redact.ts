import { read, tagOf } from '../bridge/inspect.ts';
import { REDACTED } from '../fault/secrets.ts';

/**
 * One pattern from alternatives, in which `WORD` stands for the end of a credential's name: `dbPassword` is such a name,
 * and `passwordPolicy` is not.
 */
function withWords(flags: string, ...alternatives: RegExp[]): RegExp {
  const { source: words } =
    /(?:authorization|cookies?|pass[-_ ]?(?:word|wd|phrase)(?:s|\d|.?confirm(?:ation)?)?|secret|(?<!(?:page|next).?)token|(?:api|access|private|secret|signing|encryption)[-_. ]?keys?|credentials?|jwt)/;
  return RegExp(alternatives.map(({ source }) => source.replace('WORD', words)).join('|'), flags);
}

// These look back from the end of a key, or from a `:` or `=`, which is many times faster than seeking the words.
const KEY = /* @__PURE__ */ withWords('iy', /(?<=WORD|^(?:auth|pass|pwd|secrets))/);

// Each alternative has one group, for the text that stays, and none reads the same text again and again.
const IN_TEXT = /* @__PURE__ */ withWords(
  'gi',
  // The password of a URL. One with a raw `/` is caught too, unless it looks like a port and a path.
  /(:\/\/[^\s/:[]*:)(?!\d+[/?#"])(?:[^\s/]+|[^\s@]{1,128})(?=@)/,
  // A query parameter or a form field.
  /(=)(?<=WORD=)[^\s&;"']+/,
  // A member of JSON text.
  /(: ?")(?<=WORD": ?")(?:[^"\\]|\\.)+/,
  // A raw header. After a word it is prose ("Invalid cookie: expired"), unless the value looks like a header's.
  /(:(?<=(?:authorization|cookie|api-key|-token):)(?:(?<![a-z] \w+:) ?| ?(?=basic |bearer |[\w-]{1,64}=))).+/,
);

export function isCredentialKey(key: unknown): boolean {
  if (typeof key !== 'string') return false;
  KEY.lastIndex = key.length;
  return KEY.test(key);
}

/** Whether the item after this one, in a flat list of names and values such as `rawHeaders`, is a credential. */
export function isCredentialHeader(name: unknown): boolean {
  return typeof name === 'string' && /^([\w-]{1,30}-)?(authorization|cookie|api-key)$|^x-[\w-]+-token$/i.test(name);
}

/** Text without URL passwords, and without credentials in raw headers, queries or JSON. */
export function scrub(text: string): string {
  // Most texts have nothing that could start a match, and these tests are far quicker than the search.
  // A stack's frames are most of its length, and hold no header line.
  const frames = text.indexOf('\n    at ');
  const prose = frames < 0 || text.includes(': ', frames) ? text : text.slice(0, frames);
  const suspect = text.includes('@') || text.includes('=') || text.includes('"') || /(?:on|ie|ey|en):/i.test(prose);
  return suspect ? text.replace(IN_TEXT, `$1$2$3$4${REDACTED}`) : text;
}

/** One line in place of a socket, stream, request or response, whose insides are vast and full of credentials. */
export function summaryOf(value: object): string | undefined {
  const tag = tagOf(value);
  const live =
    typeof (read(value, 'emit') ?? read(value, 'pipe') ?? read(read(value, 'raw'), 'pipe')) === 'function' ||
    /Request$|Response$|Stream$|Socket$|^Promise$|^Weak|^Blob$|^File$|^FormData$/.test(tag);
  if (!live) return undefined;
  const details = ['method', 'status', 'statusCode', 'url', 'path'].map((key) => read(value, key));
  const said = details.filter((detail) => detail && /string|number/.test(typeof detail));
  return [`[${read(read(value, 'constructor'), 'name') ?? tag}]`, ...said].join(' ');
}
