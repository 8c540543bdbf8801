// The texts and numbers of a copy, each of which is replaced where it stands once all have been read.
import { put } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import type { Findings, Voice } from '../find/findings.ts';
import { type Found, foundIn } from '../find/in-text.ts';
import type { Span } from '../text/spans.ts';
import { shownPart, toRead } from '../text/window.ts';
import { isHiddenNumber, quotationsIn } from './quotations.ts';

interface Slot<Value> {
  readonly holder: object;
  readonly key: PropertyKey;
  readonly value: Value;
  readonly voice: Voice;
}

interface TextSlot extends Slot<string> {
  /** The most characters that are kept. */
  readonly most: number;
  /** Makes the value to put in place, for one that is no string. */
  readonly revive: ((text: string) => unknown) | undefined;
}

const IN_TURNS: readonly (readonly Voice[])[] = [['foreign'], ['message'], ['data', 'public']];
const ALL_AT_ONCE: typeof IN_TURNS = [['foreign', 'message', 'data', 'public']];

export class Texts {
  readonly #findings: Findings;
  #texts: TextSlot[] = [];
  #numbers: Slot<number | bigint>[] = [];

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Has `finish` put the cut and redacted form of a text at `holder[key]`, if that differs. */
  add(
    holder: object,
    key: PropertyKey,
    value: string,
    voice: Voice,
    most = value.length,
    revive?: TextSlot['revive'],
  ): void {
    this.#findings.addOwnValue(toRead(value, most), voice);
    this.#texts.push({ holder, key, value, voice, most, revive });
  }

  addNumber(holder: object, key: PropertyKey, value: number | bigint, voice: Voice): void {
    if (value < 100) return;
    this.#findings.addOwnValue(value, voice);
    this.#numbers.push({ holder, key, value, voice });
  }

  finish(): void {
    this.#hide(this.#find());
    this.#texts = [];
    this.#numbers = [];
  }

  /** What the rules find in each text that has anything, by its position among the texts. */
  #find(): Span[][] {
    const spans: Span[][] = [];
    this.#texts.forEach(({ value, most, voice }, index) => {
      const text = toRead(value, most);
      const found: readonly Found[] = foundIn(text, voice === 'foreign');
      if (found.length > 0) spans[index] = this.#findings.learn(text, voice, found);
    });
    return spans;
  }

  #hide(found: readonly (readonly Span[] | undefined)[]): void {
    const findings = this.#findings;
    const { isEmpty } = findings;
    for (const voices of findings.inputs ? IN_TURNS : ALL_AT_ONCE) {
      this.#texts.forEach(({ holder, key, value, voice, most, revive }, index) => {
        if ((isEmpty && !found[index] && value.length <= most) || !voices.includes(voice)) return;
        const quoted = isEmpty ? [] : quotationsIn(toRead(value, most), voice, findings, !!found[index]);
        const safe = shownPart(value, most, quoted.concat(found[index] ?? []));
        if (safe !== value) put(holder, key, revive ? revive(safe) : safe);
      });
    }
    for (const { holder, key, value, voice } of isEmpty ? [] : this.#numbers)
      if (isHiddenNumber(value, voice, findings)) put(holder, key, REDACTED);
  }
}
