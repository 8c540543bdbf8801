import type { AnyFault, Fault } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { credentialsIn } from './code.ts';
import { copyChain } from './copy/fault.ts';
import { copyValue } from './copy/value.ts';
import { type Reach, type Room, Walk } from './copy/walk.ts';
import { merged, type Span } from './spans.ts';
import { Texts } from './texts.ts';

/** All of any value that a program could have built. The bounds end one that getters make up as they go. */
const WHOLE: Reach = {
  links: 100_000,
  depth: 10_000,
  items: 500_000,
  string: 64_000_000,
  values: 1_000_000,
  characters: 256_000_000,
};

/** A writer's limits. */
interface Limits {
  readonly depth: number;
  readonly items: number;
  readonly string: number;
  readonly bytes: number;
}

/** More than a writer with these limits can show, or the cut could take away what gives a credential away. */
function reachFor({ depth, items, string, bytes }: Limits): Reach {
  return { links: 200, depth, items, string: string * 2, values: bytes / 2 + 20_000, characters: bytes * 2 + 262_144 };
}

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
    this.#room = { values: this.#reach.values, characters: this.#reach.characters };
    this.#walk = new Walk(this.#texts, this.#reach, this.#room);
  }

  /** Any value as a fault whose whole chain is a redacted copy. Asked for a link of that chain, it gives that link's copy. */
  fault(value: unknown): Fault {
    const copy = this.#walk.faults.get(value) ?? copyChain(this.#walk, value, 0);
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

/**
 * A fault or any thrown value, as a fault whose whole chain is a redacted copy. Each link keeps its name and its stack.
 * Use it wherever a failure leaves by a way that is not this library's own. Never throws.
 * @example
 * Sentry.captureException(toError(redact(fault)));
 */
export function redact<Source>(
  value: Source,
): 0 extends 1 & Source
  ? Fault
  : Source extends Error
    ? Fault
    : Source extends AnyFault
      ? Fault<Source['code']>
      : Fault;
export function redact(value: unknown): Fault {
  return new Redactor().fault(value);
}
