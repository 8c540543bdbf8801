import { describe } from '../bridge/describe.ts';
import { isError, safely } from '../bridge/inspect.ts';
import { causes } from '../chain/causes.ts';
import { type Fault, isFault, isPlain } from '../fault/fault.ts';
import { withoutSecrets } from '../fault/secrets.ts';
import { type Json, LIMITS } from '../wire/format.ts';

export type JsonObject = { [key: string]: Json };

export interface Rewrite {
  /** For each string. */
  readonly text: (text: string) => string;
  /** For each object, once its members are rewritten. A member for which it returns undefined is left out. */
  readonly object: (object: JsonObject) => Json | undefined;
}

// The names that a fault is known by are no text in which a secret could be quoted.
const NAMES = /^(\$kind|code|name)$/;

/** A changed copy of what the wire's writer wrote, whose limits bound the recursion. */
export function rewrite(json: Json, how: Rewrite): Json | undefined {
  if (typeof json === 'string') return how.text(json);
  if (typeof json !== 'object' || !json) return json;
  if (Array.isArray(json)) return json.map((item) => rewrite(item, how) ?? null);
  // A date or a number may have the digits of a PIN by chance, and could not be read back without them.
  if ('$kind' in json && !/URL|RegExp|Set|Map/.test(`${json.$kind}`)) return how.object(json);
  const marked = '$fault' in json || '$kind' in json;
  const members = Object.entries(json).flatMap(([key, member]) => {
    const written = marked && NAMES.test(key) ? rewrite(member, { ...how, text: String }) : rewrite(member, how);
    return written === undefined ? [] : [[key, written]];
  });
  return how.object(Object.fromEntries(members));
}

/** The faults with secret keys in a chain and in its contexts, nearest first. */
function keepersIn(root: unknown): Fault[] {
  const keepers: Fault[] = [];
  const seen = new Set<unknown>(safely(() => causes(root), []).slice(0, LIMITS.links));
  const meet = (items: Iterable<unknown>): void => {
    let count = 0;
    for (const item of items) {
      if (++count > LIMITS.items || seen.size > LIMITS.items) return;
      if (typeof item === 'object') seen.add(item);
    }
  };
  // A Set's iterator also visits what is added on the way.
  for (const value of seen) {
    safely(() => {
      if (isFault(value) || isError(value)) {
        const fault = describe(value);
        if (fault.traits?.secret) keepers.push(fault);
        meet([fault.cause, fault.context]);
      } else if (Array.isArray(value) || value instanceof Set || value instanceof Map) meet(value.values());
      else if (isPlain(value)) meet(Object.values(Object(value)));
    });
  }
  return keepers.slice(0, LIMITS.links);
}

/** Takes the secrets of every fault in a value out of a text: a driver's error may quote what its wrapper hides. */
export function secretsFilter(value: unknown): (text: string) => string {
  const keepers = keepersIn(value);
  return (text) => keepers.reduce(withoutSecrets, text);
}
