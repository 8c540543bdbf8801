// Formats in which a name and its value are apart.

import { certaintyOf } from '../keys/credential-names.ts';
import { endOf, type Find, lastGroup, type Rule } from './rule.ts';
import { LONG, quotedAt, type Value, valueAt } from './values.ts';
import { isComplaint, isPlaceholder, looksSecret } from './word-kinds.ts';

function isValue(text: string): boolean {
  return text.length >= LONG || !(isPlaceholder(text) || isComplaint(text));
}

/** For a pattern whose first group is the name and whose last is the value. */
function namedGroup(match: RegExpExecArray): Find | false | undefined {
  const certainty = certaintyOf(match[1]);
  return certainty && isValue(match.at(-1)?.trim() ?? '') && { ...lastGroup(match), certainty };
}

/** For a pattern whose first group is the name, and which ends where the value starts. */
function namedValue(match: RegExpExecArray, read: typeof valueAt, hides: (value: Value) => boolean): Find | undefined {
  const certainty = certaintyOf(match[1]);
  const value = certainty && read(match.input, endOf(match));
  return value && (value.text.length >= LONG || hides(value)) ? { spans: [value.span], certainty } : undefined;
}

export const MARKUP_RULES: readonly Rule[] = [
  {
    name: 'an XML element',
    hides: '<wsse:Password Type="text">«swordfish»</wsse:Password>',
    leaves: 'Usage: login <user> <password> [options]',
    pattern: /<(?:\w{1,20}:)?([\w.-]{1,60})(?: [^<>]{0,300})?>(?:<!\[CDATA\[)?([^<]+?)(?=(?:\]\]>)?<\\?\/)/g,
    find: namedGroup,
  },
  {
    name: 'a name and a value as two fields',
    hides: '- name: DB_PASSWORD\n  value: «swordfish»',
    leaves: '<add key="Timeout" value="30"/>',
    pattern:
      /(?:name|key)\\?["']? ?[:=] ?\\?["']?([\w.:-]{1,60})\\?["']?(?:[\s,]{1,40}\\?["']?\w{0,12}value\\?["']? ?[:=] ?|>(?=[^<\s]))/gi,
    find: (match) => namedValue(match, valueAt, ({ text }) => isValue(text)),
  },
  {
    name: 'a part of a form',
    hides: 'Content-Disposition: form-data; name="password"\r\n\r\n«swordfish»\r\n--x',
    leaves: 'Content-Disposition: form-data; name="user"\r\n\r\nkim\r\n--x',
    pattern: /form-data; name="([^"\n]{1,60})"\r?\n\r?\n([^\r\n]+)/g,
    find: namedGroup,
  },
  {
    name: 'a name and a value as two strings',
    hides: "setHeader('x-api-key', '«9f8e7d6c»')",
    leaves: 'insert into users ("password", "email")',
    pattern: /["']([\w.-]{3,60})\\?["'], ?(?=\\?["'])/g,
    find(match) {
      // In a list of columns or of variables, the next string is another name of the same style.
      const isOfOtherStyle = (text: string): boolean =>
        /^[A-Z]+_[A-Z_]+$/.test(match[1] ?? '') && /[a-z]/.test(text) && isValue(text);
      return namedValue(
        match,
        quotedAt,
        ({ text }) => isOfOtherStyle(text) || (looksSecret(text) && !/^[a-z_]+\d$/.test(text)),
      );
    },
  },
];
