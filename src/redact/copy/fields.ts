import { type Fault, isPlain } from '../../fault/fault.ts';
import { hasFields } from '../../fault/fields.ts';
import { put, read, UNREADABLE } from '../../fault/inspect.ts';
import { REDACTED } from '../../fault/secret.ts';
import { loggableKeysOf } from '../../fault/traits.ts';
import type { Role } from '../../foreign/inputs/fields.ts';
import { isStandIn } from '../../thrown/stated.ts';
import { isPlainName, safeName } from '../hide/names.ts';
import { roleOfField } from '../keys/roles.ts';
import {
  isMeantToTravel,
  isPublicKey,
  verdictByDeclaration,
  verdictByPosition,
  verdictInPublic,
  verdictOnField,
  verdictOnPublicKey,
} from '../keys/verdicts.ts';
import type { Source } from '../quotes/known-secrets.ts';
import { renameKeys } from './keys.ts';
import { copyTraits } from './traits.ts';
import { copyValue } from './value.ts';
import { below, type Place, type Walk } from './walk.ts';

/** `fault` is given if these are the fields of its context. */
export function copyFields(walk: Walk, source: object, target: object, place: Place, fault?: Fault): void {
  const keys = Object.keys(source);
  const inside = below(place, source);
  const isOutermost = fault && place.depth === 0;
  // What was given is copied last, so that it cannot crowd out what came back.
  let given: [key: string, value: unknown, role: Role][] | undefined;
  let count = 0;
  let hasOddKey = false;
  for (const key of keys) {
    if (isOutermost) walk.startKey();
    // A fault's first keys are always there, if only to say that their values were cut.
    if (count >= walk.reach.items || (walk.room <= 0 && (!fault || count >= 100))) break;
    count++;
    walk.spend(key.length + 3);
    hasOddKey ||= !isPlainName(key);
    const value = read(source, key, UNREADABLE);
    const isPublic = fault && isOpenKey(walk, fault, key, place);
    const here: Place = isPublic ? { ...inside, voice: 'public', side: undefined } : inside;
    const verdict = verdictOn(walk, source, key, value, here, fault);
    const role = here.side && roleOfField(source, key, value, here.side, fault);
    if (verdict) {
      walk.findings.addSecret(value, verdict);
      put(target, key, REDACTED);
    } else if (role === here.side) copyField(walk, source, target, key, value, here);
    else if (!fault || !role || role === 'answer') copyInRole(walk, source, target, key, value, here, role);
    else {
      given ??= [];
      given.push([key, value, role]);
    }
  }
  for (const [key, value, role] of given ?? []) {
    if (isOutermost) walk.startKey();
    copyInRole(walk, source, target, key, value, inside, role);
  }
  if (count < keys.length) put(target, '...', walk.cut(`${keys.length - count} more items`));

  const voiceOf = (key: string): Place['voice'] => (fault && isPublicKey(fault, key) ? 'public' : place.voice);
  walk.atEnd(() => {
    if (hasOddKey || walk.findings.secrets) renameKeys(target, (key) => safeName(key, voiceOf(key), walk.findings));
  });
}

/** A log may show what is loggable as it may what is public. Another's error may list such keys too, for a client alone. */
function isOpenKey({ findings: { audience } }: Walk, fault: Fault, key: string, { side }: Place): boolean {
  if (!fault.traits || isStandIn(fault) || (side && audience !== 'client')) return false;
  return isPublicKey(fault, key) || (audience === 'record' && loggableKeysOf(fault.traits).includes(key));
}

function verdictOn(
  { findings }: Walk,
  owner: object,
  key: string,
  value: unknown,
  { voice, side }: Place,
  fault?: Fault,
): Source | undefined {
  const declared = fault && verdictByDeclaration(fault, key);
  if (declared) return declared;
  if (voice === 'public')
    return fault
      ? verdictOnPublicKey(fault, key, value, findings.audience)
      : verdictInPublic(key, value, findings.audience);
  const named = verdictOnField(owner, key, value);
  if (!named) return side && verdictByPosition(owner, key, value);
  if (!fault || side || !isMeantToTravel(fault, key, value)) return named;
  findings.letTravel(value);
  return undefined;
}

function copyField(walk: Walk, owner: object, target: object, key: string, value: unknown, place: Place): void {
  // A fault that is serialised already lists its secret keys under `secret`.
  if (key === 'traits' && '$fault' in owner && hasFields(value) && isPlain(value))
    put(target, key, copyTraits(walk, value, place.depth));
  else copyValue(walk, target, key, value, place);
}

function copyInRole(
  walk: Walk,
  owner: object,
  target: object,
  key: string,
  value: unknown,
  place: Place,
  role: Role | undefined,
): void {
  if (role === 'input' || role === 'command') walk.skimmer.inputs.read(owner, key, value, role);
  // An outline has no values left to judge, but its keys may be secrets.
  if (role === 'input')
    copyValue(walk, target, key, walk.outlineOf(value), { ...place, voice: 'message', side: undefined });
  else if (role === 'command') copyValue(walk, target, key, value, place);
  else copyValue(walk, target, key, value, { ...place, voice: role ? 'foreign' : 'data', side: role });
}
