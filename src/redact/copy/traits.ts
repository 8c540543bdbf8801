import type { Traits } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { put, read, safely, UNREADABLE } from '../../fault/inspect.ts';
import { TEMPLATE } from '../../fault/maker.ts';
import { REDACTED } from '../../fault/secret.ts';
import { verdictByName } from '../keys/verdicts.ts';
import { settings } from '../settings.ts';
import { copyValue } from './value.ts';
import type { Walk } from './walk.ts';

/** These traits name keys, families and classes, which a secret may spell by chance. */
const NAMING = /^(?:secret|public|loggable|tags|level|errorName)$/;
/** A definition's author wrote these, before there was a failure to quote. */
const WRITTEN = /^(?:title|explain|hint|docs|publicMessage)$/;

const isText = (item: unknown): boolean => typeof item === 'string';

export function copyTraits(walk: Walk, traits: unknown, depth: number): Traits {
  const copy = {};
  const isWritten = read(traits, TEMPLATE) !== undefined && settings().patterns.length === 0;
  for (const key of keysOf(traits)) {
    const value = read(traits, key, UNREADABLE);
    const isFixed = typeof value !== 'number' && (NAMING.test(key) || (isWritten && WRITTEN.test(key)));
    const fixed = isFixed && safely(() => (Array.isArray(value) ? value.slice(0, 1000) : value));
    if (isText(fixed) || (Array.isArray(fixed) && fixed.every(isText))) put(copy, key, fixed);
    else if (verdictByName(key, value)) put(copy, key, REDACTED);
    else copyValue(walk, copy, key, value, { voice: 'message', side: undefined, depth: depth + 1, owner: undefined });
  }
  return copy;
}
