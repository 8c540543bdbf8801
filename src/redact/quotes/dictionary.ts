// Finds any number of texts in another, in time that does not grow with their number.

/** Hears that `word` and the text have `length` characters in common at a position. True ends the search there. */
type Visit = (word: string, at: number, length: number) => boolean;

interface Shelf {
  readonly added: string[];
  /** Sorted lists, each over twice as long as the next. So a word that is added between searches has few others sorted. */
  readonly runs: string[][];
}

/** Words are shelved by this many of their first characters, which rules most positions out at once. */
const WIDTH = 3;
/** How far before the end of a match the search goes on, since another word may overlap that end. */
const OVERLAP = 24;
/** A match this long is stepped over even if it is turned down. In a repetitive text it would be met at every position. */
const LONG = 200;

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

/** The length of the match to step over, or 0. In a sorted list, the closest words are the two neighbours. */
function matchAmong(words: readonly string[], text: string, at: number, visit: Visit): number {
  let longest = 0;
  for (let rest = text.slice(at); rest; ) {
    const next = countUpTo(words, rest);
    const [before = '', after = ''] = [words[next - 1], words[next]];
    const [shared, sharedAfter] = [commonLength(before, rest), commonLength(after, rest)];
    if (sharedAfter > shared && visit(after, at, sharedAfter)) return sharedAfter;
    if (shared > 0 && visit(before, at, shared)) return shared;
    longest = Math.max(longest, shared, sharedAfter);
    // Any other word that the text starts with is a start of `before` too.
    rest = rest.slice(0, Math.max(0, Math.min(shared, before.length - 1)));
  }
  return longest >= LONG ? longest : 0;
}

function runsOf({ added, runs }: Shelf): readonly string[][] {
  if (added.length === 0) return runs;
  let run = added.splice(0);
  while ((runs.at(-1)?.length ?? Infinity) <= 2 * run.length) run = run.concat(runs.pop() ?? []);
  runs.push(run.sort());
  return runs;
}

export class Dictionary {
  readonly #words = new Set<string>();
  /** Most dictionaries are only searched, and a list is far quicker to fill than a Set. */
  readonly #added: string[] = [];
  readonly #shelves = new Map<number, Shelf>();
  readonly #widths: number[] = [];

  has(word: string): boolean {
    for (const added of this.#added.splice(0)) this.#words.add(added);
    return this.#words.has(word);
  }

  add(word: string): void {
    if (!word) return;
    this.#added.push(word);
    const width = Math.min(word.length, WIDTH);
    if (!this.#widths.includes(width)) this.#widths.push(width);
    const hash = hashAt(word, 0, width);
    const shelf = this.#shelves.get(hash);
    if (shelf) shelf.added.push(word);
    else this.#shelves.set(hash, { added: [word], runs: [] });
  }

  /** At each position, offers `visit` the words that start like the text there, the closest first. */
  search(text: string, visit: Visit): void {
    for (const width of this.#widths) {
      for (let at = 0; at + width <= text.length; at++) {
        const shelf = this.#shelves.get(hashAt(text, at, width));
        if (!shelf) continue;
        const lengths = runsOf(shelf).map((words) => matchAmong(words, text, at, visit));
        at += Math.max(OVERLAP, ...lengths) - OVERLAP;
      }
    }
  }
}
