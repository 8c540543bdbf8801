import { diffArrays } from 'diff/lib/diff/array.js';

// Swapped letters, and a name cut short or added to, are likelier slips than their edit distance says.
const LIKELY_SLIP = 0.3;

/** How many characters must be added, taken away or replaced to make one word of the other. Infinite past `most`. */
function distance(from: string, to: string, most: number): number {
  if (Math.abs(from.length - to.length) > most) return Infinity;
  // To a diff, a replacement is two edits: it adds right after it has removed.
  const changes = diffArrays([...from], [...to], { maxEditLength: Math.floor(2 * most) });
  if (!changes) return Infinity;
  let total = 0;
  let replaceable = 0;
  for (const { added, removed, count } of changes) {
    if (removed) total += count;
    if (added) total += Math.max(0, count - replaceable);
    replaceable = removed ? count : 0;
  }
  return total;
}

/** The names that are no further from `word` than `most`, nearest first. Letter case is ignored. */
function ranked(word: string, names: Iterable<string>, most: number): string[] {
  const wanted = word.slice(0, 100).toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const isSwapped = (name: string): boolean => name.length === wanted.length && letters(name) === letters(wanted);
  const isPart = (name: string): boolean =>
    (wanted.length > 2 && name.includes(wanted)) || (name.length * 2 >= wanted.length && wanted.includes(name));
  const score = (name: string): number => {
    const weight = isSwapped(name) || isPart(name) ? LIKELY_SLIP : 1;
    return distance(wanted, name, most / weight) * weight;
  };
  return Array.from(names, (name) => ({ name, score: score(name.toLowerCase()) }))
    .filter((each) => each.score <= most)
    .sort((a, b) => a.score - b.score)
    .map(({ name }) => name);
}

/** The name that is most like `word`, however far it is. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  return ranked(word, names, Infinity)[0];
}

/** The names that `word` may be a slip for, nearest first. */
export function plausible(word: string, names: Iterable<string>): string[] {
  return ranked(word, names, Math.min(3, Math.max(1, word.replace(/^-+/, '').length / 3)));
}
