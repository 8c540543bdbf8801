// A value that was found in one place is taken out of every text that quotes it.
import { safely } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { decodedBasic } from '../rules/headers.ts';
import { isCommonWord, isComplaint, isPlaceholder, looksRandom, looksSecret } from '../rules/word-kinds.ts';
import { decodingsOf, undoneWhole } from '../text/decodings.ts';
import type { Piece } from '../text/pieces.ts';
import { isInMarker, type Span } from '../text/spans.ts';
import { Dictionary } from './dictionary.ts';
import { partsOf } from './values-inside.ts';

/**
 * How a value came to be known: from a `secret` key, or by one of the application's `own` rules. Or by a guess: `found`
 * by a name or a shape, `among` the members of an object with such a name, or `refused` by a validator under one.
 */
export type Source = 'declared' | 'own' | 'found' | 'among' | 'refused';

export function isGuess(source: Source): boolean {
  return source !== 'declared' && source !== 'own';
}

export interface Secret {
  readonly text: string;
  readonly source: Source;
  /** What could be a word or a number of any sentence is not taken out of a longer one. These would make it longer. */
  readonly joins: RegExp | undefined;
}

/** Only getters that make values up as they go should get this far. Past it, any text may quote an unread one. */
export const MOST_PARTS = 2_000_000;
/** A quotation may have cut a secret short. This much of a random one gives it away, and this much of any other. */
const TELLING = { random: 24, other: 200 };

/** Shorter values would match all over. A refused one is still taken out where it is quoted or said to be received. */
const SHORTEST: Readonly<Record<Source, number>> = { declared: 3, own: 4, found: 4, among: 4, refused: 4 };

/** For what could be a word or a number of any sentence: the characters that would make it part of a longer one. */
export function joinsOf(text: string): RegExp | undefined {
  if (/^\d{1,8}$/.test(text)) return /\d/;
  return text.length >= 4 && !/^(?:\p{Lu}?\p{Ll}{1,12}|\p{Lu}{1,12})$/u.test(text) ? undefined : /\p{L}/u;
}

/** A value as a validator or a driver has quoted or trimmed it. */
export function quotedFormsOf(text: string): string[] {
  if (!/^[\s"]|\s$|[%+\\&]|''|""/.test(text)) return [];
  return [
    text.trim(),
    // As it looks in a text whose escapes are all undone. A sign at its start could be the quote before a value.
    /[%+\\&]|''|""/.test(text) ? (undoneWhole(text)?.text.match(/\w.{5,}/s)?.[0] ?? '') : '',
    /^"[\s\S]*"$/.test(text) ? text.slice(1, -1) : '',
  ];
}

/** The credentials inside a header's value, or a setting's. */
function credentialsWithin(text: string): string[] {
  if (!/[ =*&!]/.test(text)) return [];
  const [, scheme, token] = /^([A-Za-z]{3,20}) (\S{8,})$/.exec(text) ?? [];
  const login = token && /^basic$/i.test(scheme ?? '') && decodedBasic(token);
  const cookies = text.includes('=') ? text.split(/; ?/).map((pair) => /^[\w.-]+=([^=].*)/.exec(pair)?.[1] ?? '') : [];
  return [
    // YAML takes such a value for an alias, an anchor or a tag, and names it without the sign.
    /^[*&!]/.test(text) && looksSecret(text.slice(1, 200)) ? text.slice(1) : '',
    token && looksSecret(token) ? token : '',
    login ? login.slice(login.indexOf(':') + 1) : '',
    ...cookies.filter(looksRandom),
  ];
}

export function isQuotedAt(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - 10), start);
  const after = text.charAt(end);
  return (
    (/["'`]/.test(after) && before.endsWith(after)) || (/(?:received|was|got):? $/.test(before) && !/\w/.test(after))
  );
}

/** Under a credential's name there may be a word about it, which other texts are free to repeat. */
function isRemark(text: string, source: Source): boolean {
  if (source === 'declared') return false;
  const start = text.slice(0, 200);
  return isPlaceholder(start) || isComplaint(start) || (source !== 'refused' && isCommonWord(start));
}

function isMentionAt(text: string, start: number, end: number, secret: Secret): boolean {
  const { text: value, source, joins } = secret;
  if (isInMarker(text, start, end) || isRemark(value, source)) return false;
  if (source === 'refused' && (value.length < SHORTEST.refused || isCommonWord(value.slice(0, 200))))
    return isQuotedAt(text, start, end);
  if (!joins) return true;
  // The password `postgres` is no reason to hide the scheme of a URL.
  return !joins.test(text.charAt(start - 1)) && !joins.test(text.charAt(end)) && !text.startsWith('://', end);
}

function givesAway(secret: string, length: number): boolean {
  if (length === secret.length || length >= TELLING.other) return true;
  return length >= TELLING.random && looksRandom(secret.slice(0, TELLING.random));
}

/** The secrets from one source. Each has its own room, so that none crowds another out. */
interface Store {
  readonly texts: Dictionary;
  readonly met: Set<object>;
  room: number;
}

/** The secrets of one value. There may be any number of them. */
export class KnownSecrets {
  readonly #stores = new Map<Source, Store>();

  get isEmpty(): boolean {
    return this.#stores.size === 0;
  }

  /** Notes that a part of the value could not be read, and so may hold any secret. */
  giveUp(): void {
    this.#storeOf('declared').room = -1;
  }

  /** Learns the texts and the numbers in a value. */
  add(value: unknown, source: Source): void {
    const store = this.#storeOf(source);
    const { texts, met } = store;
    const addOne = (text: string): void => {
      if (!text.trim() || text.includes(REDACTED) || (text.length < SHORTEST[source] && source !== 'refused')) return;
      texts.add(text);
      if (text.length >= 8 && !/[^ -~]/.test(text)) texts.add(btoa(text).replace(/==?$/, ''));
    };
    safely(() => {
      for (const part of partsOf(value, source, met)) {
        if (--store.room < 0) return;
        if (!part || texts.has(part)) continue;
        addOne(part);
        quotedFormsOf(part).forEach(addOne);
        credentialsWithin(part).forEach(addOne);
      }
    });
  }

  /** Whether this very text is a secret from a source that `applies` accepts. */
  has(text: string, applies: (source: Source) => boolean = () => true): boolean {
    return [...this.#stores].some(([source, { texts, room }]) => applies(source) && (room < 0 || texts.has(text)));
  }

  /** Where the secrets that `applies` accepts are quoted. A text that cannot be searched to the end is hidden whole. */
  spansIn(pieces: readonly Piece[], applies: (secret: Secret) => boolean = () => true): Span[] {
    const spans: Span[] = [];
    for (const { text: whole, start, isFrames } of this.isEmpty ? [] : pieces) {
      const decodings = decodingsOf(whole);
      for (const [source, { texts, room }] of this.#stores) {
        if (!decodings || (room < 0 && applies({ text: whole, source, joins: undefined }))) {
          if (whole) spans.push([start, start + whole.length]);
          break;
        }
        for (const { text, origin } of room < 0 ? [] : decodings) {
          texts.search(text, (word, at, length) => {
            // A folder may have the name that someone chose as a password.
            if (!givesAway(word, length) || (isFrames && (word.length < 8 || !looksSecret(word)))) return false;
            const secret = { text: word, source, joins: joinsOf(word) };
            const isMention = isMentionAt(text, at, at + length, secret) && applies(secret);
            if (isMention) spans.push([start + origin(at), start + origin(at + length)]);
            return isMention;
          });
        }
      }
    }
    return spans;
  }

  #storeOf(source: Source): Store {
    const store = this.#stores.get(source) ?? { texts: new Dictionary(), met: new Set(), room: MOST_PARTS };
    this.#stores.set(source, store);
    return store;
  }
}
