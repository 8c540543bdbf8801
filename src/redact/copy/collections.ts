import { REDACTED } from '../../fault/secret.ts';
import { credentialInItem, verdictByName, verdictInPublic } from '../keys/verdicts.ts';
import { distinctKey } from './keys.ts';
import { copyValue } from './value.ts';
import { below, type Place, type Walk } from './walk.ts';

export function copyList(walk: Walk, source: readonly unknown[], target: unknown[], place: Place): void {
  const inside = below(place);
  const isOpen = place.voice === 'public' && walk.findings.audience === 'client';
  const marker = walk.each(source, source.length, (item, index) => {
    const start = isOpen ? undefined : credentialInItem(source, index, place.owner);
    if (start === undefined) return copyValue(walk, target, index, item, inside);
    walk.findings.addSecret(`${item}`.slice(start), 'found');
    target[index] = `${item}`.slice(0, start) + REDACTED;
  });
  if (marker) target.push(marker);
}

export function copySet(walk: Walk, source: ReadonlySet<unknown>, target: Set<unknown>, place: Place): void {
  const inside = below(place);
  const items: unknown[] = [];
  const marker = walk.each(source, source.size, (item, index) => copyValue(walk, items, index, item, inside));
  if (marker) items.push(marker);
  walk.atEnd(() => {
    for (const item of items) target.add(item);
  });
}

export function copyMap(
  walk: Walk,
  source: ReadonlyMap<unknown, unknown>,
  target: Map<unknown, unknown>,
  place: Place,
): void {
  const inside = below(place);
  const entries: [unknown, unknown][] = [];
  const marker = walk.each(source, source.size, ([key, value]) => {
    const entry: [unknown, unknown] = [undefined, REDACTED];
    const verdict =
      place.voice === 'public' ? verdictInPublic(key, value, walk.findings.audience) : verdictByName(key, value);
    copyValue(walk, entry, 0, key, inside);
    if (verdict) walk.findings.addSecret(value, verdict);
    else copyValue(walk, entry, 1, value, inside);
    entries.push(entry);
  });
  if (marker) entries.push(['...', marker]);
  walk.atEnd(() => {
    for (const [key, value] of entries) {
      target.set(typeof key === 'string' ? distinctKey(key, target.has(key), target.size) : key, value);
    }
  });
}
