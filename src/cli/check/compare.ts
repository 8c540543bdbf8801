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

function changesOf(code: string, old: Contract | undefined, now: Contract | undefined): Finding[] {
  if (!old) return [finding('added', code)];
  if (!now) return [finding('error', `${code} was removed`)];
  const status = `${code}: the status changed from ${old.status ?? 'none'} to ${now.status ?? 'none'}`;
  return [
    ...(old.status === now.status ? [] : [finding('error', status)]),
    ...lacking(old.public, now.public).map((key) => finding('error', `${code}: the public field "${key}" was removed`)),
    ...lacking(old.secret, now.secret).map((key) =>
      finding('error', `${code}: the field "${key}" is no longer secret`),
    ),
    ...lacking(now.public, old.public).map((key) => finding('added', `${code}: the public field "${key}"`)),
    ...lacking(now.secret, old.secret).map((key) => finding('added', `${code}: the secret field "${key}"`)),
  ];
}

export function compare(old: Lock, now: Lock): Finding[] {
  return sortedSet([...old.keys(), ...now.keys()]).flatMap((code) => changesOf(code, old.get(code), now.get(code)));
}
