import { NAME_CLUE } from '../names.ts';
import { ASSIGNMENT } from './assignments.ts';
import { CALL_RULES } from './calls.ts';
import { COMMAND_RULES } from './commands.ts';
import { HEADER_RULES } from './headers.ts';
import { MARKUP_RULES } from './markup.ts';
import type { Rule } from './rule.ts';
import { SENTENCE_RULES } from './sentences.ts';
import { SHAPE_RULES } from './shapes.ts';
import { URL_RULES } from './urls.ts';

/** Rules that can find something only in a text that has their clue. */
export interface Family {
  readonly clue: RegExp;
  /** Whether they go by names, and so apply to any text once the application has names of its own. */
  readonly readsNames?: boolean;
  readonly rules: readonly Rule[];
}

export const FAMILIES: readonly Family[] = [
  { clue: NAME_CLUE, readsNames: true, rules: [ASSIGNMENT] },
  { clue: NAME_CLUE, readsNames: true, rules: MARKUP_RULES },
  {
    clue: /pass|pw|secret|token|key|auth|cookie|cred|jwt|psk|otp|identified|crypt|secure|login| code/i,
    rules: SENTENCE_RULES,
  },
  { clue: /pass|pw|secret|token|key|auth|cred|log_?in|sign_?in|hello/i, readsNames: true, rules: CALL_RULES },
  { clue: /bearer|basic|header/i, rules: HEADER_RULES },
  { clue: /[@=]|\/[\w:-]{6}/, rules: URL_RULES },
  { clue: /(?:^|[^\w-])--?[a-z]|passw|login|sqlplus| \/p |\/user:/i, rules: COMMAND_RULES },
  { clue: /[\w+=$./~-]{20}|-----BEGIN/, rules: SHAPE_RULES },
];

/* @__NO_SIDE_EFFECTS__ */
function anyClue(): RegExp {
  return new RegExp([...new Set(FAMILIES.map(({ clue }) => clue.source))].join('|'), 'i');
}

/** Most texts have no clue at all, and this is the only pattern that they meet. */
export const ANY_CLUE: RegExp = /* @__PURE__ */ anyClue();
