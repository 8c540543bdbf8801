// What `faultline/mini` hides: declared secrets and the values of a credential's keys, wherever a text quotes them.
import { isFault } from '../fault/fault.ts';
import { hasFields, keysOf } from '../fault/fields.ts';
import { isError, read, safely, tagOf } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { REDACTED, secretKeysOf } from '../fault/secret.ts';
import { isCertainName } from './names.ts';

/** Only getters that make values up as they go should get this far. Past it, any text may quote an unread secret. */
const MOST_VALUES = 2_000_000;
/** A shorter value would match all over. */
const SHORTEST = 3;

/** The keys and values of data. Other objects, such as a Date, a socket or an element of a page, have none. */
export function entriesOf(value: object): [unknown, unknown][] | undefined {
  const tag = tagOf(value);
  // The tag says so, and the call throws if it is forged.
  if (/^(Map|Set|Headers)$/.test(tag)) return [...(value as Map<unknown, unknown>).entries()];
  if (!/^(Object|Array|Error)$/.test(tag) || read(value, 'emit')) return undefined;
  return keysOf(value).map((key) => [key, read(value, key)]);
}

/** That a credential is missing is often the very reason for the failure. */
export function isSecret(key: unknown, value: unknown, fault?: unknown): boolean {
  return (
    secretKeysOf(fault).includes(`${key}`) ||
    (!!value && value !== true && typeof key === 'string' && isCertainName(key))
  );
}

export class Secrets {
  /** Whether each object that has been read is part of a secret. */
  readonly met = new Map<unknown, boolean>();
  readonly #texts = new Set<string>();
  /** The lengths of the texts that start alike. */
  readonly #lengths = new Map<string, Set<number>>();
  #room = MOST_VALUES;

  /** Learns the secrets in a value, at any depth. */
  learn(root: unknown): this {
    const waiting: [value: unknown, isHidden: boolean][] = [[root, false]];
    // An array's iterator also visits what is added on the way.
    for (const [value, isHidden] of waiting) {
      if (--this.#room < 0) break;
      if (isHidden && /string|number|bigint/.test(typeof value)) this.#add(`${value}`);
      if (!hasFields(value) || this.met.get(value) || this.met.get(value) === isHidden) continue;
      this.met.set(value, isHidden);
      safely(() => {
        const fault = carriedBy(value) ?? (isFault(value) ? value : undefined);
        for (const [key, inner] of entriesOf(fault?.context ?? value) ?? [])
          waiting.push([inner, isHidden || isSecret(key, inner, fault)]);
        if (fault || isError(value)) waiting.push([(fault ?? value).cause, isHidden], [value.errors, isHidden]);
      });
    }
    return this;
  }

  text(text: string): string {
    if (this.#room < 0) return REDACTED;
    let safe = '';
    let done = 0;
    for (let at = 0; this.#texts.size > 0 && at < text.length; at++) {
      for (const length of this.#lengths.get(text.slice(at, at + SHORTEST)) ?? []) {
        if (at + length <= done || !this.#texts.has(text.slice(at, at + length))) continue;
        if (at >= done) safe += text.slice(done, at) + REDACTED;
        done = at + length;
      }
    }
    return safe + text.slice(done);
  }

  #add(secret: string): void {
    // A message quotes an object as JSON.
    for (const text of [secret, JSON.stringify(secret).slice(1, -1)]) {
      const start = text.slice(0, SHORTEST);
      if (text.length < SHORTEST || REDACTED.includes(text)) continue;
      this.#texts.add(text);
      this.#lengths.set(start, (this.#lengths.get(start) ?? new Set()).add(text.length));
    }
  }
}
