// A server may quote one number from a prompt, or a parser one name from a file. Such a text is too long to be taken
// apart, so it is the telling parts of the short one that are looked for in it.

/** How many characters are searched in all. Past it, whatever could be a part is taken for one. */
const MOST_SEARCHED = 64_000_000;

/** What is worth looking for in a long text. */
const TELLING: readonly RegExp[] = [
  // A word with a digit or an `@`.
  /(?<![\w.+%@-])(?=[\w.+%-]{0,100}[\d@])[\w.+%@-]{5,200}\w/g,
  // A number in groups.
  /\+?\d[\d ()-]{7,30}\d(?!\w)/g,
  // A name of several words.
  /\p{Lu}\p{Ll}{1,30}(?: \p{Lu}\p{Ll}{1,30}){1,3}/gu,
  // A phrase in quotes.
  /(?<=(?<!\w)["'`])[^\s"'`]{1,100} [^\n"'`]{2,200}?(?=(?:\.{3}|…)?["'`])/g,
];

export class LongTexts {
  readonly #added: string[] = [];
  readonly #answers = new Map<string, boolean>();
  #all = '';
  #room = MOST_SEARCHED;

  add(text: string): void {
    this.#added.push(text);
  }

  /** The parts of a text that are also in a long one, each with its position. */
  partsIn(text: string): [at: number, part: string][] {
    const parts = this.#all || this.#added.length > 0 ? TELLING.flatMap((pattern) => [...text.matchAll(pattern)]) : [];
    return parts.filter(([part]) => this.#holds(part)).map(({ 0: part, index }) => [index, part]);
  }

  #holds(part: string): boolean {
    if (this.#added.length > 0) {
      this.#all += `\0${this.#added.splice(0).join('\0')}`;
      this.#answers.clear();
    }
    let holds = this.#answers.get(part);
    if (holds === undefined) {
      this.#room -= this.#all.length;
      holds = this.#room < 0 || this.#all.includes(part);
      this.#answers.set(part, holds);
    }
    return holds;
  }
}
