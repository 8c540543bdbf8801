import type { Certainty } from '../keys/credential-names.ts';
import type { Span } from '../text/spans.ts';

/** What a rule has found. */
export interface Find {
  readonly spans: readonly Span[];
  /** Of the name that gave it away. The default is `certain`. */
  readonly certainty?: Certainty;
}

/**
 * One way in which a credential appears in text. To take linear time, a rule may read far past its match only if it
 * then hides what it has read: the search goes on from there.
 */
export interface Rule {
  readonly name: string;
  /** An example, in which just what is between « and » is hidden. */
  readonly hides: string;
  /** A near miss, which stays as it is. */
  readonly leaves: string;
  /** Set if what it finds is hidden even in a public key, or if it is only likely to be a credential. */
  readonly reason?: 'always' | 'likely';
  /** Global. Without `find`, the credential is its last group, which must end the match. */
  readonly pattern: RegExp;
  find?(match: RegExpExecArray): Find | false | undefined;
}

export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** The last group of a match, or all of it if it has none. */
export function lastGroup(match: RegExpExecArray): Find {
  return { spans: [[endOf(match) - (match.at(-1)?.length ?? 0), endOf(match)]] };
}

/** Calls `take` with each thing that a rule finds in a text. */
export function apply(rule: Rule, text: string, take: (find: Find) => void): void {
  const { pattern, find = lastGroup } = rule;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const found = find(match) || undefined;
    if (found) take(found);
    const readTo = found?.spans.at(-1)?.[1] ?? 0;
    pattern.lastIndex = Math.max(readTo, endOf(match), match.index + 1);
  }
}
