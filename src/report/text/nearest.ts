import { distance } from 'fastest-levenshtein';

/** The `count` names that are most like `word`, nearest first. Letter case is ignored. */
export function nearest(word: string, names: Iterable<string>, count = 1): string[] {
  const wanted = word.slice(0, 100).toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const score = (name: string): number =>
    // Swapped letters, and a name cut short, are likelier slips than their edit distance says.
    distance(wanted, name) *
    (letters(name) === letters(wanted) || (wanted.length > 2 && name.includes(wanted)) ? 0.3 : 1);
  return Array.from(names, (name) => ({ name, score: score(name.toLowerCase()) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, count)
    .map(({ name }) => name);
}
