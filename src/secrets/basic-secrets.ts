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
/** A longer one is known by this much of its start, which keeps the search linear. */
const START = 32;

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
  /** For each start, the length of the longest secret that has it. */
  readonly #lengths = new Map<string, number>();
  readonly #widths: number[] = [];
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
    for (let at = 0; this.#widths.length > 0 && at < text.length; at++) {
      for (const width of this.#widths) {
        const length = this.#lengths.get(text.slice(at, at + width));
        if (!length) continue;
        if (at >= done) safe += text.slice(done, at) + REDACTED;
        done = Math.max(done, at + length);
      }
    }
    return safe + text.slice(done);
  }

  #add(secret: string): void {
    // A message quotes an object as JSON.
    for (const text of [secret, JSON.stringify(secret).slice(1, -1)]) {
      if (text.length < SHORTEST || REDACTED.includes(text)) continue;
      const start = text.slice(0, START);
      this.#lengths.set(start, Math.max(text.length, this.#lengths.get(start) ?? 0));
      if (!this.#widths.includes(start.length)) this.#widths.push(start.length);
    }
  }
}
