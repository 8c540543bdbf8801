// Finds any number of texts in another, in time that does not grow with their number.

/** Hears that `word` and the text have `length` characters in common at a position. True ends the search there. */
type Visit = (word: string, at: number, length: number) => boolean;

interface Shelf {
  readonly words: string[];
  isSorted: boolean;
}

/** Words are shelved by this many of their first characters, which rules most positions out at once. */
const WIDTH = 3;
/** How far before the end of a match the search goes on, since another word may overlap that end. */
const OVERLAP = 24;

function hashAt(text: string, at: number, width: number): number {
  let hash = 0;
  for (let index = at; index < at + width; index++) hash = (hash * 127 + text.charCodeAt(index)) & 0x3fffffff;
  return hash;
}

function commonLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** How many of some ascending items are at most `limit`. */
export function countUpTo<Item extends string | number>(items: readonly Item[], limit: Item): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle] ?? limit) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The length of the match that `visit` accepts, or 0. In a sorted list, the closest words are the two neighbours. */
function matchAmong(words: readonly string[], text: string, at: number, visit: Visit): number {
  for (let rest = text.slice(at); rest; ) {
    const next = countUpTo(words, rest);
    const [before = '', after = ''] = [words[next - 1], words[next]];
    const [shared, sharedAfter] = [commonLength(before, rest), commonLength(after, rest)];
    if (sharedAfter > shared && visit(after, at, sharedAfter)) return sharedAfter;
    if (shared > 0 && visit(before, at, shared)) return shared;
    // Any other word that the text starts with is a start of `before` too.
    rest = rest.slice(0, Math.min(shared, before.length - 1, rest.length));
    if (shared === 0) break;
  }
  return 0;
}

export class Dictionary {
  readonly #words = new Set<string>();
  readonly #shelves = new Map<number, Shelf>();
  readonly #widths: number[] = [];

  has(word: string): boolean {
    return this.#words.has(word);
  }

  add(word: string): void {
    if (!word || this.#words.has(word)) return;
    this.#words.add(word);
    const width = Math.min(word.length, WIDTH);
    if (!this.#widths.includes(width)) this.#widths.push(width);
    const hash = hashAt(word, 0, width);
    const shelf = this.#shelves.get(hash) ?? { words: [], isSorted: true };
    this.#shelves.set(hash, shelf);
    shelf.isSorted = shelf.words.push(word) === 1;
  }

  /** At each position, offers `visit` the words that start like the text there, the closest first. */
  search(text: string, visit: Visit): void {
    for (const width of this.#widths) {
      for (let at = 0; at + width <= text.length; at++) {
        const shelf = this.#shelves.get(hashAt(text, at, width));
        if (!shelf) continue;
        if (!shelf.isSorted) shelf.words.sort();
        shelf.isSorted = true;
        at += Math.max(0, matchAmong(shelf.words, text, at, visit) - OVERLAP);
      }
    }
  }
}
