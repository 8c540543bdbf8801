// The values of HTTP's own credentials, which have spaces in them.

import { matchAt, type Span } from '../text/spans.ts';
import { endOf, type Rule } from './rule.ts';
import { bareAt, LONG } from './values.ts';
import { isCommonWord, isPlaceholder, looksRandom, looksSecret } from './word-kinds.ts';

const SCHEME = /([A-Za-z][\w-]{1,24}) +(?=\S)/y;
const KNOWN_SCHEME = /^(?:bearer|basic|token|bot|api-?key|key|negotiate|ntlm|jwt|dpop|ssws|splunk|sharedkey\w*)$/i;
const SCHEME_WITH_PARAMETERS =
  /(?:digest|oauth|hawk|signature|token|hmac[\w-]*|aws4[\w-]*) +\w+=(?:\\?"[^"\n]*"|[^\s,"']+)(?:, ?\w+=(?:\\?"[^"\n]*"|[^\s,"']+))*/iy;
const COOKIES =
  /[^\s=;"']{1,80}=(?:"[^"\s]*"|[^\s;"'\\])+(?:; ?(?:expires=[\w ,:-]{1,30}GMT|[^\s=;"']{1,80}=[^\s;"'\\]*|httponly|secure))*/iy;

/** The credential after a scheme, unless it is the next word of a sentence, as in "Bearer token is missing". */
function credentialAt(text: string, index: number): Span | undefined {
  const value = bareAt(text, index);
  if (!value || value.text.length >= LONG) return value?.span;
  if (isPlaceholder(value.text) || isCommonWord(value.text) || /^[a-z_]+=./.test(value.text)) return undefined;
  const endsSentence = !/^ [a-z]/.test(text.slice(value.next, value.next + 2));
  const isWord = /^[A-Za-z][a-z]*$/.test(value.text);
  return looksSecret(value.text) || (value.text.length >= 4 && (endsSentence || !isWord)) ? value.span : undefined;
}

/** The whole value of a cookie header, or of one that starts with a scheme. */
export function headerValueAt(name: string, text: string, start: number): Span | undefined {
  const list = matchAt(/cookies?$/i.test(name) ? COOKIES : SCHEME_WITH_PARAMETERS, text, start);
  if (list) return [start, endOf(list)];
  const scheme = matchAt(SCHEME, text, start);
  if (!scheme) return undefined;
  const isKnown = KNOWN_SCHEME.test(scheme[1] ?? '');
  if (!isKnown && (!/authorization$/i.test(name) || !/^[A-Z]/.test(scheme[0]))) return undefined;
  const span = credentialAt(text, endOf(scheme));
  const isCredential = span && (isKnown || span[1] - span[0] >= LONG || looksRandom(text.slice(...span)));
  return isCredential ? [start, span[1]] : undefined;
}

/** The `user:password` in a Basic credential. */
export function decodedBasic(base64: string): string | undefined {
  try {
    const text = atob(base64);
    return /^[^\p{Cc}:]*:\P{Cc}*$/u.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

export const HEADER_RULES: readonly Rule[] = [
  {
    name: 'a bearer token',
    hides: 'Refused Bearer «9f8e7d6c»',
    leaves: 'Bearer token is missing; send Bearer realm="api"',
    pattern: /\bbearer(?: +|%20|\+)/gi,
    find(match) {
      const span = credentialAt(match.input, endOf(match));
      // In small letters it may be the English word.
      const isWord = span && match[0].startsWith('b') && /^[a-z]{1,15}$/.test(match.input.slice(...span));
      return span && !isWord && { spans: [span] };
    },
  },
  {
    name: 'a Basic credential',
    hides: 'Refused Basic «a2ltOnB3»',
    leaves: 'Basic validation failed',
    pattern: /\bbasic +([a-z\d+/]{8,}={0,2})/gi,
    find: ({ 0: whole, 1: base64 = '', index }) =>
      !!decodedBasic(base64) && { spans: [[index + whole.length - base64.length, index + whole.length]] },
  },
  {
    name: 'a header value that fetch refuses',
    hides: 'Headers.append: "«9f8e7d\n6c5b4a»" is an invalid header value.',
    leaves: 'Headers.append: "text/\nhtml" is an invalid header value.',
    pattern: /(?<=: ")[^"]{1,4096}(?=" is an invalid header value)/g,
    find: (match) => looksRandom(match[0]) && { spans: [[match.index, endOf(match)]] },
  },
];
