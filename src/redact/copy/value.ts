// The copy is plain data, of the kinds that the wire format has.
import { cutMarker } from '../../fault/cut.ts';
import { isPlain } from '../../fault/fault.ts';
import { isError, put, read, tagOf, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { dataOf, isNestedFault, summaryOf } from '../../foreign/live.ts';
import type { Voice } from '../find/findings.ts';
import { asText, bytesOf, isReadable } from '../text/bytes.ts';
import { MARGIN } from '../text/window.ts';
import { copyList, copyMap, copySet } from './collections.ts';
import { copyChain } from './fault.ts';
import { copyFields } from './fields.ts';
import { below, type Place, type Walk } from './walk.ts';

/** Puts the copy of a value at `holder[key]`. */
export function copyValue(walk: Walk, holder: object, key: PropertyKey, value: unknown, place: Place): void {
  if (typeof value === 'string' || typeof value === 'symbol') {
    put(holder, key, String(value));
    walk.text(holder, key, String(value), place.voice);
    return;
  }
  walk.spend(typeof value === 'object' ? 3 : 2);
  if (typeof value === 'function') put(holder, key, '[function]');
  else if (typeof value !== 'object' || !value) {
    put(holder, key, value);
    if (typeof value === 'number' || typeof value === 'bigint') walk.texts.addNumber(holder, key, value, place.voice);
  } else if (place.depth > walk.reach.depth) put(holder, key, walk.cut(`nested past ${walk.reach.depth} levels`));
  else orUnreadable(holder, key, () => copyObject(walk, holder, key, value, place));
}

function orUnreadable(holder: object, key: PropertyKey, copy: () => void): void {
  try {
    copy();
  } catch {
    put(holder, key, UNREADABLE);
  }
}

// Each cast follows from the value's tag. A forged tag makes a call throw.
function copyObject(walk: Walk, holder: object, key: PropertyKey, source: object, place: Place): void {
  const copies = walk.copies(place);
  const start = <Copy>(copy: Copy, fill: (copy: Copy) => void): void => {
    copies.set(source, copy);
    put(holder, key, copy);
    walk.enter(() => orUnreadable(holder, key, () => fill(copy)));
  };
  const tag = isPlain(source) ? 'Object' : tagOf(source);
  const bytes = tag === 'Object' ? undefined : bytesOf(source);

  if (copies.has(source)) put(holder, key, copies.get(source));
  else if (Array.isArray(source)) start<unknown[]>([], (list) => copyList(walk, source, list, place));
  else if (isError(source) || isNestedFault(source)) copyNestedFault(walk, holder, key, source, place);
  else if (tag === 'Set') start(new Set(), (set) => copySet(walk, source as Set<unknown>, set, place));
  else if (tag === 'Map') start(new Map(), (map) => copyMap(walk, source as Map<unknown, unknown>, map, place));
  else if (tag === 'Date') put(holder, key, new Date(Date.prototype.getTime.call(source)));
  else if (tag === 'URL' || tag === 'RegExp') copyWritten(walk, holder, key, `${source}`, tag, place.voice);
  else if (bytes) copyBytes(walk, holder, key, source, bytes, place);
  else {
    const data = dataOf(source);
    if (data === source) start({}, (object) => copyFields(walk, source, object, place));
    else if (walk.options.inspects) {
      const views = typeof data === 'string' && summaryOf(source) ? [REDACTED] : [data, inspectedFields(source)];
      start<unknown[]>([], (list) => copyList(walk, views, list, place));
    } else {
      copyValue(walk, holder, key, data, below(place));
      // What `toJSON` gave may refer back to its owner.
      const copy = read(holder, key);
      if (typeof copy === 'object' && copy) copies.set(source, copy);
    }
  }
}

/** The fields that an inspector shows of an object, whatever its `toJSON` leaves out. */
export function inspectedFields(object: object): object {
  return ArrayBuffer.isView(object) ? {} : { ...object, toJSON: undefined };
}

function copyNestedFault(walk: Walk, holder: object, key: PropertyKey, source: object, { depth }: Place): void {
  // This keeps its place among the keys.
  put(holder, key, undefined);
  walk.enter(() =>
    orUnreadable(holder, key, () => {
      const copy = walk.faults.get(source) ?? (walk.room > 0 && copyChain(walk, source, Math.max(depth, 1)));
      put(holder, key, copy || walk.cut('a fault'));
    }),
  );
}

/** Once redacted, a URL stays one if it can, and a RegExp becomes text. */
function copyWritten(walk: Walk, holder: object, key: PropertyKey, text: string, tag: string, voice: Voice): void {
  const end = text.lastIndexOf('/');
  put(holder, key, tag === 'URL' ? new URL(text) : new RegExp(text.slice(1, end), text.slice(end + 1)));
  const revive = (safe: string): unknown => (tag === 'URL' && URL.canParse(safe) ? new URL(safe) : safe);
  walk.texts.add(holder, key, text, voice, text.length, revive);
}

/** Another library's bytes become the text that they are. The application's stay bytes unless they hold a secret. */
function copyBytes(
  walk: Walk,
  holder: object,
  key: PropertyKey,
  source: object,
  bytes: Uint8Array,
  { voice, side }: Place,
): void {
  const most = walk.room > 0 ? walk.reach.string : 0;
  // A character takes up to four bytes, and a text is read for some way past its cut.
  const taken = most && 4 * (most + MARGIN);
  const text = asText(bytes.subarray(0, taken));
  const isText = isReadable(text) && /^(?:Uint8Array|ArrayBuffer)$/.test(tagOf(source));
  if (isText && side && side !== 'value') {
    const whole = bytes.length > taken ? text + cutMarker(`${bytes.length - taken} more characters`) : text;
    put(holder, key, whole);
    walk.text(holder, key, whole, voice);
  } else if (bytes.length > most) {
    put(holder, key, cutMarker(`${source.constructor.name} of ${bytes.length} bytes`));
  } else {
    walk.spend(text.length);
    put(holder, key, source);
    walk.texts.add(holder, key, text, voice, text.length, (safe) => (isText ? safe : REDACTED));
  }
}
