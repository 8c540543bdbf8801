import { safely } from '../bridge/inspect.ts';
import { links } from '../chain/links.ts';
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
  const marked = '$fault' in json || '$kind' in json;
  const members = Object.entries(json).flatMap(([key, member]) => {
    const written = marked && NAMES.test(key) ? rewrite(member, { ...how, text: String }) : rewrite(member, how);
    return written === undefined ? [] : [[key, written]];
  });
  return how.object(Object.fromEntries(members));
}

/** Takes the secrets of every fault in a chain out of a text: a driver's error may quote what its wrapper hides. */
export function secretsFilter(value: unknown): (text: string) => string {
  const keepers = safely(() => links(value, true), [])
    .map(({ fault }) => fault)
    .filter((fault) => safely(() => fault.traits?.secret))
    .slice(0, LIMITS.links);
  return (text) => keepers.reduce(withoutSecrets, text);
}
