import { cutMarker, cutStack } from '../fault/cut.ts';
import { isFault, isPlain } from '../fault/fault.ts';
import { isError, put, read, tagOf, UNREADABLE } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { keysOfCause } from '../foreign/inner.ts';
import { dataOf, isNestedFault } from '../foreign/live.ts';
import { toBase64 } from '../receive/wire/bytes.ts';
import {
  BYTES_KIND,
  exceeds,
  type Json,
  type Limits,
  MARKER_KEY,
  type SerializedFault,
  UNCUT,
} from '../receive/wire/format.ts';
import { stackOf } from '../thrown/wrappers.ts';
import { Budget, MARKER } from './budget.ts';
import type { OkValue } from './ok-value.ts';

export interface WriteOptions {
  /** With `UNCUT`, the writer throws the reason where it would otherwise cut. */
  readonly limits: Limits;
  readonly stack: boolean;
  /**
   * For a log, whose store gives each field one type: what JSON lacks is written without its `$kind`, `undefined` is
   * left out, and each fault has pino's `type`.
   */
  readonly plain?: boolean;
  /** For an Ok's value, which is read with no guesses. */
  readonly okValue?: OkValue;
}

function withoutRepeats(context: object, keys: readonly string[]): object {
  return { ...context, ...Object.fromEntries(keys.map((key) => [key, cutMarker('a repeated cause')])) };
}

/** Writes what it is given as JSON data, within limits. It hides nothing: give it what a `Redactor` made. */
export class Writer {
  readonly #options: WriteOptions;
  readonly #limits: Limits;
  readonly #budget: Budget;
  readonly #ancestors: unknown[] = [];
  /** The causes of other libraries' errors that have been written. */
  readonly #causes = new Set<unknown>();
  /** Unset inside a fault, whose context is written as it is anywhere else. */
  #okValue: OkValue | undefined;

  constructor(options: WriteOptions) {
    this.#options = options;
    this.#limits = options.limits;
    this.#okValue = options.okValue;
    this.#budget = new Budget(options.limits);
  }

  fault(source: unknown): SerializedFault {
    // A bare thrown value is the cause of its own fault, which is no cycle.
    if (isFault(source) || isError(source)) this.#ancestors.push(source);
    return this.#fault(source, 0, 1);
  }

  value(source: unknown, depth = 0, link = 1): Json {
    if (typeof source === 'string') return this.#budget.fit(source);
    if (typeof source !== 'object' || !source) return this.#scalar(source);
    if (this.#ancestors.includes(source)) return this.#omit('[circular]');
    if (depth > this.#limits.depth) return this.#omit(cutMarker(`nested past ${this.#limits.depth} levels`));

    this.#ancestors.push(source);
    try {
      return this.#object(source, depth, link);
    } catch (reason) {
      return this.#omit(this.#limits === UNCUT && typeof reason === 'string' ? reason : UNREADABLE);
    } finally {
      this.#ancestors.pop();
    }
  }

  #fault(source: unknown, depth: number, link: number): SerializedFault {
    const budget = this.#budget;
    const described = describe(source);
    const thrownStack = this.#options.stack ? stackOf(source, described) : undefined;
    const { okValue, plain } = this.#options;
    const replace = okValue?.replace;
    const fault = replace ? replace({ ...described, ...(thrownStack && { stack: thrownStack }) }) : described;
    const { code, context, traits, name, timestamp, cause } = fault;
    const stack = replace ? thrownStack && fault.stack : thrownStack;

    // Besides its keys, a fault holds back room for the markers of whatever it has yet to write.
    budget.spend(130 + MARKER * 4);
    const type = plain && budget.fit(`${name ?? code}`.slice(0, 100));
    const [safeCode, message] = [budget.fit(code), budget.fit(fault.message)];
    const wire: SerializedFault & { type?: string } =
      typeof type === 'string'
        ? { type, $fault: 1, code: safeCode, message, context: {} }
        : { $fault: 1, code: safeCode, message, context: {} };
    if (traits && isPlain(traits)) wire.traits = this.#fields(traits, depth, link);
    if (typeof name === 'string') wire.name = budget.fit(name);
    // The causes go before the stack and the context, which can be large enough to leave them no room.
    let inner: Json | undefined;
    // Many errors have their cause in a field as well. Written twice at every link, a chain would double with each.
    const repeated = this.#causes.has(source) ? keysOfCause(fault) : [];
    if (cause !== undefined && repeated.length === 0)
      inner = budget.has(1) ? this.value(cause, depth, link + 1) : this.#omit(cutMarker('causes'));
    if (name) this.#causes.add(cause);
    if (stack) wire.stack = this.#stack(stack);
    if (Number.isFinite(timestamp)) wire.timestamp = Number(timestamp);
    wire.context = this.#fields(repeated.length > 0 ? withoutRepeats(context, repeated) : context, depth, link);
    if (inner !== undefined) wire.cause = inner;
    budget.spend(-MARKER * 4);
    return wire;
  }

  /** The message is written anyway, so a stack that is too long loses that and keeps its frames. */
  #stack(stack: string): string {
    const limit = this.#limits.string;
    return this.#budget.fit(exceeds(stack, limit) ? cutStack(stack, limit / 8, limit) : stack);
  }

  #scalar(source: unknown): Json {
    const isJson =
      source === null || typeof source === 'boolean' || (Number.isFinite(source) && !Object.is(source, -0));
    if (isJson) {
      this.#budget.spend(`${source}`.length + 1);
      // Only null, a boolean or a finite number gets here.
      return source as Json;
    }
    if (source === undefined) return this.#tagged('undefined', null);
    if (typeof source === 'number') return this.#tagged('number', this.#budget.fit(source === 0 ? '-0' : `${source}`));
    if (typeof source === 'bigint') return this.#written('bigint', `${source}`);
    return this.#budget.fit(typeof source === 'symbol' ? String(source) : '[function]');
  }

  // Each cast follows from the value's tag. A forged tag makes the call throw, which `value` catches.
  #object(source: object, depth: number, link: number): Json {
    if (Array.isArray(source)) return this.#list(source, depth, link);
    const okValue = this.#okValue;
    if ((okValue ? okValue.isFault(source) : isNestedFault(source)) || isError(source)) {
      if (link > this.#limits.links) return this.#omit(cutMarker(`causes past ${this.#limits.links} links`));
      this.#okValue = undefined;
      const fault = this.#fault(source, depth, link);
      this.#okValue = okValue;
      return fault;
    }
    const tag = isPlain(source) ? 'Object' : tagOf(source);
    if (tag === 'Date') {
      const time: string | null = (source as Date).toJSON();
      return this.#tagged(tag, time && this.#budget.fit(time));
    }
    if (tag === 'URL' || tag === 'RegExp') return this.#written(tag, `${source}`);
    if (tag === 'Set') return this.#tagged(tag, this.#list([...(source as Set<unknown>)], depth, link));
    if (tag === 'Map') return this.#tagged(tag, this.#pairs(source as Map<unknown, unknown>, depth, link));
    if (BYTES_KIND.test(tag)) return this.#bytes(source as ArrayBuffer, tag);
    const data = okValue ? okValue.dataOf(source) : dataOf(source);
    return data === source ? this.#fields(source, depth, link) : this.value(data, depth + 1, link);
  }

  #fields(source: object, depth: number, link: number): Record<string, Json> {
    const target: Record<string, Json> = {};
    const keys = Object.keys(source);
    const room = this.#budget.items(keys.length, keys.at(-1) === '...' && read(source, '...'));
    for (const key of keys) {
      if (!room.fits()) break;
      const value = this.#limits === UNCUT ? Reflect.get(source, key) : read(source, key, UNREADABLE);
      if (value === undefined && this.#options.plain) continue;
      const name = this.#budget.fit(key[0] === '$' && MARKER_KEY.test(key) ? `$${key}` : key);
      put(target, name, this.value(value, depth + 1, link));
    }
    const marker = room.rest();
    if (marker) put(target, '...', marker);
    return target;
  }

  #list(items: readonly unknown[], depth: number, link: number): Json[] {
    const target: Json[] = [];
    const room = this.#budget.items(items.length, items.at(-1));
    while (room.fits()) target.push(this.value(items[target.length], depth + 1, link));
    const marker = room.rest();
    if (marker) target.push(marker);
    return target;
  }

  #pairs(map: ReadonlyMap<unknown, unknown>, depth: number, link: number): Json[] {
    const target: Json[] = [];
    const room = this.#budget.items(map.size, map.has('...') && [...map.keys()].at(-1) === '...' && map.get('...'));
    for (const [key, value] of map) {
      if (!room.fits()) break;
      this.#budget.spend(3);
      target.push([this.value(key, depth + 1, link), this.value(value, depth + 1, link)]);
    }
    const marker = room.rest();
    if (marker) target.push(['...', marker]);
    return target;
  }

  #bytes(source: ArrayBuffer, tag: string): Json {
    const kind = source.constructor.name === 'Buffer' ? 'Buffer' : tag;
    const size = Math.ceil(source.byteLength / 3) * 4;
    if (size > this.#limits.string || !this.#budget.has(size + 3)) {
      return this.#omit(cutMarker(`${kind} of ${source.byteLength} bytes`));
    }
    this.#budget.spend(size + 3);
    return this.#tagged(kind, toBase64(source));
  }

  /** A value that is written as text. Once cut it would not parse, and stays text. */
  #written(kind: string, whole: string): Json {
    const text = this.#budget.fit(whole);
    return text === whole ? this.#tagged(kind, text) : text;
  }

  #tagged($kind: string, value: Json): Json {
    this.#budget.spend($kind.length + 27);
    return this.#options.plain ? value : { $kind, value };
  }

  #omit(marker: string): string {
    if (this.#limits === UNCUT) throw marker;
    return this.#budget.fit(marker);
  }
}
