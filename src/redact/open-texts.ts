// The texts in public keys. A message that quotes one is as public there as the key is.
import { countUpTo, Dictionary } from './dictionary.ts';
import { merged, type Span } from './spans.ts';

export class OpenTexts {
  readonly #texts = new Dictionary();
  // Most values have nothing to hide, and then these are never looked for.
  readonly #added: string[] = [];

  add(text: string): void {
    this.#added.push(text);
  }

  /** A test of whether a span of this text lies inside a quotation of a public one. */
  coverIn(text: string): (span: Span) => boolean {
    for (const added of this.#added.splice(0)) this.#texts.add(added);
    const found: Span[] = [];
    this.#texts.search(text, (word, at, length) => length === word.length && found.push([at, at + length]) > 0);
    const quotations = merged(found);
    const starts = quotations.map(([start]) => start);
    return ([start, end]) => {
      const quotedTo = quotations[countUpTo(starts, start) - 1]?.[1] ?? 0;
      // A rule may take the sentence's punctuation for the end of the value.
      return start < quotedTo && /^[.,:;!?)\]}>"'`*]{0,4}$/.test(text.slice(quotedTo, end));
    };
  }
}
