// The texts of one value. None is redacted until all have been read, since any may quote a secret of any other.
import type { Fault } from '../../fault/fault.ts';
import { put, read, safely } from '../../fault/inspect.ts';
import { makerOf, TEMPLATE } from '../../fault/maker.ts';
import { REDACTED } from '../../fault/secret.ts';
import type { Audience } from '../../secrets/policy.ts';
import { boundValuesInText, credentialsInText, type Found, matchesOfOwnPatterns } from '../find/in-text.ts';
import type { Verdict } from '../keys/verdicts.ts';
import { isGuess, Known, type Secret } from '../quotes/known-secrets.ts';
import { OpenTexts } from '../quotes/open-texts.ts';
import { piecesOf } from '../text/pieces.ts';
import { type Span, without } from '../text/spans.ts';
import { shownPart, toRead } from '../text/window.ts';

/**
 * Whose a text is: a foreign error's, that of a cause that is no error, or the application's own message, data or
 * public key.
 */
export type Voice = 'foreign' | 'cause' | 'message' | 'data' | 'public';

/** Whether the rules by position apply. */
export function isForeign(voice: Voice): boolean {
  return voice === 'foreign' || voice === 'cause';
}

/** Whether a key, a code or a name is words, which no rule for text need read. */
function isPlainName(name: unknown): boolean {
  if (typeof name !== 'string' || matchesOfOwnPatterns(name).length > 0) return false;
  return (name.length < 20 ? /^[\w-]*$/ : /^(?:[A-Za-z]*|[A-Z_]*)$/).test(name) && name.length <= 64;
}

interface SlotOptions {
  /** The most characters that are kept. */
  readonly most?: number;
  /** Makes the value to put in place, for one that is no string. */
  readonly revive?: (text: string) => unknown;
}

interface Slot {
  readonly holder: object;
  readonly key: PropertyKey;
  readonly whole: string;
  readonly voice: Voice;
  readonly most: number;
  readonly revive: SlotOptions['revive'];
  found: readonly Found[];
}

const MOST_QUOTABLE = 20;
// There may be a million slots.
const NOTHING: readonly Found[] = [];

export class Texts {
  readonly audience: Audience;
  readonly strict: boolean;
  readonly known: Known = new Known();
  readonly #slots: Slot[] = [];
  readonly #numbers: [holder: object, key: PropertyKey, value: number | bigint, voice: Voice][] = [];
  /** Foreign texts with bound values in them. A text of the application's that quotes one whole is as foreign. */
  readonly #quotable: string[] = [];
  /** The statements that values were bound to, without their literals. */
  readonly #statements: string[] = [];
  /** What the application has put in its own contexts. That it was bound to a statement too does not make it secret. */
  readonly #own = new Set<string>();
  /** The values of keys that only look likely to be credentials, and are meant to travel. */
  readonly #travelling = new Set<string>();
  readonly #open = new OpenTexts();

  constructor(audience: Audience = 'record', strict = false) {
    this.strict = strict;
    this.audience = audience;
  }

  /** Notes a value that is hidden where it stands. */
  hide(value: unknown, { source, statement }: Verdict): void {
    if (statement && this.#statements.length < MOST_QUOTABLE) {
      this.#statements.push(statement.slice(0, 10_000).replace(/'[^']*(?:'|$)/g, ''));
    }
    this.known.add(value, source);
  }

  /** What a definition's author wrote is as open to a client as a public key is. */
  addTemplateOf(fault: Fault): void {
    const template = this.audience === 'client' && safely(() => read(makerOf(fault), TEMPLATE));
    if (typeof template === 'string') this.#open.addTemplate(template);
  }

  letTravel(value: unknown): void {
    if (typeof value === 'string' || typeof value === 'number') this.#travelling.add(`${value}`);
  }

  /** Reads a text, and has `finish` put its cut and redacted form at `holder[key]` if that differs. */
  add(holder: object, key: PropertyKey, whole: string, voice: Voice, options?: SlotOptions): void {
    const { most = whole.length, revive } = options ?? {};
    const text = toRead(whole, most);
    const pieces = piecesOf(text);
    const found = credentialsInText(text, pieces);
    if (isForeign(voice)) {
      const bound = boundValuesInText(pieces);
      if (bound.length > 0 && this.#quotable.length <= MOST_QUOTABLE) this.#quotable.push(whole.slice(0, most));
      for (const each of bound) found.push(each);
    }
    if (voice === 'public') this.#open.add(text);
    this.#slots.push({ holder, key, whole, voice, most, revive, found: found.length > 0 ? found : NOTHING });
  }

  addNumber(holder: object, key: PropertyKey, value: number | bigint, voice: Voice): void {
    if (value < 100) return;
    if (voice === 'public') this.#open.add(`${value}`);
    this.#numbers.push([holder, key, value, voice]);
  }

  finish(): void {
    for (const slot of this.#slots) if (slot.found.length > 0) this.#learnFrom(slot);
    if (!this.known.isEmpty) this.#finishNumbers();
    for (const slot of this.#slots) {
      const safe = shownPart(slot.whole, slot.most, this.#spansOf(slot));
      if (safe !== slot.whole) put(slot.holder, slot.key, slot.revive ? slot.revive(safe) : safe);
    }
    this.#slots.length = 0;
    this.#numbers.length = 0;
  }

  /** Where a text quotes a credential that is known. */
  quotedIn(text: string): Span[] {
    return this.known.spansIn(piecesOf(text), ({ source }) => source !== 'bound');
  }

  /** A key, a code or a name. It may be an ordinary word by chance, and could not be read back without it. */
  name(name: string, voice?: Voice): string {
    const isWord = isPlainName(name);
    if (isWord && this.known.isEmpty) return name;
    const isShown = this.isShown(voice);
    const pieces = piecesOf(name);
    const applies = ({ joins, source }: Secret): boolean => !joins && (isShown ? !isGuess(source) : source !== 'bound');
    const found = isWord
      ? []
      : credentialsInText(name, pieces).filter(({ reason }) => !isShown || !this.#isWeak(reason));
    return without(name, this.known.spansIn(pieces, applies).concat(found.map(({ span }) => span)));
  }

  /** Whether it is a public key's on its way to a client, and so beyond guesses. */
  isShown(voice: Voice | undefined): boolean {
    return voice === 'public' && this.audience === 'client';
  }

  /** Whether a public key overrules what was found for this reason. */
  #isWeak(reason: Found['reason']): boolean {
    return reason === 'likely' || (reason === 'certain' && this.audience === 'client');
  }

  /** Drops the finds that a declaration overrules, and looks for the others everywhere. */
  #learnFrom(slot: Slot): void {
    const text = toRead(slot.whole, slot.most);
    const isOpen = this.#openIn(slot, text);
    slot.found = slot.found.filter(({ span, reason }) => {
      const value = text.slice(...span);
      const isOverruled =
        (this.#isWeak(reason) && isOpen(span)) || (reason === 'likely' && this.#travelling.has(value));
      if (!isOverruled) this.known.add(value, reason === 'bound' || reason === 'own' ? reason : 'found');
      return !isOverruled || isForeign(slot.voice);
    });
  }

  #openIn({ voice }: Slot, text: string): (span: Span) => boolean {
    return voice === 'public' ? () => true : this.#open.coverIn(text);
  }

  #finishNumbers(): void {
    const isOwn = (voice: Voice): boolean => voice === 'data' || voice === 'public';
    for (const { whole, voice } of this.#slots) if (isOwn(voice)) this.#own.add(whole);
    for (const [holder, key, value, voice] of this.#numbers) {
      const text = `${value}`;
      if (isOwn(voice)) this.#own.add(text);
      const isSecret = this.known.has(text, (source) => (this.isShown(voice) ? !isGuess(source) : source !== 'bound'));
      // A short number is as likely to be a port, a status or a year.
      const isTelling = value >= (isForeign(voice) ? 1000 : 100_000);
      if (isTelling && isSecret) put(holder, key, REDACTED);
    }
  }

  #spansOf(slot: Slot): Span[] {
    const { voice } = slot;
    const found = slot.found.map(({ span }) => span);
    if (this.known.isEmpty) return found;
    const text = toRead(slot.whole, slot.most);
    const pieces = piecesOf(text);
    // With more of them than can be looked for, any text may quote one.
    const quotesForeign =
      !isForeign(voice) &&
      (this.#quotable.length > MOST_QUOTABLE || this.#quotable.some((foreign) => text.includes(foreign)));
    const isData = (secret: Secret): boolean =>
      (isForeign(voice) || quotesForeign || (voice === 'message' && !secret.joins && !this.#own.has(secret.text))) &&
      // One that is also a word of a statement is the name of a table or a column there.
      !this.#statements.some((statement) => statement.includes(secret.text));

    const quoted = this.known.spansIn(pieces, (secret) => secret.source !== 'bound' || isData(secret));
    const guessed = quotesForeign ? quoted.concat(boundValuesInText(pieces).map(({ span }) => span)) : quoted;
    if (guessed.length === 0 || this.audience !== 'client' || isForeign(voice)) return found.concat(guessed);
    const isOpen = this.#openIn(slot, text);
    const declared = this.known.spansIn(pieces, ({ source }) => !isGuess(source));
    return found.concat(
      declared,
      guessed.filter((span) => !isOpen(span)),
    );
  }
}
