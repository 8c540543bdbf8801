// The texts in public keys and in templates. A message that quotes one is as public there as they are.
import { parseTemplate } from '../../fault/template.ts';
import { merged, type Span } from '../text/spans.ts';
import { countUpTo, Dictionary } from './dictionary.ts';

export class OpenTexts {
  readonly #texts = new Dictionary();
  // Most values have nothing to hide, and then these are never looked for.
  readonly #added: string[] = [];
  readonly #templates = new Set<string>();

  add(text: string): void {
    this.#added.push(text);
  }

  addTemplate(template: string): void {
    this.#templates.add(template);
  }

  /** A test of whether a span of this text lies inside a quotation of a public one. */
  coverIn(text: string): (span: Span) => boolean {
    const written = [...this.#templates].flatMap((template) => parseTemplate(template)[0]);
    this.#templates.clear();
    for (const added of this.#added.splice(0).concat(written)) this.#texts.add(added);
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
