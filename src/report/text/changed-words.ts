import { diffArrays } from 'diff/lib/diff/array.js';

/** A word, a run of spaces or one other character. */
export interface Word {
  readonly text: string;
  readonly isChanged: boolean;
}

// In a shorter line the eye finds the difference alone.
const LONG = 40;
const MAX_EDITS = 60;
// Chinese and Japanese have no spaces, so there each character counts as a word.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}\p{N}_]+| +|./gsu;

/** The words of two lines. Undefined if both are short, or have so little in common that marks would not help. */
export function changedWords(before: string, after: string): { before: Word[]; after: Word[] } | undefined {
  const longest = Math.max(before.trim().length, after.trim().length);
  if (longest < LONG) return undefined;
  const changes = diffArrays(before.match(WORD) ?? [], after.match(WORD) ?? [], { maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  const shared = changes.flatMap(({ value, added, removed }) => (added || removed ? [] : value)).join('');
  if (shared.length * 3 < longest) return undefined;
  const sideWithout = (other: 'added' | 'removed'): Word[] =>
    changes
      .filter((change) => !change[other])
      .flatMap(({ value, added, removed }) => value.map((text) => ({ text, isChanged: added || removed })));
  return { before: sideWithout('added'), after: sideWithout('removed') };
}
