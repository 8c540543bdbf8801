import { read, tagOf } from '../bridge/inspect.ts';
import { REDACTED } from '../fault/secrets.ts';

// A key is a credential's if it ends in one of these: `dbPassword` is, `passwordPolicy` is not.
const WORDS =
  'authorization|cookies?|pass[-_ ]?(?:word|wd|phrase)(?:s|\\d|.?confirm(?:ation)?)?|secret|' +
  'token(?<!(?:page|next).?token)|(?:api|access|private|secret|signing|encryption)[-_. ]?keys?|credentials?|jwt';

const KEY = /* @__PURE__ */ new RegExp(`(?:${WORDS})$|^(?:auth|pass|pwd|secrets)$`, 'i');

// Each alternative has one group, for the text that stays. None can scan the same text more than a bounded number of times.
const IN_TEXT = /* @__PURE__ */ new RegExp(
  // The password of a URL. One with a raw `/` is caught too, unless it looks like a port and a path.
  '(://[^\\s/:[]*:)(?!\\d+[/?#"])(?:[^\\s/]+|[^\\s@]{1,128})(?=@)|' +
    // A query parameter or form field, and a member of JSON text.
    `((?:${WORDS})=)[^\\s&;"']+|((?:${WORDS})": ?")(?:[^"\\\\]|\\\\.)+|` +
    // A raw header. After a word it is prose ("Invalid cookie: expired"), unless the value looks like a header's.
    '((?:authorization|cookie|api-key|-token)(?:(?<![a-z] \\w+): ?|: ?(?=basic |bearer |[\\w-]{1,64}=))).+',
  'gi',
);

export function isCredentialKey(key: unknown): boolean {
  return typeof key === 'string' && KEY.test(key);
}

/** Whether the item after this one, in a flat list of names and values such as `rawHeaders`, is a credential. */
export function isCredentialHeader(name: unknown): boolean {
  return typeof name === 'string' && /^([\w-]{1,30}-)?(authorization|cookie|api-key)$|^x-[\w-]+-token$/i.test(name);
}

/** Text without URL passwords, and without credentials in raw headers, queries or JSON. */
export function scrub(text: string): string {
  return /[@="]|[enyENY]:/.test(text) ? text.replace(IN_TEXT, `$1$2$3$4${REDACTED}`) : text;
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
