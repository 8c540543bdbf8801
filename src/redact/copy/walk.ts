import { cutMarker, cutText } from '../../fault/cut.ts';
import type { Draft } from '../../fault/fault.ts';
import { put } from '../../fault/inspect.ts';
import { isForeign, type Texts, type Voice } from '../texts.ts';
import type { Reach, Room } from './reach.ts';

/** Where a value stands. */
export interface Place {
  readonly voice: Voice;
  readonly depth: number;
  /** The object that has it as a field. */
  readonly owner?: object;
}

/** One copying: breadth first and without recursion, so that no depth overflows the stack. */
export class Walk {
  readonly texts: Texts;
  readonly reach: Reach;
  readonly room: Room;
  readonly faults: Map<unknown, Draft> = new Map();
  #ownCopies: Map<object, unknown> | undefined;
  #foreignCopies: Map<object, unknown> | undefined;
  #pending: (() => void)[] = [];
  #closing: (() => void)[] = [];

  constructor(texts: Texts, reach: Reach, room: Room) {
    this.texts = texts;
    this.reach = reach;
    this.room = room;
  }

  /** More is hidden inside a foreign error, so an object that is met both inside and outside one has two copies. */
  copies(voice: Voice): Map<object, unknown> {
    this.#ownCopies ??= new Map();
    this.#foreignCopies ??= new Map();
    return isForeign(voice) ? this.#foreignCopies : this.#ownCopies;
  }

  /** For the insides of an object, which wait until those of the level above are copied. */
  later(open: () => void): void {
    this.#pending.push(open);
  }

  /** For what can be put together only once the texts are redacted. */
  atEnd(close: () => void): void {
    this.#closing.push(close);
  }

  finish(): void {
    // An array's iterator also visits what is added on the way.
    for (const open of this.#pending) open();
    this.texts.finish();
    for (const close of this.#closing) close();
    this.#pending = [];
    this.#closing = [];
  }

  /** Puts a text at `holder[key]`, to be redacted there. */
  text(holder: object, key: PropertyKey, whole: string, voice: Voice): void {
    const text = cutText(whole, this.room.characters > 0 ? this.reach.string : 0);
    this.room.characters -= text.length;
    put(holder, key, text);
    this.texts.add(holder, key, text, voice);
  }

  /** Calls `copy` for as many items as there is room for. Returns the marker for the rest, if there are any. */
  each<Item>(items: Iterable<Item>, count: number, copy: (item: Item, index: number) => void): string | undefined {
    let index = 0;
    for (const item of items) {
      if (index >= this.reach.items || this.room.values <= 0) return cutMarker(`${count - index} more items`);
      copy(item, index++);
    }
    return undefined;
  }
}
