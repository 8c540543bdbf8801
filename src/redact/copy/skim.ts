// A value that is too large to copy is still looked through for secret keys, which is far quicker than reading texts.
import { isFault } from '../../fault/fault.ts';
import { isError, safely, tagOf } from '../../fault/inspect.ts';
import { carriedBy } from '../../fault/origin.ts';
import { summaryOf } from '../../foreign/live.ts';
import type { Texts } from '../hide/texts.ts';
import { isMeantToTravel, verdictByDeclaration, verdictByName } from '../keys/verdicts.ts';
import { MOST_PARTS } from '../quotes/known-secrets.ts';

type Entry = readonly [key: unknown, value: unknown];

const skimmed: WeakMap<Texts, Set<object>> = /* @__PURE__ */ new WeakMap();

/** No getter is called, since one can make up values for ever. */
function stored(object: object, keys: readonly string[] = Object.keys(object)): Entry[] {
  return keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]);
}

export function skim(root: unknown, texts: Texts): void {
  const met = skimmed.get(texts) ?? new Set();
  skimmed.set(texts, met);
  const waiting: object[] = [];
  const meet = (value: unknown): void => {
    if (typeof value !== 'object' || !value || met.has(value)) return;
    met.add(value);
    waiting.push(value);
  };
  const meetEntries = (entries: Iterable<Entry>, verdictOn: typeof verdictByName = verdictByName): void => {
    for (const [key, value] of entries) {
      const verdict = verdictOn(key, value);
      if (verdict) texts.hide(value, verdict);
      else meet(value);
      meet(key);
    }
  };

  const open = (object: object): void => {
    const fault = carriedBy(object) ?? object;
    if (Array.isArray(object)) Object.values(object).forEach(meet);
    else if (isFault(fault)) {
      meetEntries(stored(fault, ['cause']));
      meetEntries(stored(fault.context), (key, value) => {
        const declared = verdictByDeclaration(fault, `${key}`);
        return declared || isMeantToTravel(fault, `${key}`, value) ? declared : verdictByName(key, value);
      });
    } else if (isError(object)) meetEntries(stored(object, [...Object.keys(object), 'cause', 'errors']));
    else if (tagOf(object) === 'Map') meetEntries(Map.prototype.entries.call(object));
    else if (tagOf(object) === 'Headers') meetEntries(Headers.prototype.entries.call(object));
    else if (tagOf(object) === 'Set') Set.prototype.forEach.call(object, meet);
    else if (!ArrayBuffer.isView(object) && !summaryOf(object)) meetEntries(stored(object));
  };

  meet(root);
  for (let next = waiting.pop(); next && met.size <= MOST_PARTS; next = waiting.pop()) {
    const object = next;
    safely(() => open(object));
  }
  if (met.size > MOST_PARTS) texts.known.giveUp();
}
