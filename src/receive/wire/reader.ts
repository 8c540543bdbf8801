import { type Draft, type Fault, isPlain } from '../../fault/fault.ts';
import { put } from '../../fault/inspect.ts';
import { soundTraits } from '../../fault/traits.ts';
import { fromBase64 } from './bytes.ts';
import { BYTES_KIND, exceeds, type Limits, MARKER_KEY, UNCUT } from './format.ts';

type Data = Record<string, unknown>;

/** Thrown inside this folder only, and turned into `MALFORMED` at its edge. */
export class Refusal {
  readonly reason: string;
  constructor(reason: string) {
    this.reason = reason;
  }
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

function isData(value: unknown): value is Data {
  return isPlain(value);
}

function scalar(kind: unknown, text: unknown): unknown {
  if (kind === 'undefined') return undefined;
  if (kind === 'Date' && text === null) return new Date(NaN);
  try {
    if (typeof text === 'string') {
      if (kind === 'number' && /^(NaN|-0|-?Infinity)$/.test(text)) return Number(text);
      if (kind === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
      if (kind === 'Date' && !Number.isNaN(Date.parse(text))) return new Date(text);
      if (kind === 'URL') return new URL(text);
      if (kind === 'RegExp')
        return new RegExp(text.slice(1, text.lastIndexOf('/')), text.slice(text.lastIndexOf('/') + 1));
      if (typeof kind === 'string' && BYTES_KIND.test(kind)) return fromBase64(text, kind);
    }
  } catch {
    // Refused below.
  }
  return refuse('a "$kind" is unknown, or its value does not fit it');
}

/**
 * Reads one value, and throws a `Refusal` at the first thing that is wrong or over a limit.
 * With `foreign`, the data was written by another library: it has no markers, and its errors are known by their keys.
 */
export function readValue(root: unknown, limits: Limits, foreign?: (error: Data) => Fault): unknown {
  // Never more than the size as JSON text. It ends the reading of objects that are shared many times over.
  let room = limits.bytes;
  const shared = limits === UNCUT ? new Map<unknown, unknown>() : undefined;

  function text(source: string): string {
    room -= source.length;
    return exceeds(source, limits.string) ? refuse(`a string is over ${limits.string} bytes`) : source;
  }

  function counted<Item>(items: Item[]): Item[] {
    return items.length > limits.items ? refuse(`a collection has over ${limits.items} items`) : items;
  }

  function fields(source: Data, depth: number, link: number, isError?: boolean): Data {
    const target = {};
    for (const key of counted(Object.keys(source))) {
      const name = !foreign && key.startsWith('$$') && MARKER_KEY.test(key) ? key.slice(1) : key;
      const isCause = isError && key === 'cause';
      put(
        target,
        text(name),
        isCause ? value(source[key], depth, link + 1, true) : value(source[key], depth + 1, link),
      );
    }
    return target;
  }

  function fault(source: Data, depth: number, link: number): Fault {
    const { $fault, code, message, context = {}, traits, name, stack, timestamp, cause } = source;
    if ($fault !== 1) refuse('its format is not version 1; upgrade faultline');
    if (typeof code !== 'string' || typeof message !== 'string' || !isData(context)) {
      refuse('a fault needs a string "code", a string "message" and an object "context"');
    }
    const read: Draft = {
      code: text(code),
      message: text(message),
      context: Object.freeze(fields(context, depth, link)),
    };
    const sound = isData(traits) && soundTraits(fields(traits, depth, link));
    if (sound) read.traits = sound;
    if (typeof name === 'string') read.name = text(name);
    if (stack && typeof stack === 'string') read.stack = text(stack);
    if (typeof timestamp === 'number') read.timestamp = timestamp;
    if (cause !== undefined) read.cause = value(cause, depth, link + 1);
    return Object.freeze(read);
  }

  function object(source: object, depth: number, link: number, mayBeError?: boolean): unknown {
    const inside = (item: unknown): unknown => value(item, depth + 1, link);
    if (Array.isArray(source)) return Array.from(counted(source), inside);
    // What `structuredClone` carried over needs no reading.
    if (!isData(source)) return source;

    const { $kind: kind, value: payload, message, stack } = source;
    const isFailure = foreign
      ? typeof message === 'string' && (typeof stack === 'string' || mayBeError)
      : '$fault' in source;
    if (isFailure) {
      if (link > limits.links) refuse(`a chain has over ${limits.links} links`);
      return foreign ? foreign(fields(source, depth, link, true)) : fault(source, depth, link);
    }
    if (foreign || kind === undefined) return fields(source, depth, link);
    if (!Array.isArray(payload)) return scalar(kind, typeof payload === 'string' ? text(payload) : payload);
    if (kind === 'Set') return new Set(counted(payload).map(inside));
    const pair = (entry: unknown): [unknown, unknown] =>
      Array.isArray(entry) && entry.length === 2
        ? [inside(entry[0]), inside(entry[1])]
        : refuse('a Map entry is no pair');
    return kind === 'Map' ? new Map(counted(payload).map(pair)) : scalar(kind, payload);
  }

  function value(source: unknown, depth: number, link: number, mayBeError?: boolean): unknown {
    room -= 2;
    if (room < 0) refuse(`it is over ${limits.bytes} bytes`);
    if (typeof source === 'string') return text(source);
    if (typeof source !== 'object' || !source) return source;
    if (depth > limits.depth) refuse(`it is nested over ${limits.depth} levels deep`);
    const read = shared?.get(source) ?? object(source, depth, link, mayBeError);
    shared?.set(source, read);
    return read;
  }

  return value(root, 0, 1, true);
}
