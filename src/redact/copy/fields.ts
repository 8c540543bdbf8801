import { type Fault, isPlain, type Traits } from '../../fault/fault.ts';
import { put, read, safely, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { isForeign } from '../hide/texts.ts';
import {
  isMeantToTravel,
  isPublicKey,
  type Verdict,
  verdictByDeclaration,
  verdictByName,
  verdictByPosition,
  verdictInPublic,
} from '../keys/verdicts.ts';
import { copyValue } from './value.ts';
import type { Place, Walk } from './walk.ts';

/** These traits name keys, families and classes, which a secret may spell by chance. */
const NAMING_TRAITS = /^(?:secret|public|tags|level|errorName)$/;

/** `fault` is given if these are the fields of its context. */
export function copyFields(walk: Walk, source: object, target: object, place: Place, fault?: Fault): void {
  const keys = Object.keys(source);
  if (keys.length === 0) return;
  const ordinary: Place = { voice: place.voice, depth: place.depth + 1, owner: source };
  let copied = 0;
  for (const key of keys) {
    if (copied >= walk.reach.items || (walk.room.values <= 0 && !fault)) break;
    copied++;
    const value = read(source, key, UNREADABLE);
    const inside: Place =
      fault && travelsAsPublic(walk, fault, key, place) ? { ...ordinary, voice: 'public' } : ordinary;
    const verdict = verdictOn(walk, key, value, inside, fault);
    if (verdict) {
      walk.texts.hide(value, verdict);
      put(target, key, verdict.source === 'bound' ? masked(value, walk.reach.items) : REDACTED);
    }
    // A fault that is serialised already lists its secret keys under `secret`.
    else if (key === 'traits' && '$fault' in source && isPlain(value))
      put(target, key, copyTraits(walk, value, place.depth));
    else copyValue(walk, target, key, value, inside);
  }
  if (copied < keys.length) put(target, '...', walk.cut(`${keys.length - copied} more items`));
  const rename = (key: string): string =>
    walk.texts.name(key, fault && isPublicKey(fault, key) ? 'public' : place.voice);
  walk.atEnd(() => renameKeys(target, keys.slice(0, copied), rename));
}

function travelsAsPublic({ texts: { audience } }: Walk, fault: Fault, key: string, { voice }: Place): boolean {
  return audience !== 'record' && isPublicKey(fault, key) && (audience === 'client' || !isForeign(voice));
}

function verdictOn(walk: Walk, key: string, value: unknown, place: Place, fault?: Fault): Verdict | undefined {
  const { voice, owner } = place;
  const declared = fault && verdictByDeclaration(fault, key);
  if (declared) return declared;
  if (walk.isShown(place)) return verdictInPublic(key, value, !fault);
  const named = verdictByName(key, value);
  if (!named) return isForeign(voice) && owner ? verdictByPosition(owner, key, value) : undefined;
  if (!fault || isForeign(voice) || !isMeantToTravel(fault, key, value)) return named;
  walk.texts.letTravel(value);
  return undefined;
}

export function copyTraits(walk: Walk, traits: unknown, depth: number): Traits {
  const copy = {};
  const isName = (item: unknown): boolean => typeof item === 'string';
  // `Object.keys` takes any value but null and undefined, on which it throws.
  for (const key of safely(() => Object.keys(traits as object), [])) {
    const value = read(traits, key, UNREADABLE);
    const names = NAMING_TRAITS.test(key) && safely(() => (Array.isArray(value) ? value.slice(0, 1000) : value));
    if (isName(names) || (Array.isArray(names) && names.every(isName))) put(copy, key, names);
    else if (verdictByName(key, value)) put(copy, key, REDACTED);
    else copyValue(walk, copy, key, value, { voice: 'message', depth: depth + 1 });
  }
  return copy;
}

/** Bound values, of which the number and the names stay, and those that are null, true or false. */
function masked(values: unknown, most: number): unknown {
  const mask = (value: unknown): unknown => (value === null || typeof value === 'boolean' ? value : REDACTED);
  if (Array.isArray(values)) return values.length > most ? REDACTED : Array.from(values, mask);
  // `isPlain` has ruled out everything but objects.
  const entries = isPlain(values) ? Object.entries(values as object) : undefined;
  return entries && entries.length <= most
    ? Object.fromEntries(entries.map(([key, value]) => [key, mask(value)]))
    : REDACTED;
}

/** Two keys may be the same once they are redacted, and then the second gets its position as well. */
export function distinctKey(key: string, isTaken: boolean, position: number): string {
  return isTaken ? `${key} ${position + 1}` : key;
}

function renameKeys(object: object, keys: readonly string[], rename: (key: string) => string): void {
  if (keys.every((key) => rename(key) === key)) return;
  const entries = Object.entries(object);
  for (const [key] of entries) Reflect.deleteProperty(object, key);
  for (const [position, [key, value]] of entries.entries()) {
    const safe = rename(key);
    put(object, distinctKey(safe, Object.hasOwn(object, safe), position), value);
  }
}
