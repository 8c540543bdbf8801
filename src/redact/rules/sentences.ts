// A credential after its name, with no sign between them.
import { isCommonWord, isComplaint, isPlaceholder, looksRandom, looksSecret } from '../looks.ts';
import { certaintyOf, isPasswordName } from '../names.ts';
import { matchAt } from '../spans.ts';
import { endOf, type Find, lastGroup, type Rule } from './rule.ts';
import { LONG, quotedAt, type Value, valueAt } from './values.ts';

// "API key provided: …", "the password for kim is …"
const FILLER =
  /(?:for (?:user )?\S{1,40}(?: is| was|:) |(?:(?:is|was|of|provided|given|used|supplied|value|set|to):? ){1,2})?\(?/y;

function isCredential(name: string, { text, isQuoted }: Value): boolean {
  if (text.length >= LONG) return true;
  if (isPlaceholder(text) || isComplaint(text)) return false;
  // Secrets, keys and cookies have names of their own, and tokens have ids: only a random one is the thing itself.
  if (!isPasswordName(name) || /^pass$/i.test(name)) return looksRandom(text) && !/\s/.test(text);
  return isQuoted ? !isCommonWord(text) && !/^\s/.test(text) : looksSecret(text);
}

export const SENTENCE_RULES: readonly Rule[] = [
  {
    name: 'a name and a value in a sentence',
    hides: 'Login with password «pw7x!q» failed, as did the API key «9f8e7d6c»',
    leaves: 'The password was too short, and secret "db-login" was not found',
    pattern: /(?<![\w.-])((?:api|access|secret|private|licen[cs]e|master|signing|encryption) key|[\w.-]{2,60}) +/gi,
    find(match): Find | false | undefined {
      const { 1: name = '', input, index } = match;
      const certainty = certaintyOf(name);
      if (!certainty || /unexpected $/i.test(input.slice(Math.max(0, index - 11), index))) return undefined;
      const value = valueAt(input, endOf(match) + (matchAt(FILLER, input, endOf(match))?.[0].length ?? 0));
      // The id of a payment's authorization.
      const isOther = /^authorization$/i.test(name) && (value?.text.length ?? 0) < LONG;
      return value && !isOther && isCredential(name, value) && { spans: [value.span], certainty };
    },
  },
  {
    name: "a user's password in SQL",
    hides: "CREATE USER kim IDENTIFIED BY '«swordfish»'",
    leaves: 'The user is identified by e-mail address',
    pattern: /\b(?:identified (?:with \S{1,40} )?(?:by|as) (?:password )?|password ?\((?=')|crypt\((?='))/gi,
    find(match): Find | false | undefined {
      const isSql = match[0].startsWith('IDENTIFIED');
      const value = (isSql ? valueAt : quotedAt)(match.input, endOf(match));
      return value && !isPlaceholder(value.text.slice(0, LONG)) && { spans: [value.span] };
    },
  },
  {
    name: 'a line of .netrc',
    hides: 'machine a.example login kim password «swordfish»',
    leaves: 'The login and password fields are required',
    pattern: /\bmachine \S{1,200}\s{1,20}login \S{1,200}\s{1,20}password (\S+)/g,
    find: (match) => !isPlaceholder(match[1]?.slice(0, LONG) ?? '') && lastGroup(match),
  },
  {
    name: "the arguments of Redis's AUTH",
    hides: 'Sent AUTH default «pw7x!q»',
    leaves: 'ERR AUTH called without any password configured',
    pattern: /\bAUTH (?:PLAIN |LOGIN |XOAUTH2 |[a-z]{1,30} )?([^\s"',]+)/g,
    find: (match) => looksSecret(match[1] ?? '') && !/^(?:CRAM-MD5|XOAUTH2)$/.test(match[1] ?? '') && lastGroup(match),
  },
];
