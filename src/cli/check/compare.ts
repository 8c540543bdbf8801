import { keysOf } from '../../report/choice.ts';
import { sortedSet } from '../catalog/context.ts';
import type { Contract, Lock } from './lock.ts';

/** One line of what `check` prints. Only an `error` fails it. */
export interface Finding {
  readonly kind: 'error' | 'warning' | 'added' | 'accepted';
  readonly text: string;
}

export function finding(kind: Finding['kind'], text: string): Finding {
  return { kind, text };
}

export function lacking(keys: readonly string[] = [], among: readonly string[] = []): string[] {
  const present = new Set(among);
  return sortedSet(keys).filter((key) => !present.has(key));
}

const NUMBERS = { status: 'status', exitCode: 'exit code', number: 'number' } as const;

function numberChanges(code: string, old: Contract, now: Contract, version: number): Finding[] {
  return keysOf(NUMBERS).flatMap((key) => {
    const [before, after] = [old[key], now[key]].map((value) => (Number.isFinite(value) ? value : undefined));
    if (before === after) return [];
    // Without a status a client gets 500, and without an exit code a script gets 1. Version 1 recorded only the status.
    const wasReliedOn = before !== undefined || key === 'status' || (key === 'exitCode' && version > 1 && after !== 1);
    return wasReliedOn
      ? finding('error', `${code}: the ${NUMBERS[key]} changed from ${before ?? 'none'} to ${after ?? 'none'}`)
      : finding('added', `${code}: the ${NUMBERS[key]} ${after}`);
  });
}

function changesOf(code: string, old: Contract | undefined, now: Contract | undefined, version: number): Finding[] {
  if (!old) return [finding('added', code)];
  if (!now) return [finding('error', `${code} was removed`)];
  return [
    ...numberChanges(code, old, now, version),
    ...lacking(old.public, now.public).map((key) => finding('error', `${code}: the public field "${key}" was removed`)),
    ...lacking(old.secret, now.secret).map((key) =>
      finding('error', `${code}: the field "${key}" is no longer secret`),
    ),
    ...lacking(old.loggable, now.loggable).map((key) =>
      finding('error', `${code}: the field "${key}" is no longer loggable`),
    ),
    ...lacking(now.public, old.public).map((key) => finding('added', `${code}: the public field "${key}"`)),
    ...lacking(now.secret, old.secret).map((key) => finding('added', `${code}: the secret field "${key}"`)),
    ...lacking(now.loggable, old.loggable).map((key) => finding('added', `${code}: the loggable field "${key}"`)),
  ];
}

export function compare(old: Lock, now: Lock): Finding[] {
  const codes = sortedSet([...old.codes.keys(), ...now.codes.keys()]);
  return codes.flatMap((code) => changesOf(code, old.codes.get(code), now.codes.get(code), old.version));
}
