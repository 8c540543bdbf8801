import type { Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { credentialsIn } from './code.ts';
import { clearChain } from './copy/clear.ts';
import { copyChain } from './copy/fault.ts';
import { type Limits, type Reach, type Room, reachFor, roomFor, WHOLE } from './copy/reach.ts';
import { copyValue } from './copy/value.ts';
import { Walk } from './copy/walk.ts';
import { merged, type Span } from './spans.ts';
import { Texts } from './texts.ts';

/**
 * The whole policy, for one value and whatever goes out with it. What it learns from one call it applies to the later
 * ones, so give it the failure first. No method throws, or writes to its input.
 */
export class Redactor {
  readonly #texts = new Texts();
  readonly #reach: Reach;
  readonly #room: Room;
  #walk: Walk;

  constructor(limits?: Limits) {
    this.#reach = limits ? reachFor(limits) : WHOLE;
    this.#room = roomFor(this.#reach);
    this.#walk = new Walk(this.#texts, this.#reach, this.#room);
  }

  /** Any value as a fault whose whole chain is a redacted copy. Asked for a link of that chain, it gives that link's copy. */
  fault(value: unknown): Fault {
    const copy = this.#walk.faults.get(value) ?? this.#clear(value) ?? copyChain(this.#walk, value, 0);
    this.#walk.finish();
    return copy;
  }

  /** Gives later calls all the room again, and keeps what was learned. Says whether the earlier calls ran out of it. */
  renew(): boolean {
    const ranOut = this.#room.values <= 0 || this.#room.characters <= 0;
    this.#room.values = this.#reach.values;
    this.#room.characters = this.#reach.characters;
    // The old walk would hand out the copies that were cut.
    if (ranOut) this.#walk = new Walk(this.#texts, this.#reach, this.#room);
    return ranOut;
  }

  /** A redacted copy of other data. */
  data(value: unknown): unknown {
    return copyOf(value, this.#walk);
  }

  /** Another text, such as a log line's own message. */
  text(text: string): string {
    const holder = { text };
    this.#texts.add(holder, 'text', text, 'message');
    this.#texts.finish();
    return holder.text;
  }

  /** What must be hidden of source code, to which the rules for prose do not apply. */
  spansInCode(code: string): Span[] {
    return merged([...credentialsIn(code), ...this.#texts.quotedIn(code)]);
  }

  #clear(value: unknown): Fault | undefined {
    return this.#texts.knowsSecrets ? undefined : safely(() => clearChain(this.#walk, value));
  }

  /** Whether an object holds anything to hide, in the data that it stands for or in the fields that an inspector shows. */
  hidesIn(object: object): boolean {
    const before = this.#texts.hidden;
    const fields = ArrayBuffer.isView(object) ? {} : safely(() => ({ ...object, toJSON: undefined }));
    copyOf([object, fields], new Walk(this.#texts, this.#reach, this.#room));
    return this.#texts.hidden > before;
  }
}

function copyOf(value: unknown, walk: Walk): unknown {
  const holder = { value };
  copyValue(walk, holder, 'value', value, { voice: 'data', depth: 0 });
  walk.finish();
  return holder.value;
}
