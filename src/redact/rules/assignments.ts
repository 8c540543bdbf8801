// A credential's name, a sign, and a value: in queries, connection strings, headers, JSON, YAML, SQL and prose.

import { REDACTED } from '../../fault/secret.ts';
import { type Certainty, certaintyOf, isCount, isCredentialKey, isPasswordName } from '../keys/credential-names.ts';
import { matchAt, type Span } from '../text/spans.ts';
import { headerValueAt } from './headers.ts';
import { endOf, type Find, type Rule } from './rule.ts';
import { bareAt, LONG, quotedAt, type Value, valuesInBrackets } from './values.ts';
import {
  isCommonWord,
  isComplaint,
  isPath,
  isPlaceholder,
  isSentence,
  isTechnical,
  looksRandom,
  looksSecret,
} from './word-kinds.ts';

/** A name and its sign. */
interface Assignment {
  readonly name: string;
  readonly certainty: Certainty;
  /** The text just before the name. */
  readonly before: string;
  /** Whether the name follows a word, as it does in a sentence. */
  readonly isInSentence: boolean;
  /** Whether the sign is one that only data has: `=`, or a colon after a quoted name. */
  readonly isData: boolean;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: `util.inspect` may put a colour before the value.
const GAP = /[ \t]{0,40}(?:\x1b\[[\d;]{1,12}m|\n? {0,20}string\(\d+\) )?/y;
// A field also ends where the next one starts, or where the sentence around it goes on.
const REST_OF_FIELD = /[^\n\r,;}]{1,80}?(?=[\n\r,;}]|$|\. | \w+[:=]| (?:in|for|on|at|from|was|is) | \()/y;
const YAML_BLOCK = /[|>][-+]?\r?\n( +)(\S.*(?:\r?\n\1.*)*)/y;
// A connection string's value may have spaces, or be in braces.
const TO_SEMICOLON = /\{[^{}\n"':]{1,100}\}(?=;|$)|[^;=\n"]{1,100}(?=;(?:$|["'\n]| ?[A-Za-z ]{1,30}=))/y;
const TO_SEMICOLON_IN_LIST = /[^;=\n"]{1,100}(?=;)/y;
const TO_ENCODED_END = /(?:(?!%26|%3B|%2C)[^\s&"'])+/iy;

function assignmentOf(match: RegExpExecArray): Assignment | undefined {
  const { 1: word = '', 2: closing = '', 3: sign, index, input } = match;
  const before = input.slice(Math.max(0, index - 24), index);
  const previous = /([A-Za-z]+) $/.exec(before)?.[1];
  // "API key", and `smtp.email` for an application that has named `email`.
  const names = [
    word,
    previous && /^(?:keys?|phrase)$/i.test(word) && `${previous} ${word}`,
    before.endsWith('mot de ') && `mot de ${word}`,
    word.split('.').at(-1),
  ];
  const name = names.find((each) => certaintyOf(each));
  const certainty = certaintyOf(name);
  if (!name || !certainty || /^unexpected$/i.test(previous ?? '')) return undefined;
  const isWordOfName = name.includes(' ') && !/[A-Za-z] [A-Za-z]+ $/.test(before);
  const isData = !!closing.replace(/\]/g, '') || !/^(?::|%3A)$/i.test(sign ?? '');
  return { name, certainty, before, isInSentence: !!previous && !isWordOfName, isData };
}

function hidesQuoted({ name, isInSentence, isData }: Assignment, { text }: Value): boolean {
  if (text.length >= LONG) return true;
  if (isPlaceholder(text) || isComplaint(text)) return false;
  // Parsers have tokens too, and secrets and cookies have names.
  const mayBeOther = isInSentence && !isData && /^(?:token|secret|cookie)$/i.test(name);
  return !mayBeOther || looksSecret(text);
}

function hidesInData({ name, certainty }: Assignment, { text }: Value, isSpaced: boolean): boolean {
  if (isPlaceholder(text) || isComplaint(text) || isPath(text)) return false;
  const isWeakName = certainty === 'likely' || /^(?:pass|auth)$/i.test(name);
  if (isWeakName && (/^\d{1,3}$/.test(text) || isCommonWord(text))) return false;
  // With spaces it may be code or SQL, which gives one column or variable to another.
  const isReference = /^[A-Za-z_.]+$/.test(text) && (text.includes('.') || !!certaintyOf(text));
  return !isSpaced || !(isReference || /^[\w.]+\(/.test(text));
}

/** After a bare colon, which a sentence has as often as YAML or a header does. */
function valueAfterColon(assignment: Assignment, source: string, value: Value): Span | undefined {
  const { name, certainty, before, isInSentence } = assignment;
  const { text, span } = value;
  if (isPlaceholder(text)) return undefined;
  if (looksRandom(text)) return span;
  if (certainty === 'own' ? !isCommonWord(text) : looksSecret(text)) return span;

  // A plain word is a value only if it is all that its field holds.
  const field = matchAt(REST_OF_FIELD, source, span[0])?.[0].trimEnd();
  const isPassword = isPasswordName(name) && !(/^pass$/i.test(name) && source[span[0] - 1] === ' ');
  // The name of a secret is followed by what happened to it.
  if (!isPassword && /^ (?:was|is) /.test(source.slice(value.next, value.next + 5))) return undefined;
  if (!field || isSentence(field) || (isInSentence && !isPassword && !/[-_]/.test(text))) return undefined;
  if (field.length > text.length + 2) {
    const isYaml = isPassword && /(?:^|\n)[ -]*$/.test(before) && source.includes('\n');
    return isYaml ? [span[0], span[0] + field.length] : undefined;
  }
  if (/^\d+$/.test(text)) return text.length >= (isPassword ? 4 : 6) ? span : undefined;
  return text.length >= 4 && !isTechnical(text) && (certainty !== 'likely' || isPassword || !isInSentence)
    ? span
    : undefined;
}

function bareInData({ name, before }: Assignment, source: string, start: number, sign: string): Value | undefined {
  if (sign.startsWith('%')) return bareAt(source, start, TO_ENCODED_END);
  const patterns = isPasswordName(name) ? [TO_SEMICOLON, ...(/; ?$/.test(before) ? [TO_SEMICOLON_IN_LIST] : [])] : [];
  const [text] = patterns.flatMap((pattern) => matchAt(pattern, source, start) ?? []);
  if (!text) return bareAt(source, start);
  return { text, span: [start, start + text.length], isQuoted: false, next: start + text.length };
}

/** `$password: String!` declares a variable, and `password: $password` passes it on. */
function isGraphQLVariable(name: string, text: string): boolean {
  if (name.startsWith('$')) return /^\[?(?:[A-Z][A-Za-z]*!|(?:String|ID|Int|\w+Input)\b)/.test(text);
  return isCredentialKey(/^\$([A-Za-z_]+)(?:$|[,)}])/.exec(text)?.[1]);
}

function spansAfter(assignment: Assignment, source: string, index: number, sign: string): Span[] {
  const gap = matchAt(GAP, source, index)?.[0] ?? '';
  const start = index + gap.length;
  // `token= user=7` has no value.
  const isEmpty = sign === '=' && gap && source[index - 2] !== ' ' && /^[\w-]+=/.test(source.slice(start, start + 40));
  if (isEmpty || source.startsWith(REDACTED, start)) return [];

  const quoted = quotedAt(source, start);
  const isNested = !quoted && /^[[{(]\s*(?:[[{"'\\]|\w+:)/.test(source.slice(start, start + 40));
  if (quoted || isNested) {
    const values = quoted ? [quoted] : valuesInBrackets(source, start);
    return values.filter((value) => hidesQuoted(assignment, value)).map(({ span }) => span);
  }
  const block = matchAt(YAML_BLOCK, source, start);
  if (block) return [[endOf(block) - (block[2]?.length ?? 0), endOf(block)]];
  const header = headerValueAt(assignment.name, source, start);
  if (header) return [header];

  const value = assignment.isData ? bareInData(assignment, source, start, sign) : bareAt(source, start);
  if (!value) return [];
  if (value.text.length >= LONG) return [value.span];
  const isNumber = assignment.certainty === 'likely' && /^\d{1,12}$/.test(value.text);
  if (isNumber && isCount(assignment.name, Number(value.text))) return [];
  if (isGraphQLVariable(assignment.name, value.text)) return [];
  // Prose quotes a name too: `Invalid value for "password": must be longer`.
  const isRemark = !!gap && sign === ':' && isCommonWord(value.text) && source[value.next] === ' ';
  if (isRemark) return [];
  if (assignment.isData) return hidesInData(assignment, value, !!gap && sign === '=') ? [value.span] : [];
  const span = valueAfterColon(assignment, source, value);
  return span ? [span] : [];
}

export const ASSIGNMENT: Rule = {
  name: 'a name, a sign and a value',
  hides: 'Server=db;Pwd=«two words»; sent {"pass":"«a1»"} and Authorization: «Token 9f8e7d6c»',
  leaves: 'Invalid refresh-token: expired, and withCredentials=true',
  pattern:
    /(?<![\w$.-])([\w$.-]{1,80})((?:\\{0,7}["'`]|\]|%5D|%22|&quot;){0,2})[ \t]{0,40}(=>|:=|=(?!=)|:(?!:|\/\/)|%3[AD])/gi,
  find(match): Find | undefined {
    const assignment = assignmentOf(match);
    if (!assignment) return undefined;
    return {
      spans: spansAfter(assignment, match.input, endOf(match), match[3] ?? ''),
      certainty: assignment.certainty,
    };
  },
};
