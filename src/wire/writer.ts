import { isFault, isPlain } from '../fault/fault.ts';
import { isError, put, read, tagOf, UNREADABLE } from '../fault/inspect.ts';
import { describe, FAULT_KEYS, stackOf } from '../foreign/describe.ts';
import { summaryOf } from '../foreign/live.ts';
import type { Filter } from '../redact/index.ts';
import { isCredentialHeader, isCredentialKey, REDACTED, scrub, withoutSecrets } from '../redact/index.ts';
import { Budget, cutMarker, MARKER } from './budget.ts';
import { toBase64 } from './bytes.ts';
import { BYTES_KIND, type Json, type Limits, MARKER_KEY, type SerializedFault, UNCUT } from './format.ts';

export interface WriteOptions {
  readonly limits: Limits;
  /** Whether to redact the keys that definitions declare secret. */
  readonly secrets: boolean;
  /** Whether to redact what looks like a credential. */
  readonly credentials: boolean;
  readonly stack: boolean;
  /** Takes the values of secret keys out of any text that quotes them. */
  readonly filter?: Filter | undefined;
}

export interface Writer {
  /** Whether a fault has been written whose context may hold a secret or a credential. */
  metSecrets: boolean;
  fault(value: unknown, depth: number, link: number): SerializedFault;
  value(value: unknown, depth: number, link: number): Json;
}

/** Data that merely has a fault's three keys among others, or is a fault already serialised, stays data. */
function isNestedFault(value: object): boolean {
  return (
    isFault(value) &&
    !('$fault' in value) &&
    (!!value.traits || Object.keys(value).every((key) => FAULT_KEYS.test(key)))
  );
}

/** Writes one value or fault. With the `UNCUT` limits it throws the reason where it would otherwise cut. */
export function createWriter({ limits, secrets, credentials, stack: withStacks, filter }: WriteOptions): Writer {
  const budget = new Budget(limits);
  const ancestors: unknown[] = [];

  function text(given: string, isName?: boolean): string {
    // A key or a date may have a secret's characters by chance, and could not be read back without them.
    const whole = filter && !isName ? filter(given) : given;
    // Scrubbing comes first, and sees past the cut, or the cut could hide what gives a credential away.
    const head = whole.length > limits.string * 2 ? whole.slice(0, limits.string * 2) : whole;
    return budget.fit(credentials ? scrub(head) : head, whole.length - head.length);
  }

  function omit(marker: string): string {
    if (limits === UNCUT) throw marker;
    return budget.fit(marker);
  }

  function tagged($kind: string, value: Json): Json {
    budget.spend($kind.length + 27);
    return { $kind, value };
  }

  function fields(source: object, depth: number, link: number, hide: (key: string) => unknown): Record<string, Json> {
    const target: Record<string, Json> = {};
    const keys = Object.keys(source);
    const write = (key: string): void => {
      const name = text(key[0] === '$' && MARKER_KEY.test(key) ? `$${key}` : key, true);
      put(target, name, value(hide(key) ? REDACTED : read(source, key, UNREADABLE), depth + 1, link));
    };
    budget.each(keys, keys.length, write, (marker) => put(target, '...', marker));
    return target;
  }

  function list<Item>(items: Iterable<Item>, count: number, write: (item: Item) => Json, pairs?: boolean): Json[] {
    const target: Json[] = [];
    budget.each(
      items,
      count,
      (item) => target.push(write(item)),
      (marker) => target.push(pairs ? ['...', marker] : marker),
    );
    return target;
  }

  function isHidden(key: unknown): boolean {
    return credentials && isCredentialKey(key);
  }

  function fault(source: unknown, depth: number, link: number): SerializedFault {
    const described = describe(source);
    const { code, message, context, traits, name, timestamp, cause } = described;
    const secret = secrets ? traits?.secret : undefined;
    const safe = (words: string): string => text(secret || filter ? withoutSecrets(words, described) : words);
    const stack = withStacks && stackOf(source, described);

    // Besides its keys, a fault holds back room for the markers of whatever it has yet to write.
    budget.spend(120 + MARKER * 4);
    const wire: SerializedFault = { $fault: 1, code: budget.fit(code), message: safe(message), context: {} };
    if (isPlain(traits)) wire.traits = fields(Object(traits), depth, link, (key) => key !== 'secret' && isHidden(key));
    if (typeof name === 'string') wire.name = text(name, true);
    // The causes go before the stack and the context, which can be large enough to leave them no room.
    const inner =
      cause === undefined ? cause : budget.has(1) ? value(cause, depth, link + 1) : omit(cutMarker('causes'));
    if (stack) wire.stack = safe(stack);
    if (Number.isFinite(timestamp)) wire.timestamp = Number(timestamp);
    wire.context = fields(context, depth, link, (key) => {
      const hidden = secret?.includes(key) || isHidden(key);
      writer.metSecrets ||= hidden;
      return hidden;
    });
    // A context that was cut may not have got as far as its secrets.
    if (secret || '...' in wire.context) writer.metSecrets = true;
    if (inner !== undefined) wire.cause = inner;
    budget.spend(-MARKER * 4);
    return wire;
  }

  // Each cast follows from the value's tag. A forged tag makes the call throw, which `value` catches.
  function object(source: object, depth: number, link: number): Json {
    const inside = (item: unknown): Json => value(item, depth + 1, link);
    if (Array.isArray(source)) {
      let index = 0;
      const write = (item: unknown): Json =>
        inside(index++ % 2 && credentials && isCredentialHeader(source[index - 2]) ? REDACTED : item);
      return list(source, source.length, write);
    }
    if (isError(source) || isNestedFault(source)) {
      return link > limits.links ? omit(cutMarker(`causes past ${limits.links} links`)) : fault(source, depth, link);
    }
    if (!isPlain(source)) {
      const tag = tagOf(source);
      if (tag === 'Date') {
        const time: string | null = (source as Date).toJSON();
        return tagged(tag, time && text(time, true));
      }
      if (tag === 'URL' || tag === 'RegExp') {
        const whole = `${source}`;
        const written = text(whole);
        // Once cut, or redacted as a pattern, it might not parse.
        return written === whole || (tag === 'URL' && written === scrub(whole) && URL.canParse(written))
          ? tagged(tag, written)
          : written;
      }
      if (tag === 'Set') return tagged(tag, list(source as Set<unknown>, (source as Set<unknown>).size, inside));
      if (tag === 'Map') {
        const write = ([key, item]: [unknown, unknown]): Json => {
          budget.spend(3);
          return [inside(key), inside(isHidden(key) ? REDACTED : item)];
        };
        return tagged(tag, list(source as Map<unknown, unknown>, (source as Map<unknown, unknown>).size, write, true));
      }
      if (BYTES_KIND.test(tag)) {
        const kind = source.constructor.name === 'Buffer' ? 'Buffer' : tag;
        const { byteLength } = source as ArrayBuffer;
        const size = Math.ceil(byteLength / 3) * 4;
        if (size > limits.string || !budget.has(size + 3)) return omit(cutMarker(`${kind} of ${byteLength} bytes`));
        budget.spend(size + 3);
        return tagged(kind, toBase64(source as ArrayBuffer));
      }
      if (tag === 'Headers') return inside(Object.fromEntries(source as Headers));
      if (tag === 'URLSearchParams') return text(`${source}`);
      if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return inside(source.valueOf());
      const summary = summaryOf(source);
      if (summary) return text(summary);
    }
    const { toJSON } = source as { toJSON?: unknown };
    const own: unknown = typeof toJSON === 'function' ? ownJson(source, toJSON) : source;
    return own === source ? fields(source, depth, link, isHidden) : inside(own);
  }

  function value(source: unknown, depth: number, link: number): Json {
    if (typeof source === 'string') return text(source);
    if (source === null || typeof source === 'boolean' || (Number.isFinite(source) && !Object.is(source, -0))) {
      budget.spend(`${source}`.length + 1);
      // Only null, a boolean or a finite number gets here.
      return source as Json;
    }
    if (source === undefined) return tagged('undefined', null);
    if (typeof source === 'number') return tagged('number', text(source === 0 ? '-0' : `${source}`, true));
    if (typeof source === 'bigint') {
      const digits = text(`${source}`, true);
      return digits.endsWith(']') ? digits : tagged('bigint', digits);
    }
    if (typeof source !== 'object') return text(typeof source === 'symbol' ? String(source) : '[function]');
    if (ancestors.includes(source)) return omit('[circular]');
    if (depth > limits.depth) return omit(cutMarker(`nested past ${limits.depth} levels`));

    ancestors.push(source);
    try {
      return object(source, depth, link);
    } catch (reason) {
      return omit(limits === UNCUT && typeof reason === 'string' ? reason : UNREADABLE);
    } finally {
      ancestors.pop();
    }
  }

  const writer: Writer = {
    metSecrets: false,
    value,
    fault(source: unknown, depth: number, link: number): SerializedFault {
      // A bare thrown value is the cause of its own fault, which is no cycle.
      if (isError(source) || isFault(source)) ancestors.push(source);
      return fault(source, depth, link);
    },
  };
  return writer;
}

function ownJson(source: object, toJSON: Function): unknown {
  try {
    return toJSON.call(source);
  } catch {
    // Its fields are still there to be written.
    return source;
  }
}
