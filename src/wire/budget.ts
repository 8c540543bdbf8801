import { cutMarker, itemsGone, startOf, uncut } from '../fault/cut.ts';
import { byteLength, exceeds, type Limits } from '../receive/wire/format.ts';

/** Room for the one item that is begun with the last byte, and for the markers that close it. */
const SLACK = 768;

/** The most that a marker takes. Strings up to this size are never cut. */
export const MARKER = 64;

/** Keeps the JSON text of one serialisation within its limits. */
export class Budget {
  readonly #limits: Limits;
  #room: number;
  // Measuring is slow, so strings are charged at their worst, and measured only once room seems to run out.
  #unmeasured: string[] = [];

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#room = limits.bytes - SLACK;
  }

  spend(bytes: number): void {
    this.#room -= bytes;
  }

  has(bytes: number): boolean {
    if (this.#room >= bytes) return true;
    for (const text of this.#unmeasured.splice(0)) this.#room += worstSize(text) - size(text);
    return this.#room >= bytes;
  }

  /** Charges for a string, which is cut if it must be. */
  fit(given: string): string {
    const limit = this.#limits.string;
    if (this.has(worstSize(given)) && !exceeds(given, limit)) {
      this.#room -= worstSize(given);
      this.#unmeasured.push(given);
      return given;
    }
    this.has(Infinity);
    const [text, dropped] = uncut(given);
    for (let keep = Math.min(text.length, limit); ; ) {
      const kept = startOf(text, keep);
      const omitted = text.length - kept.length + dropped;
      const fitted = omitted ? kept + cutMarker(`${omitted} more characters`) : kept;
      const excess = Math.max(byteLength(fitted) / limit, size(fitted) / Math.max(this.#room, MARKER));
      if (excess <= 1 || !keep) {
        this.#room -= size(fitted);
        return fitted;
      }
      keep = Math.floor(keep / excess);
    }
  }

  /**
   * For a collection: says before each item whether it fits, and at the end gives a marker for any rest. `last` is the
   * last item's value, which is the marker of an earlier cut if there was one. The caller loops, which takes the fewest
   * frames for each level of a deep value.
   */
  items(size: number, last: unknown): { fits(): boolean; rest(): string | undefined } {
    const gone = itemsGone(last);
    const present = gone ? size - 1 : size;
    const count = present + gone;
    // The marker is an item too.
    const most = Math.min(present, gone || count > this.#limits.items ? this.#limits.items - 1 : count);
    let written = 0;
    this.#room -= MARKER + 3;
    return {
      fits: () => written < most && this.has(1) && ++written > 0,
      rest: () => {
        if (written < count) return cutMarker(`${count - written} more items`);
        this.#room += MARKER;
        return undefined;
      },
    };
  }
}

// Both count the quotes, and the comma or colon that follows.
function worstSize(text: string): number {
  return text.length * 6 + 3;
}

function size(text: string): number {
  return /[^ !#-[\]-~]/.test(text) ? byteLength(JSON.stringify(text)) + 1 : text.length + 3;
}
