import { put } from '../../fault/inspect.ts';

/** Two keys may be the same once they are redacted, and then the second gets its position as well. */
export function distinctKey(key: string, isTaken: boolean, position: number): string {
  return isTaken ? `${key} ${position + 1}` : key;
}

export function renameKeys(object: object, rename: (key: string) => string): void {
  const keys = Object.keys(object);
  const renamed = keys.map((key) => (key === '...' ? key : rename(key)));
  if (keys.every((key, position) => renamed[position] === key)) return;
  const values = Object.values(object);
  for (const key of keys) Reflect.deleteProperty(object, key);
  for (const [position, safe] of renamed.entries())
    put(object, distinctKey(safe, Object.hasOwn(object, safe), position), values[position]);
}
