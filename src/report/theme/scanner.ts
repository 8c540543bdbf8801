import { Mistake, quoted } from '../choice.ts';

/** A word, or the text of a quoted string. */
export interface Token {
  readonly text: string;
  readonly isQuoted: boolean;
  readonly at: number;
}

const BLANK = /\s+|\/\/.*/y;

/** Reads a theme's text piece by piece, skipping spaces and comments. */
export class Scanner {
  /** Where the piece that is being looked at starts, and so where a mistake is reported. */
  mark = 0;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text.replace(/^\ufeff/, '');
  }

  atEnd(): boolean {
    while (this.#match(BLANK));
    this.mark = this.#at;
    return this.#at >= this.#text.length;
  }

  /** The next piece, if the sticky `pattern` matches it. */
  take(pattern: RegExp): string | undefined {
    return this.atEnd() ? undefined : this.#match(pattern);
  }

  expect(pattern: RegExp, what: string): string {
    return this.take(pattern) ?? this.fail(what);
  }

  fail(expected: string): never {
    const found = this.take(/[\w-]+|./uy);
    throw new Mistake(`Expected ${expected}, but found ${found ? quoted(found) : 'the end of the file'}.`);
  }

  /** A quoted string, or else what `bare` matches. */
  token(bare: RegExp): Token | undefined {
    const quote = this.take(/["']/y);
    const at = this.mark;
    if (!quote) {
      const text = this.#match(bare);
      return text ? { text: text.trimEnd(), isQuoted: false, at } : undefined;
    }
    const body = this.#match(quote === '"' ? /(?:\\.|[^"\\\r\n]){0,4096}"/y : /(?:\\.|[^'\\\r\n]){0,4096}'/y);
    if (!body) throw new Mistake(`This string has no closing ${quote} on its line.`);
    // Other backslashes stay, for the sake of Windows paths.
    return { text: body.slice(0, -1).replace(/\\(["'\\])/g, '$1'), isQuoted: true, at };
  }

  position(): { line: number; column: number } {
    const lines = this.#text.slice(0, this.mark).split(/\r\n|[\r\n]/);
    return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }
}
