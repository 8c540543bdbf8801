// A value that was found in one place is taken out of every text that quotes it.
import { type Decoded, decodingsOf } from './decodings.ts';
import type { Piece } from './frames.ts';
import { isCommonWord, isComplaint, isPlaceholder, looksRandom, looksSecret } from './looks.ts';
import { decodedBasic } from './rules/headers.ts';
import { isInMarker, REDACTED, type Span } from './spans.ts';

/** How a value came to be known: from a `secret` key, by a name or a shape, or by its position in a foreign error. */
export type Source = 'declared' | 'found' | 'refused' | 'bound';

export interface Secret {
  readonly text: string;
  /** What is looked for. A long random secret is known by its start, since a quotation may have cut it short. */
  readonly start: string;
  readonly source: Source;
  /** What could be a word or a number of any sentence is not taken out of a longer one. These would make it longer. */
  readonly joins: RegExp | undefined;
}

// Every text is searched for each, so their number is bounded.
const MOST_CREDENTIALS = 300;
const MOST_BOUND = 100;
const TELLING = 24;

/** Shorter values would match all over. A refused one is still taken out where it is quoted or said to be received. */
const SHORTEST: Readonly<Record<Source, number>> = { declared: 3, found: 4, refused: 4, bound: 4 };

function joinsOf(text: string, source: Source): RegExp | undefined {
  if (/^\d{1,8}$/.test(text)) return /\d/;
  if (text.length >= 4 && !/^(?:\p{Lu}?\p{Ll}{1,12}|\p{Lu}{1,12})$/u.test(text)) return undefined;
  // The name of a constraint is made of words that may also be values.
  return source === 'bound' ? /[\p{L}_]/u : /\p{L}/u;
}

/** The credentials inside a header's value, or a value as a validator has quoted or trimmed it. */
function formsOf(text: string): string[] {
  const [, scheme, token] = /^([A-Za-z]{3,20}) (\S{8,})$/.exec(text) ?? [];
  const login = token && /^basic$/i.test(scheme ?? '') && decodedBasic(token);
  const cookies =
    text.length < 8192 ? text.split(/; ?/, 50).map((pair) => /^[\w.-]+=([^=].*)/.exec(pair)?.[1] ?? '') : [];
  return [
    text.trim(),
    /^"[\s\S]*"$/.test(text) ? text.slice(1, -1) : '',
    // YAML takes such a value for an alias, an anchor or a tag, and names it without the sign.
    /^[*&!]/.test(text) && looksSecret(text.slice(1, 200)) ? text.slice(1) : '',
    token && looksSecret(token) ? token : '',
    login ? login.slice(login.indexOf(':') + 1) : '',
    ...cookies.filter(looksRandom),
  ].filter((part) => part && part !== text);
}

function isQuotedAt(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 10), start);
  const after = text.charAt(end);
  return (
    (/["'`]/.test(after) && before.endsWith(after)) || (/(?:received|was|got):? $/.test(before) && !/\w/.test(after))
  );
}

function isMentionAt(text: string, start: number, end: number, { text: value, source, joins }: Secret): boolean {
  if (isInMarker(text, start, end)) return false;
  if (source === 'refused' && (value.length < SHORTEST.refused || isCommonWord(value)))
    return isQuotedAt(text, start, end);
  if (!joins) return true;
  // The password `postgres` is no reason to hide the scheme of a URL.
  return !joins.test(text.charAt(start - 1)) && !joins.test(text.charAt(end)) && !text.startsWith('://', end);
}

/** The secrets of one value. */
export class Known {
  readonly #secrets = new Map<string, Secret>();
  readonly #room = { credentials: MOST_CREDENTIALS, bound: MOST_BOUND };

  get isEmpty(): boolean {
    return this.#secrets.size === 0;
  }

  /** Whether some credential was passed over for want of room. */
  get isFull(): boolean {
    return this.#room.credentials <= 0;
  }

  add(text: string, source: Source): void {
    if (this.#secrets.get(text)?.source === source || this.#room[source === 'bound' ? 'bound' : 'credentials'] <= 0)
      return;
    for (const each of [text, ...formsOf(text)]) this.#addOne(each, source);
  }

  /** The secret that is just this text. */
  get(text: string): Secret | undefined {
    return this.#secrets.get(text);
  }

  /** Where the secrets that `applies` accepts are quoted. */
  spansIn(pieces: readonly Piece[], applies: (secret: Secret) => boolean): Span[] {
    const spans: Span[] = [];
    const secrets = [...this.#secrets.values()].filter(applies);
    for (const { text, start, isFrames } of secrets.length > 0 ? pieces : []) {
      // A folder may have the name that someone chose as a password.
      const sought = isFrames ? secrets.filter(({ text }) => text.length >= 8 && looksSecret(text)) : secrets;
      for (const decoded of sought.length > 0 ? decodingsOf(text) : []) {
        for (const secret of sought) mentions(decoded, secret, (from, to) => spans.push([start + from, start + to]));
      }
    }
    return spans;
  }

  #addOne(text: string, source: Source): void {
    const old = this.#secrets.get(text);
    if (old && (source === 'bound' || old.source === 'declared')) return;
    if (!text.trim() || text.includes(REDACTED) || (text.length < SHORTEST[source] && source !== 'refused')) return;
    const start = text.slice(0, 200);
    const isRemark = isPlaceholder(start) || isComplaint(start) || (source !== 'refused' && isCommonWord(start));
    if (source !== 'declared' && isRemark) return;

    if (!old) this.#room[source === 'bound' ? 'bound' : 'credentials']--;
    const joins = joinsOf(text, source);
    this.#secrets.set(text, {
      text,
      start: looksRandom(text.slice(0, TELLING)) ? text.slice(0, TELLING) : text,
      source,
      joins,
    });
    if (source === 'bound' || !/^[ -~]{8,512}$/.test(text)) return;
    const base64 = btoa(text).replace(/=+$/, '');
    this.#secrets.set(base64, { text: base64, start: base64, source, joins: undefined });
  }
}

function mentions({ text, origin }: Decoded, secret: Secret, take: (start: number, end: number) => void): void {
  for (let at = text.indexOf(secret.start); at >= 0; ) {
    let { length } = secret.start;
    while (length < secret.text.length && text[at + length] === secret.text[length]) length++;
    const isMention = isMentionAt(text, at, at + length, secret);
    if (isMention) take(origin(at), origin(at + length));
    at = text.indexOf(secret.start, at + (isMention ? length : 1));
  }
}
