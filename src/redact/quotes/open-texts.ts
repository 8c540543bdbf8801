// What the application has declared, or has put in a fault itself. A guess does not take that out of a text.
import type { AnyFault } from '../../fault/fault.ts';
import { read } from '../../fault/inspect.ts';
import { templateOf } from '../../fault/wording.ts';
import { merged, type Span } from '../text/spans.ts';
import { countUpTo, Dictionary } from './dictionary.ts';

/** Past these, an annotation loses what a foreign text does. */
const MOST_ANNOTATIONS = 100;

/** A test of whether a span of a text lies inside a quotation of one of some others. */
function coverIn(text: string, others: Dictionary): (span: Span) => boolean {
  const found: Span[] = [];
  others.search(text, (word, at, length) => length === word.length && found.push([at, at + length]) > 0);
  const quotations = merged(found);
  const starts = quotations.map(([start]) => start);
  return ([start, end]) => {
    const quotedTo = quotations[countUpTo(starts, start) - 1]?.[1] ?? 0;
    // A rule may take the sentence's punctuation for the end of the value.
    return start < quotedTo && /^[.,:;!?)\]}>"'`*]{0,4}$/.test(text.slice(quotedTo, end));
  };
}

export class OpenTexts {
  readonly #written = new Dictionary();
  readonly #public = new Dictionary();
  readonly #own = new Set<string>();
  readonly #templates = new Set<unknown>();
  readonly #annotations = new Set<string>();

  addWordsOf(fault: AnyFault): void {
    const annotation = read(read(fault, 'traits'), 'annotation');
    if (typeof annotation === 'string' && this.#annotations.size < MOST_ANNOTATIONS) this.#annotations.add(annotation);
    const template = templateOf(fault);
    if (!template || this.#templates.has(template)) return;
    this.#templates.add(template);
    for (const text of template[0]) this.#written.add(text);
  }

  addValue(text: string, isPublic: boolean): void {
    this.#own.add(text);
    if (isPublic) this.#public.add(text);
  }

  /** Whether the application has this very text in a context of its own. */
  isOwn(text: string): boolean {
    return this.#own.has(text);
  }

  isPublic(text: string): boolean {
    return this.#public.has(text);
  }

  /** The length of the annotation that a text starts with, or 0. */
  annotationIn(text: string): number {
    return [...this.#annotations].find((annotation) => text.startsWith(annotation))?.length ?? 0;
  }

  /** Where a text has the words of a template. */
  writtenIn(text: string): (span: Span) => boolean {
    return coverIn(text, this.#written);
  }

  /** Where a text quotes the value of a public key. */
  publicIn(text: string): (span: Span) => boolean {
    return coverIn(text, this.#public);
  }
}
