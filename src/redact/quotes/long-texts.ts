// A server may quote one number from a prompt, or a parser one name from a file. Such a text is too long to be taken
// apart, so it is the telling parts of the short one that are looked for in it.

/** How many characters are searched in all. Past it, whatever could be a part is taken for one. */
const MOST_SEARCHED = 256_000_000;

/** What is worth looking for in a long text. */
const TELLING: readonly RegExp[] = [
  // A word with two digits or an `@`.
  /(?<![\w.+%@-])(?=[\w.+%-]{0,100}@|(?:[A-Za-z_.+%-]{0,100}\d){2})[\w.+%@-]{5,200}\w/g,
  // A number in groups.
  /\+?\d[\d ()-]{7,30}\d(?!\w)/g,
  // A name of several words.
  /\p{Lu}\p{Ll}{1,30}(?: \p{Lu}\p{Ll}{1,30}){1,3}/gu,
  // A phrase in quotes.
  /(?<=(?<!\w)["'`])[^\s"'`]{1,100} [^\n"'`]{2,200}?(?=(?:\.{3}|…)?["'`])/g,
];

/** Texts below this length are joined, so that they are searched at one go. */
const SHORT = 1000;

/** Whether a text has a part, and not merely a longer word or number with the same characters in it. */
function hasWhole(text: string, part: string): boolean {
  let at = text.indexOf(part);
  for (let tries = 0; at >= 0 && tries < 20; tries++) {
    if (!/[A-Za-z\d]/.test(text.charAt(at + part.length)) && !/\d/.test(text.charAt(at - 1))) return true;
    at = text.indexOf(part, at + 1);
  }
  return at >= 0;
}

export class LongTexts {
  readonly #texts = new Set<string>();
  readonly #short: string[] = [];
  readonly #answers = new Map<string, boolean>();
  #size = 0;
  #room = MOST_SEARCHED;

  add(text: string): void {
    if (text.length < SHORT) this.#short.push(text);
    else if (this.#texts.size === this.#texts.add(text).size) return;
    this.#size += text.length;
    if (this.#answers.size > 0) this.#answers.clear();
  }

  /** The parts of a text that are also in a long one, each with its position. */
  partsIn(text: string): [at: number, part: string][] {
    const parts = this.#size > 0 ? TELLING.flatMap((pattern) => [...text.matchAll(pattern)]) : [];
    return parts.filter(([part]) => this.#holds(part)).map(({ 0: part, index }) => [index, part]);
  }

  #holds(part: string): boolean {
    if (!this.#answers.has(part)) this.#answers.set(part, this.#search(part));
    return !!this.#answers.get(part);
  }

  #search(part: string): boolean {
    this.#room -= this.#size;
    if (this.#room < 0) return true;
    if (this.#short.length > 0) this.#texts.add(this.#short.splice(0).join('\0'));
    return [...this.#texts].some((text) => hasWhole(text, part));
  }
}
