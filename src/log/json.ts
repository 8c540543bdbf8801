import type { Json } from '../receive/wire/format.ts';

export type JsonObject = { [key: string]: Json };

/**
 * A changed copy of what the wire's writer wrote, whose limits bound the recursion. `change` gets each object once its
 * members are rewritten. A member for which it returns undefined is left out.
 */
export function rewrite(json: Json, change: (object: JsonObject) => Json | undefined): Json | undefined {
  if (typeof json !== 'object' || !json) return json;
  if (Array.isArray(json)) return json.map((item) => rewrite(item, change) ?? null);
  const members = Object.entries(json).map(([key, member]) => [key, rewrite(member, change)]);
  return change(Object.fromEntries(members.filter(([, member]) => member !== undefined)));
}
