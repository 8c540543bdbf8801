// Code and dumps that an error quotes.

import { certaintyOf, isPasswordName } from '../keys/credential-names.ts';
import { endOf, type Find, lastGroup, type Rule } from './rule.ts';
import { LONG, quotedAt, valuesInBrackets } from './values.ts';
import { isCommonWord, isComplaint, isPlaceholder } from './word-kinds.ts';

function isValue(text: string): boolean {
  return text.length >= LONG || !(isPlaceholder(text) || isComplaint(text) || isCommonWord(text));
}

function quotedAfter(match: RegExpExecArray): Find | undefined {
  const value = quotedAt(match.input, endOf(match));
  return value && isValue(value.text) ? { spans: [value.span] } : undefined;
}

export const CALL_RULES: readonly Rule[] = [
  {
    name: "a setter's argument",
    hides: 'client.setPassword("«swordfish»")',
    leaves: 'vault.getSecret("db-login")',
    pattern: /\b(?:set|with)_?(\w{3,40})\((?=\\?["'])/gi,
    find: (match) => !!certaintyOf(match[1]) && quotedAfter(match),
  },
  {
    name: 'the second argument of a login, or of filling in a password field',
    hides: 'smtp.login("kim", "«swordfish»")',
    leaves: "page.fill('#name', 'kim')",
    pattern:
      /(?:(?:log_?in|sign_?in|authenticate|auth|credentials?)=?\(["'][^"'\n]{1,100}|\(["'][^\s"']{0,30}[#.=]password\]?)["'], ?(?=["'])/gi,
    find: quotedAfter,
  },
  {
    name: 'a value before the name that it was refused for',
    hides: 'Invalid value "«swordfish»" for option "password"',
    leaves: 'Invalid value "eighty" for option "port"',
    pattern:
      /\bvalue (["'`])([^"'`\n]{1,200})(?=\1[^"'`\n]{0,30}? (?:for|at|in|of) (?:[a-z]+ ){0,2}["'`]?([\w.-]{1,60}))/g,
    find({ 0: whole, 2: value = '', 3: name, index }) {
      const certainty = certaintyOf(name?.replace(/\.$/, ''));
      const end = index + whole.length;
      return certainty && isValue(value) && { spans: [[end - value.length, end]], certainty };
    },
  },
  {
    name: 'a value after the name that it was refused for',
    hides: '"password" with value "«swordfish»" fails; Path `password` (`«swordfish»`) is too short',
    leaves: '"port" with value "eighty" fails',
    pattern: /["'`]([\w.[\]-]{3,60})["'`](?: with value | \(|\)\.(?:fill|type)\()(?=["'`])/g,
    find: (match) => !!certaintyOf(match[1]?.replace(/\[\d+\]$/, '')) && quotedAfter(match),
  },
  {
    name: 'a printed issue whose value comes before its path',
    hides: '{"value":"«swordfish»","msg":"Too weak","path":"password"}',
    leaves: '{"value":"eighty","msg":"No number","path":"port"}',
    pattern:
      /\b(?:value|input)["']?: ?(?=["'][^{}\n]{1,300}?\b(?:path|param|field|property|key)["']?: ?\[? ?["']([\w.-]{1,60})["'])/g,
    find: (match) => !!certaintyOf(match[1]) && quotedAfter(match),
  },
  {
    name: "a printed command of Redis's that logs in",
    hides: "command: { name: 'auth', args: [ '«kim»', '«swordfish»' ] }",
    leaves: "command: { name: 'get', args: [ 'auth' ] }",
    pattern: /["'](?:auth|hello)\\?["'],\s{0,20}\\?["']?args\\?["']?: ?(?=\[)/gi,
    find: (match) => ({ spans: valuesInBrackets(match.input, endOf(match)).map(({ span }) => span) }),
  },
  {
    name: 'a pair that is said to be a user and a password',
    hides: 'No account for user/password kim/«swordfish»',
    leaves: 'Invalid user/password combination',
    pattern: /\b(?:user(?:name)?|login)[/:](\w{2,10}):? ["']?[\w.@-]{1,64}[/:]([^\s"']{4,200})/gi,
    find: (match) => isPasswordName(match[1] ?? '') && isValue(match[2] ?? '') && lastGroup(match),
  },
];
