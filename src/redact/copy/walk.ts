import { cutMarker } from '../../fault/cut.ts';
import type { Draft, Fault } from '../../fault/fault.ts';
import type { Side } from '../../foreign/inputs/fields.ts';
import type { Natures } from '../../foreign/nature.ts';
import type { Findings, Voice } from '../find/findings.ts';
import { Skimmer } from '../find/in-cut-parts.ts';
import { Texts } from '../hide/texts.ts';
import { outlineOf } from '../inputs/outline.ts';
import type { Reach } from './reach.ts';

/** Where a value stands. */
export interface Place {
  readonly voice: Voice;
  /** Given just if the voice is foreign. */
  readonly side: Side | undefined;
  readonly depth: number;
  /** The object that has it as a field. */
  readonly owner: object | undefined;
}

/** The place of the application's own data that belongs to no fault. */
export const DATA: Place = { voice: 'data', side: undefined, depth: 0, owner: undefined };

export function below({ voice, side, depth }: Place, owner?: object): Place {
  return { voice, side, depth: depth + 1, owner };
}

/** Deeper objects wait for their turn, so that no depth overflows the stack. */
const MOST_NESTED = 50;

/** Reduces one link of a chain to what is known to be safe. */
export type Allowed = (fault: Fault, source: unknown) => Fault;

interface WalkOptions {
  /** Given in strict mode. */
  readonly allowed?: Allowed | undefined;
  /** Whether to copy what an inspector would show of an object, beside the data that it stands for. */
  readonly inspects?: boolean;
}

/** One copying. It goes in the order in which a writer does, and stops a little after the writer would. */
export class Walk {
  readonly findings: Findings;
  readonly texts: Texts;
  readonly reach: Reach;
  readonly options: WalkOptions;
  readonly faults: Map<unknown, Draft> = new Map();
  readonly natures: Natures = new Map();
  /** Whether some fault has `secret` or `loggable` keys. */
  hasDeclaredKeys = false;
  #copies: Record<string, Map<object, unknown>> | undefined;
  #outlines: Map<unknown, unknown> | undefined;
  #skimmer: Skimmer | undefined;
  readonly #pending: (() => void)[] = [];
  #closing: (() => void)[] = [];
  #nested = 0;
  #isCut = false;
  #used = 0;
  /** How far `#used` may go for the current key. */
  #end: number;

  constructor(findings: Findings, reach: Reach, options: WalkOptions = {}) {
    this.findings = findings;
    this.texts = new Texts(findings);
    this.reach = reach;
    this.options = options;
    this.#end = reach.key;
  }

  get room(): number {
    return this.#end - this.#used;
  }

  get isCut(): boolean {
    return this.#isCut;
  }

  get isFull(): boolean {
    return this.#used >= this.reach.total;
  }

  get skimmer(): Skimmer {
    this.#skimmer ??= new Skimmer(this.findings, this.reach);
    return this.#skimmer;
  }

  spend(size: number): void {
    this.#used += Math.max(size, this.reach.least);
  }

  /** Gives the next key of the outermost chain its own room, out of what is left. */
  startKey(): void {
    this.#end = Math.min(this.#used + this.reach.key, this.reach.total);
  }

  /** Gives all the room back. */
  renew(): void {
    this.#used = 0;
    this.startKey();
  }

  /** More is hidden inside a foreign error, and less in a public key, so an object has a copy for each. */
  copies({ voice, side }: Place): Map<object, unknown> {
    const kind = side ?? (voice === 'public' ? voice : 'data');
    this.#copies ??= {};
    this.#copies[kind] ??= new Map();
    return this.#copies[kind];
  }

  /** Every issue of a validator may hold the same input. */
  outlineOf(input: unknown): unknown {
    this.#outlines ??= new Map();
    if (!this.#outlines.has(input)) this.#outlines.set(input, outlineOf(input));
    return this.#outlines.get(input);
  }

  /** Copies the insides of an object. `open` must not throw. */
  enter(open: () => void): void {
    if (this.#nested >= MOST_NESTED) this.#pending.push(open);
    else {
      this.#nested++;
      open();
      this.#nested--;
    }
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
    // An array's iterator also visits what is added on the way.
    for (const open of this.#pending) open();
    this.#pending.length = 0;
    // What is kept may quote a secret of what is not. A part that was cut earlier may be met again under this root.
    if (this.#isCut) this.skimmer.skim(root);
    this.texts.finish();
    for (const close of this.#closing) close();
    this.#closing = [];
  }

  /** Has the text at `holder[key]` cut to the room, and redacted there. */
  text(holder: object, key: PropertyKey, whole: string, voice: Voice): void {
    const most = this.room > 0 ? this.reach.string : 0;
    this.spend(Math.min(whole.length, most / 2) + 3);
    this.texts.add(holder, key, whole, voice, most);
  }

  /** Calls `copy` for as many items as there is room for. Returns the marker for the rest, if there are any. */
  each<Item>(items: Iterable<Item>, count: number, copy: (item: Item, index: number) => void): string | undefined {
    let index = 0;
    for (const item of items) {
      if (index >= this.reach.items || this.room <= 0) return this.cut(`${count - index} more items`);
      copy(item, index++);
    }
    return undefined;
  }
}
