import type { Traits } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { put, read, safely, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { areDefined } from '../../fault/wording.ts';
import { isInferred } from '../../thrown/inferred.ts';
import { verdictByName } from '../keys/verdicts.ts';
import { settings } from '../settings.ts';
import { copyValue } from './value.ts';
import type { Walk } from './walk.ts';

/** These traits name keys, families and classes, which a secret may spell by chance. */
const NAMING = /^(?:secret|public|loggable|tags|level|errorName)$/;
/** A definition's author wrote these, before there was a failure to quote. */
const WRITTEN = /^(?:title|explain|hint|docs|publicMessage)$/;
const SCALAR = /^(?:status|exitCode|number|retryable|emptyCause)$/;

const isText = (item: unknown): boolean => typeof item === 'string';

/** Whether a trait has nothing in it that a failure could have put there. */
function isFixed(key: string, value: unknown, isWritten: boolean): boolean {
  if (typeof value === 'boolean' || typeof value === 'number') return SCALAR.test(key);
  if (NAMING.test(key)) return isText(value) || (Array.isArray(value) && value.length <= 1000 && value.every(isText));
  return isWritten && isText(value) && WRITTEN.test(key);
}

const fixedTraits: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** All the faults of a definition share its frozen traits, so those are judged once. */
function areFixed(traits: object): boolean {
  if (!fixedTraits.has(traits))
    fixedTraits.set(
      traits,
      Object.entries(traits).every(([key, value]) => isFixed(key, value, true)),
    );
  return !!fixedTraits.get(traits);
}

export function copyTraits(walk: Walk, traits: object, depth: number): Traits {
  const isWritten = areDefined(traits) && settings().patterns.length === 0;
  if (isInferred(traits) || (isWritten && safely(() => Object.isFrozen(traits) && areFixed(traits)))) return traits;
  const copy = {};
  for (const key of keysOf(traits)) {
    const stated = read(traits, key, UNREADABLE);
    const value = NAMING.test(key)
      ? safely(() => (Array.isArray(stated) ? stated.slice(0, 1000) : stated), UNREADABLE)
      : stated;
    if (safely(() => isFixed(key, value, isWritten))) put(copy, key, value);
    else if (verdictByName(key, value)) put(copy, key, REDACTED);
    else copyValue(walk, copy, key, value, { voice: 'message', side: undefined, depth: depth + 1, owner: undefined });
  }
  return copy;
}
