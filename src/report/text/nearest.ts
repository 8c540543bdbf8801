import { distance } from 'fastest-levenshtein';

/** Each name with how far it is from `word`, nearest first. Letter case is ignored. */
function ranked(word: string, names: Iterable<string>): { name: string; score: number }[] {
  const wanted = word.slice(0, 100).toLowerCase();
  const letters = (text: string): string => [...text].sort().join('');
  const isPart = (name: string): boolean =>
    (wanted.length > 2 && name.includes(wanted)) || (name.length * 2 >= wanted.length && wanted.includes(name));
  const score = (name: string): number =>
    // Swapped letters, and a name cut short or added to, are likelier slips than their edit distance says.
    distance(wanted, name) * (letters(name) === letters(wanted) || isPart(name) ? 0.3 : 1);
  return Array.from(names, (name) => ({ name, score: score(name.toLowerCase()) })).sort((a, b) => a.score - b.score);
}

/** The name that is most like `word`, however far it is. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  return ranked(word, names)[0]?.name;
}

/** The names that `word` may be a slip for, nearest first. */
export function plausible(word: string, names: Iterable<string>): string[] {
  const most = Math.min(3, Math.max(1, word.replace(/^-+/, '').length / 3));
  return ranked(word, names).flatMap(({ name, score }) => (score <= most ? name : []));
}
