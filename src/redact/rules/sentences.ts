// A credential after its name, with no sign between them.

import { certaintyOf, isPasswordName } from '../keys/credential-names.ts';
import { matchAt, type Span } from '../text/spans.ts';
import { endOf, type Find, lastGroup, type Rule } from './rule.ts';
import { LONG, quotedAt, type Value, valueAt } from './values.ts';
import { isCommonWord, isComplaint, isPlaceholder, isTechnical, looksRandom, looksSecret } from './word-kinds.ts';

// "API key provided: …", "the password for kim is …"
const FILLER =
  /(?:for (?:user )?\S{1,40}(?: is| was|:) |(?:(?:is|was|of|provided|given|used|supplied|value|set|to):? ){1,3})?\(?/y;

const UP_TO_RECEIVED = /[^\n"'`.;]{0,60}?\b(?:value(?: was)?|(?<=\()was|got|received|to (?:equal|be)):? (?=["'`])/y;
const UP_TO_TOKEN = /(?:[A-Za-z]{1,16}[:,]? ){1,4}["'`(]?([\w+/=~-]{20,4096})/y;
const ID_WORD =
  /id\b|\b(?:request|trace|hash|sha|commit|digest|fingerprint|version|named?|user|account|client|order|for|of|in|by)\b/i;
const ID_SHAPE = /^[a-z]{2,8}_|^[\da-f]{8}-[\da-f]{4}-|^\w+\/\w+\//;
const CLAUSE_END = /$|[.,;)\n]| (?:for|on|at|and|but|was|is|from|failed)\b/y;

/** `isStated` is whether the words before a value say that it is one, as "with password" and "password is" do. */
function isCredential(name: string, { text, isQuoted }: Value, isStated: boolean): boolean {
  if (text.length >= LONG) return true;
  if (isPlaceholder(text) || isComplaint(text)) return false;
  // Secrets, keys and cookies have names of their own, and tokens have ids: only a random one is the thing itself.
  const isSurelyValue =
    isQuoted && (isStated || /^(?:api|master|secret|license|licence) key$/i.test(name)) && !/\s/.test(text);
  if (isSurelyValue) return !isCommonWord(text) && !/^[A-Z_]+$/.test(text);
  if (!isPasswordName(name) || /^pass$/i.test(name)) return looksRandom(text) && !/\s/.test(text);
  if (isQuoted) return !isCommonWord(text) && !/^\s/.test(text);
  return looksSecret(text) || (isStated && text.length >= 6 && !isCommonWord(text) && !isTechnical(text));
}

/** A value that comes a few words after its name: one that a check says it got, or a token that nothing calls an id. */
function laterValue(name: string, text: string, index: number): Span | undefined {
  const received = matchAt(UP_TO_RECEIVED, text, index);
  const quoted = received && quotedAt(text, endOf(received));
  if (quoted && isCredential(name, quoted, true)) return quoted.span;
  const { 0: words = '', 1: token = '' } = matchAt(UP_TO_TOKEN, text, index) ?? [];
  const isToken = looksRandom(token) && !ID_WORD.test(words.slice(0, -token.length)) && !ID_SHAPE.test(token);
  return isToken ? [index + words.length - token.length, index + words.length] : undefined;
}

export const SENTENCE_RULES: readonly Rule[] = [
  {
    name: 'a name and a value in a sentence',
    hides: 'Login with password «pw7x!q» failed, as did the API key «9f8e7d6c»',
    leaves: 'The password was too short, and secret "db-login" was not found',
    pattern:
      /(?<![\w.-])((?:api|access|secret|private|licen[cs]e|master|signing|encryption) key|(?:recovery|backup|verification|reset) code|[\w.-]{2,60})(:?) +/gi,
    find(match): Find | false | undefined {
      const { 1: name = '', input, index } = match;
      const certainty = / code$/i.test(name) ? 'likely' : certaintyOf(name);
      if (!certainty || /unexpected $/i.test(input.slice(Math.max(0, index - 11), index))) return undefined;
      const filler = matchAt(FILLER, input, endOf(match))?.[0] ?? '';
      // After a colon, the very next value is the other rule's. An authorization is also a payment's, which has an id.
      const mayBeNext = !match[2] && !/^authorization$/i.test(name);
      const value = mayBeNext ? valueAt(input, endOf(match) + filler.length) : undefined;
      const isIntroduced =
        /^(?:is|was) (?:set to )?$/.test(filler) ||
        (isPasswordName(name) && /(?:with|using|and) $/.test(input.slice(Math.max(0, index - 6), index)));
      const isDirective = /^(?:requirepass|rootpw|bindpw)$/.test(name);
      const isStated = isDirective || (isIntroduced && !!value && !!matchAt(CLAUSE_END, input, value.next));
      const span = value && isCredential(name, value, isStated) ? value.span : laterValue(name, input, endOf(match));
      return span && { spans: [span], certainty };
    },
  },
  {
    name: 'a password in SQL or PowerShell',
    hides: "CREATE USER kim IDENTIFIED BY '«swordfish»'",
    leaves: 'The user is identified by e-mail address',
    pattern:
      /\b(?:identified (?:with \S{1,40} )?(?:by|as) (?:password )?|password ?\((?=')|crypt\((?=')|pragma (?:re)?key ?= ?|convertto-securestring (?:-string )?)/gi,
    find(match): Find | false | undefined {
      const isSql = match[0].startsWith('IDENTIFIED');
      const value = (isSql ? valueAt : quotedAt)(match.input, endOf(match));
      return value && !isPlaceholder(value.text.slice(0, LONG)) && { spans: [value.span] };
    },
  },
  {
    name: 'a login in .netrc or FTP',
    hides: 'machine a.example login kim password «swordfish»',
    leaves: 'The login and password fields are required',
    pattern: /\b(?:machine \S{1,200}\s{1,20}login \S{1,200}\s{1,20}password|USER \S[\s\S]{1,200}?\bPASS) (\S+)/g,
    find: (match) => !isPlaceholder(match[1]?.slice(0, LONG) ?? '') && lastGroup(match),
  },
  {
    name: 'a user and a password as one word',
    hides: 'Unknown credentials kim:«swordfish» for the realm',
    leaves: 'Send credentials user:password in base64',
    pattern: /\b(?:credentials?|creds|basic auth|login):? ["']?[\w.@-]{1,64}:([^\s"':/]{4,200})(?![^\s"'])/gi,
    find: (match) => !isCommonWord(match[1] ?? '') && !isTechnical(match[1] ?? '') && lastGroup(match),
  },
  {
    name: 'a login that Redis does not know',
    hides: "ERR unknown command 'AUTH', with args beginning with: «'kim' 'swordfish'»",
    leaves: "ERR unknown command 'GETT', with args beginning with: 'auth'",
    pattern: /unknown command [`'](?:auth|hello)[`'], with args beginning with: ([`'][^\n]{0,1000}[`'])/gi,
  },
  {
    name: 'the arguments of AUTH or LOGIN',
    hides: 'Sent AUTH default «pw7x!q»',
    leaves: 'ERR AUTH called without any password configured',
    pattern:
      /\b(?:AUTH (?:PLAIN |LOGIN |XOAUTH2 |[a-z]{1,30} (?=\S))?|[A-Za-z]\d{1,4} LOGIN \S{1,100} )([^\s"',]{4,200})/g,
    find(match): Find | false {
      const text = match[1] ?? '';
      const isLast = !/^ [a-z]/.test(match.input.slice(endOf(match), endOf(match) + 2));
      const isWord = /^[a-z]{6,}:?$/.test(text) && !isCommonWord(text) && isLast && !/^AUTH [a-z]{1,5} /.test(match[0]);
      return (looksSecret(text) || isWord) && !/^(?:CRAM-MD5|XOAUTH2)$/.test(text) && lastGroup(match);
    },
  },
];
