// A value that a library was given leaves the texts that quote it. The words of the reason must stay.

import { isNonValue } from '../../foreign/inputs/words.ts';
import { STATUS_TITLES } from '../../receive/http/titles.ts';
import { isCommonWord, isComplaint, isPlaceholder, looksSecret } from '../rules/word-kinds.ts';
import { decodingsOf } from '../text/decodings.ts';
import type { Piece } from '../text/pieces.ts';
import { isInMarker, type Span } from '../text/spans.ts';
import { Dictionary } from './dictionary.ts';
import { isQuotedAt, joinsOf, quotedFormsOf } from './known-secrets.ts';
import { LongTexts } from './long-texts.ts';

/** A shorter value would match all over. */
const SHORTEST = 4;
/** A text of this length may be quoted in part. */
const LONG = 16;
const MOST_STATEMENTS = 20;
/** Among more, some would be a port, a count or a word of the reason by chance. */
const MOST_SURE = 300;

/** What the reason for a failure could have by itself: one word, or a small number. */
const ORDINARY = /^(?:[A-Za-z_]{1,30}|\d{1,5})$/;
const IDENTIFIER = /^[a-z]+(?:_[a-z]+|[A-Z][a-z]+)+$/;

/** An input may well mention one, and a response has it as its reason. */
function isStatusTitle(text: string): boolean {
  return text.length < 40 && /^[A-Z]/.test(text) && Object.values(STATUS_TITLES).includes(text);
}

/** In quotes or brackets, or after a sign. A port is after a colon too, but with no space. */
function isSetOffAt(text: string, start: number, end: number): boolean {
  return isQuotedAt(text, start, end) || /(?:=|: |\()$/.test(text.slice(Math.max(0, start - 2), start));
}

/** In the list of "must be one of", and not yet at what was given instead. */
function isAmongChoicesAt(text: string, start: number): boolean {
  const clause = text
    .slice(Math.max(0, start - 200), start)
    .split(/[.;\n]|\b(?:but|got|received)\b/)
    .at(-1);
  return /\bone of\b/.test(clause ?? '');
}

export class KnownInputs {
  readonly #values = new Dictionary();
  readonly #sure = new Set<string>();
  readonly #long = new LongTexts();
  /** The keys of the inputs and the words of their statements. A value that is one of them names a field or a table. */
  readonly #names = new Set<string>();
  readonly #statements = new Set<string>();
  /** Texts that quote an input. */
  readonly #quoting = { foreign: new Dictionary(), message: new Dictionary() };
  #isPartial = false;

  /** Whether any were bound to a statement. */
  get areBound(): boolean {
    return this.#statements.size > 0;
  }

  /** A `sure` value is the user's though it looks like any word or number. Of those there may be only so many. */
  add(value: string, isSure = false): void {
    if (value.length < SHORTEST) return;
    this.#values.add(value);
    if (isSure && this.#sure.size < MOST_SURE && ORDINARY.test(value)) this.#sure.add(value);
    if (value.length >= LONG) this.#long.add(value);
    // Undoing the escapes of a long text would take longer than all the rest.
    if (value.length <= 1000)
      for (const form of quotedFormsOf(value)) if (form.length >= SHORTEST) this.#values.add(form);
  }

  /** Notes that some input could not be read, and so may be quoted by any text. */
  giveUp(): void {
    this.#isPartial = true;
  }

  addName(name: string): void {
    this.#names.add(name);
  }

  addStatement(statement: string): void {
    const start = statement.slice(0, 10_000);
    if (this.#statements.size >= MOST_STATEMENTS || this.#statements.has(start)) return;
    this.#statements.add(start);
    for (const [word] of start.replace(/'[^']*(?:'|$)/g, '').matchAll(/[A-Za-z_]\w*/g)) this.#names.add(word);
  }

  addQuoting(text: string, isForeign: boolean): void {
    this.#quoting[isForeign ? 'foreign' : 'message'].add(text);
  }

  /** Whose words a text repeats whole, as `reason: error.message` does, if they quote an input. */
  repeatedBy(text: string): 'foreign' | 'message' | undefined {
    return (['foreign', 'message'] as const).find((author) => {
      let repeats = false;
      this.#quoting[author].search(text, (quoting, _, length) => {
        repeats ||= length === quoting.length;
        return repeats;
      });
      return repeats;
    });
  }

  has(value: string): boolean {
    return this.#values.has(value);
  }

  /** Where the values that `applies` accepts are quoted, whole or in part. */
  spansIn(pieces: readonly Piece[], applies: (value: string) => boolean): Span[] {
    const spans: Span[] = [];
    for (const { text: whole, start, isFrames } of pieces) {
      // A folder or a function may have the name that someone gave as a value.
      const counts = (value: string): boolean =>
        (!isFrames || (value.length >= 8 && looksSecret(value))) && applies(value);
      const decodings = this.#isPartial ? undefined : decodingsOf(whole);
      if (!decodings && whole && !isFrames) spans.push([start, start + whole.length]);
      for (const { text, origin } of decodings ?? []) {
        const take = (at: number, length: number): boolean =>
          spans.push([start + origin(at), start + origin(at + length)]) > 0;
        this.#values.search(
          text,
          (value, at, length) => this.#isMention(text, at, length, value) && counts(value) && take(at, length),
        );
        for (const [at, part] of isFrames ? [] : this.#long.partsIn(text))
          if (!this.#names.has(part) && !isStatusTitle(part) && applies(part)) take(at, part.length);
      }
    }
    return spans;
  }

  #isMention(text: string, start: number, length: number, value: string): boolean {
    const end = start + length;
    if (length < value.length)
      return length >= 200 || (length >= LONG && /^(?: ?\.{3}|…|["'`]|$)/.test(text.slice(end, end + 4)));
    if (this.#names.has(value) || isStatusTitle(value) || isInMarker(text, start, end)) return false;
    if (length < 200 && (isNonValue(value) || isPlaceholder(value) || isComplaint(value))) return false;
    // The name of a constraint is made of words that may also be values, and `$1234` is a parameter's number.
    const around = text.charAt(start - 1) + text.charAt(end);
    const joins = joinsOf(value);
    if (joins && (joins.test(around) || /[_$]/.test(around) || text.startsWith('://', end))) return false;
    if (!ORDINARY.test(value)) return length >= 200 || !isCommonWord(value);
    if (isAmongChoicesAt(text, start)) return false;
    // `Irving` ends as a word of a sentence does.
    if (this.#sure.has(value)) return !isCommonWord(value) || (/^[A-Z][a-z]+(?:ing|ed|ly)$/.test(value) && start > 0);
    const isProperName = /^[a-z,] [A-Z][a-z]/.test(text.slice(Math.max(0, start - 2), start + 2));
    return !isCommonWord(value) && !IDENTIFIER.test(value) && (isProperName || isSetOffAt(text, start, end));
  }
}
