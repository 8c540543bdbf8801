// What `faultline/mini` hides: declared secrets and the values of a credential's keys, wherever a text quotes them.
import { isFault } from '../fault/fault.ts';
import { hasFields, keysOf } from '../fault/fields.ts';
import { isError, read, safely, tagOf } from '../fault/inspect.ts';
import { carriedBy } from '../fault/origin.ts';
import { REDACTED, secretKeysOf } from '../fault/secret.ts';
import { toText } from '../fault/template.ts';
import { isCertainName } from './names.ts';

/** Only getters that make values up as they go should get this far. Past it, any text may quote an unread secret. */
const MOST_VALUES = 2_000_000;
const NO_CREDENTIAL: readonly unknown[] = [true, 'include', 'omit', 'same-origin'];
/** A shorter value would match all over. */
const SHORTEST = 3;
/** A longer one is known by this much of its start, which keeps the search linear. */
const START = 32;

/** The keys and values of data. Other objects, such as a Date, a socket or an element of a page, have none. */
export function entriesOf(value: object): [string, unknown][] | undefined {
  const tag = tagOf(value);
  // The tag says so, and the call throws if it is forged.
  if (/^(Map|Set|Headers|URLSearchParams|FormData)$/.test(tag))
    return Array.from((value as Map<unknown, unknown>).entries(), ([key, inner]) => [toText(key), inner]);
  if (typeof (read(value, 'emit') ?? read(value, 'addEventListener')) === 'function' || ArrayBuffer.isView(value))
    return undefined;
  const keys = keysOf(value);
  return keys.length > 0 || /^(Object|Array|Error)$/.test(tag) ? keys.map((key) => [key, read(value, key)]) : undefined;
}

/** That a credential is missing is often the very reason for the failure. `fetch` has an option named `credentials`. */
export function isSecret(key: string, value: unknown, fault?: unknown): boolean {
  return secretKeysOf(fault).includes(key) || (!!value && isCertainName(key) && !NO_CREDENTIAL.includes(value));
}

export class Secrets {
  /** Whether each object that has been read is part of a secret. */
  readonly met = new Map<unknown, boolean>();
  /** For each start, the length of the longest secret that has it. */
  readonly #lengths = new Map<string, number>();
  readonly #widths: number[] = [];
  #isEmpty = true;
  #room = MOST_VALUES;

  get isEmpty(): boolean {
    return this.#isEmpty && this.#room >= 0;
  }

  /** Learns the secrets in a value, at any depth. */
  learn(root: unknown): this {
    const waiting: [value: unknown, isHidden: boolean][] = [[root, false]];
    // An array's iterator also visits what is added on the way.
    for (const [value, isHidden] of waiting) {
      if (--this.#room < 0) break;
      this.#isEmpty &&= !isHidden;
      if (isHidden && /string|number|bigint/.test(typeof value)) this.#add(`${value}`);
      if (!hasFields(value) || this.met.get(value) || this.met.get(value) === isHidden) continue;
      this.met.set(value, isHidden);
      safely(() => {
        const fault = carriedBy(value) ?? (isFault(value) ? value : undefined);
        const entries = entriesOf(fault?.context ?? value);
        // Such as a URL or bytes, which a message quotes as text.
        if (isHidden && !entries) this.#add(toText(value));
        for (const [key, inner] of entries ?? []) {
          const hides = isHidden || isSecret(key, inner, fault);
          if (hides || hasFields(inner)) waiting.push([inner, hides]);
        }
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
    const bare = secret.trim().replace(/^(Bearer|Basic) /i, '');
    // A message quotes an object as JSON, and a URL encodes its query.
    for (const text of [
      secret,
      bare,
      JSON.stringify(secret).slice(1, -1),
      `${new URLSearchParams([['', bare]])}`.slice(1),
    ]) {
      if (text.length < SHORTEST || REDACTED.includes(text)) continue;
      const start = text.slice(0, START);
      this.#lengths.set(start, Math.max(text.length, this.#lengths.get(start) ?? 0));
      if (!this.#widths.includes(start.length)) this.#widths.push(start.length);
    }
  }
}
