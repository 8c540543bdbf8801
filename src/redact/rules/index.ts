import { NAME_CLUE } from '../keys/credential-names.ts';
import { settings } from '../settings.ts';
import { ASSIGNMENT } from './assignments.ts';
import { CALL_RULES } from './calls.ts';
import { COMMAND_RULES } from './commands.ts';
import { HEADER_RULES } from './headers.ts';
import { MARKUP_RULES } from './markup.ts';
import type { Rule } from './rule.ts';
import { SENTENCE_RULES } from './sentences.ts';
import { SHAPE_RULES } from './shapes.ts';
import { URL_RULES } from './urls.ts';

/** Rules that can find something only in a text that has one of their words or signs. */
export interface Family {
  /** Plain alternatives, in any case. */
  readonly words?: RegExp;
  /** They must be among `ANY_SIGN` and `LONG_WORD`. */
  readonly signs?: RegExp;
  /** Whether they go by names, and so apply to any text once the application has names of its own. */
  readonly readsNames?: boolean;
  readonly rules: readonly Rule[];
}

export const FAMILIES: readonly Family[] = [
  { words: NAME_CLUE, readsNames: true, rules: [ASSIGNMENT] },
  { words: NAME_CLUE, readsNames: true, rules: MARKUP_RULES },
  {
    words: /pass|pw|secret|token|key|auth|cookie|cred|jwt|psk|otp|identified|crypt|secure|login| code/i,
    rules: SENTENCE_RULES,
  },
  {
    words: /pass|pw|secret|token|key|auth|cred|login|log_in|signin|sign_in|hello/i,
    readsNames: true,
    rules: CALL_RULES,
  },
  { words: /bearer|basic|header/i, rules: HEADER_RULES },
  { signs: /[@=]|\/[\w:-]{6}/, rules: URL_RULES },
  { words: /pass|login/i, signs: /(?:^|[^\w-])--?[a-z]| \/p |\/user:/i, rules: COMMAND_RULES },
  { signs: /(?:^|[^\w+=$./~-])[\w+=$./~-]{20}|-----BEGIN|\d:AA/, rules: SHAPE_RULES },
];

/* @__NO_SIDE_EFFECTS__ */
function anyWord(): RegExp {
  return new RegExp([...new Set(FAMILIES.flatMap(({ words }) => words?.source.split('|') ?? []))].join('|'), 'i');
}

const ANY_WORD: RegExp = /* @__PURE__ */ anyWord();
const ANY_SIGN = /[-@=/]/;
const LONG_WORD = /(?<![\w+$.~])[\w+$.~]{20}/;
const NO_RULES: readonly Rule[] = [];

/** Most texts have no clue at all, which three simple patterns find out sooner than one that joins them. */
export function rulesFor(text: string): readonly Rule[] {
  const hasOwnNames = settings().keys.length > 0;
  const hasWord = ANY_WORD.test(text);
  const hasSign = ANY_SIGN.test(text) || (text.length >= 20 && LONG_WORD.test(text));
  if (!hasOwnNames && !hasWord && !hasSign) return NO_RULES;
  const rules: Rule[] = [];
  for (const family of FAMILIES) {
    const applies =
      (hasOwnNames && family.readsNames) ||
      (hasWord && family.words?.test(text)) ||
      (hasSign && family.signs?.test(text));
    if (applies) rules.push(...family.rules);
  }
  return rules;
}
