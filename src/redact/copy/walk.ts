import { cutMarker } from '../../fault/cut.ts';
import type { Draft } from '../../fault/fault.ts';
import { put } from '../../fault/inspect.ts';
import { isForeign, type Texts, type Voice } from '../hide/texts.ts';
import type { Reach, Room } from './reach.ts';
import { skim } from './skim.ts';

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
  /** Whether to copy what an inspector would show of an object, beside the data that it stands for. */
  readonly inspects: boolean;
  readonly faults: Map<unknown, Draft> = new Map();
  readonly #copies: { [Kind in Voice]?: Map<object, unknown> } = {};
  #pending: (() => void)[] = [];
  #closing: (() => void)[] = [];
  #isCut = false;

  constructor(texts: Texts, reach: Reach, room: Room, inspects = false) {
    this.texts = texts;
    this.reach = reach;
    this.room = room;
    this.inspects = inspects;
  }

  /** More is hidden inside a foreign error, and less in a public key, so an object has a copy for each. */
  copies(voice: Voice): Map<object, unknown> {
    const kind = isForeign(voice) ? 'foreign' : voice === 'public' ? voice : 'data';
    this.#copies[kind] ??= new Map();
    return this.#copies[kind];
  }

  isShown({ voice }: Place): boolean {
    return this.texts.isShown(voice);
  }

  /** For the insides of an object, which wait until those of the level above are copied. */
  later(open: () => void): void {
    this.#pending.push(open);
  }

  /** For what can be put together only once the texts are redacted. */
  atEnd(close: () => void): void {
    this.#closing.push(close);
  }

  /** The marker for a part that is left out. */
  cut(what: string): string {
    this.#isCut = true;
    return cutMarker(what);
  }

  /** Completes the copy of `root`. */
  finish(root: unknown): void {
    while (this.#pending.length > 0) for (const open of this.#pending.splice(0)) open();
    // What is kept may quote a secret of what is not. A part that was cut earlier may be met again under this root.
    if (this.#isCut) skim(root, this.texts);
    this.texts.finish();
    for (const close of this.#closing.splice(0)) close();
  }

  /** Puts a text at `holder[key]`, to be cut and redacted there. */
  text(holder: object, key: PropertyKey, whole: string, voice: Voice, limit?: number): void {
    const most = Math.floor(limit ?? (this.room.characters > 0 ? this.reach.string : 0));
    this.room.characters -= Math.min(whole.length, most);
    put(holder, key, whole);
    this.texts.add(holder, key, whole, voice, { most });
  }

  /** Calls `copy` for as many items as there is room for. Returns the marker for the rest, if there are any. */
  each<Item>(items: Iterable<Item>, count: number, copy: (item: Item, index: number) => void): string | undefined {
    let index = 0;
    for (const item of items) {
      if (index >= this.reach.items || this.room.values <= 0) return this.cut(`${count - index} more items`);
      copy(item, index++);
    }
    return undefined;
  }
}
