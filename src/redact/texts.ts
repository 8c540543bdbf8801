// The texts of one value. None is redacted until all have been read, since any may quote a secret of any other.
import { put } from '../fault/inspect.ts';
import { type Piece, piecesOf } from './frames.ts';
import { Known, type Secret } from './known.ts';
import { partsOf } from './parts.ts';
import { REDACTED, type Span, without } from './spans.ts';
import { boundValuesInText, credentialsInText, type Found, matchesOfOwnPatterns } from './text.ts';
import type { Verdict } from './verdicts.ts';

/** Whose a text is: a foreign error's, that of a cause that is no error, or the application's own message or data. */
export type Voice = 'foreign' | 'cause' | 'message' | 'data';

/** Whether the rules by position apply. */
export function isForeign(voice: Voice): boolean {
  return voice === 'foreign' || voice === 'cause';
}

/** Whether a key, a code or a name is words, which no rule for text need read. */
export function isPlainName(name: unknown): boolean {
  if (typeof name !== 'string' || matchesOfOwnPatterns(name).length > 0) return false;
  return (name.length < 20 ? /^[\w-]*$/ : /^(?:[A-Za-z]*|[A-Z_]*)$/).test(name) && name.length <= 64;
}

interface Slot {
  readonly holder: object;
  readonly key: PropertyKey;
  readonly text: string;
  readonly voice: Voice;
  readonly pieces: readonly Piece[];
  readonly found: readonly Found[];
  /** Makes the value to put in place, for one that is no string. */
  readonly revive: ((text: string) => unknown) | undefined;
}

const MOST_QUOTABLE = 20;
const MOST_BOUND_READ = 2000;

export class Texts {
  /** How many things have been hidden so far. */
  hidden = 0;
  readonly #known = new Known();
  readonly #slots: Slot[] = [];
  readonly #numbers: [holder: object, key: PropertyKey, value: number | bigint, voice: Voice][] = [];
  /** Foreign texts with bound values in them. A text of the application's that quotes one whole is as foreign. */
  readonly #quotable: string[] = [];
  /** Bound values that are not known yet, and the statements that they were bound to, without their literals. */
  readonly #bound: string[] = [];
  readonly #statements: string[] = [];
  /** What the application has put in its own contexts. That it was bound to a statement too does not make it secret. */
  readonly #own = new Set<string>();
  /** The values of keys that only look likely to be credentials, and are meant to travel. */
  readonly #travelling: string[] = [];

  get knowsSecrets(): boolean {
    return !this.#known.isEmpty;
  }

  /** Whether there were more secrets than can be looked for in every text. */
  get isOverwhelmed(): boolean {
    return this.#known.isFull;
  }

  /** Notes a value that is hidden where it stands. */
  hide(value: unknown, { source, statement }: Verdict): void {
    this.hidden++;
    if (statement && this.#statements.length < MOST_QUOTABLE) {
      this.#statements.push(statement.slice(0, 10_000).replace(/'[^']*'/g, ''));
    }
    for (const part of partsOf(value, source)) {
      if (source === 'bound') this.#bound.push(part);
      else this.#known.add(part, source);
    }
  }

  letTravel(value: unknown): void {
    this.#travelling.push(...partsOf(value, 'declared'));
  }

  /** Reads a text, and has `finish` put its redacted form at `holder[key]` if that differs. */
  add(holder: object, key: PropertyKey, text: string, voice: Voice, revive?: Slot['revive']): void {
    const pieces = piecesOf(text);
    const found = credentialsInText(text, pieces);
    if (isForeign(voice)) {
      const bound = boundValuesInText(pieces);
      if (bound.length > 0 && this.#quotable.length < MOST_QUOTABLE) this.#quotable.push(text);
      for (const each of bound) found.push(each);
    }
    this.#slots.push({ holder, key, text, voice, pieces, found, revive });
  }

  addNumber(holder: object, key: PropertyKey, value: number | bigint, voice: Voice): void {
    if (value >= 100) this.#numbers.push([holder, key, value, voice]);
  }

  finish(): void {
    if (this.#slots.length + this.#numbers.length + this.#bound.length === 0) return;
    for (const slot of this.#slots) {
      for (const { span, reason } of this.#foundIn(slot)) {
        if (reason === 'bound') this.#bound.push(slot.text.slice(...span));
        else this.#known.add(slot.text.slice(...span), 'found');
      }
    }
    for (const value of this.#bound.splice(0).slice(0, MOST_BOUND_READ)) {
      // One that is also a word of a statement is the name of a table or a column there.
      if (!this.#statements.some((statement) => statement.includes(value))) this.#known.add(value, 'bound');
    }
    if (this.knowsSecrets) this.#finishNumbers();
    for (const slot of this.#slots) {
      const safe = without(slot.text, this.#spansOf(slot));
      if (safe === slot.text) continue;
      this.hidden++;
      put(slot.holder, slot.key, slot.revive ? slot.revive(safe) : safe);
    }
    this.#slots.length = 0;
    this.#numbers.length = 0;
  }

  /** Where a text quotes a credential that is known. */
  quotedIn(text: string): Span[] {
    return this.#known.spansIn(piecesOf(text), ({ source }) => source !== 'bound');
  }

  /** A key, a code or a name. It may be an ordinary word by chance, and could not be read back without it. */
  name(name: string): string {
    const isWord = isPlainName(name);
    if (isWord && !this.knowsSecrets) return name;
    const pieces = piecesOf(name);
    const spans = this.#known.spansIn(pieces, ({ joins, source }) => !joins && source !== 'bound');
    const safe = without(name, isWord ? spans : spans.concat(credentialsInText(name, pieces).map(({ span }) => span)));
    if (safe !== name) this.hidden++;
    return safe;
  }

  #finishNumbers(): void {
    for (const { text, voice } of this.#slots) if (voice === 'data') this.#own.add(text);
    for (const [holder, key, value, voice] of this.#numbers) {
      if (voice === 'data') this.#own.add(`${value}`);
      const secret = this.#known.get(`${value}`);
      // A short number is as likely to be a port, a status or a year.
      if (!secret || secret.source === 'bound' || (value < 100_000 && (!isForeign(voice) || value < 1000))) continue;
      this.hidden++;
      put(holder, key, REDACTED);
    }
  }

  #foundIn({ text, found, voice }: Slot): readonly Found[] {
    if (isForeign(voice) || this.#travelling.length === 0) return found;
    return found.filter(({ span, reason }) => reason !== 'likely' || !this.#travelling.includes(text.slice(...span)));
  }

  #spansOf(slot: Slot): Span[] {
    const { text, pieces, voice } = slot;
    const spans = this.#foundIn(slot).map(({ span }) => span);
    const quotesForeign = !isForeign(voice) && this.#quotable.some((foreign) => text.includes(foreign));
    const bound = quotesForeign ? boundValuesInText(pieces).map(({ span }) => span) : [];
    if (!this.knowsSecrets) return spans.concat(bound);

    const applies = (secret: Secret): boolean =>
      secret.source !== 'bound' ||
      isForeign(voice) ||
      quotesForeign ||
      (voice === 'message' && !secret.joins && !this.#own.has(secret.text));
    return spans.concat(bound, this.#known.spansIn(pieces, applies));
  }
}
