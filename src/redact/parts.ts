import { isError, read, safely, tagOf } from '../fault/inspect.ts';
import { dataOf } from '../foreign/live.ts';
import { userDataAt } from '../foreign/user-data/fields.ts';
import { asText, bytesOf, isReadable } from './bytes.ts';
import type { Source } from './known.ts';

const MOST_PARTS = 1000;

/** The texts and numbers in a hidden value, at any depth, which other texts may quote. */
export function partsOf(value: unknown, source: Source): string[] {
  const parts: string[] = [];
  const met = new Set([value]);
  const meet = (items: Iterable<unknown>): void => {
    let count = 0;
    for (const item of items) {
      if (met.size >= MOST_PARTS || ++count > MOST_PARTS) return;
      met.add(item);
    }
  };
  const open = (object: object): void => {
    const bytes = bytesOf(object);
    if (bytes) meet([asText(bytes.subarray(0, 65_536))].filter(isReadable));
    // The tag says so, and the call throws if it is forged.
    else if (Array.isArray(object) || /^(?:Map|Set|Headers)$/.test(tagOf(object)))
      meet((object as Set<unknown>).values());
    else if (/^(?:String|URL)$/.test(tagOf(object))) meet([`${object}`]);
    // Mongoose keeps an error under the name of each field that it refused.
    else if (isError(object))
      meet(Object.keys(object).flatMap((key) => (userDataAt(object, key) ? [read(object, key)] : [])));
    // A model's own fields are its library's, and the row is what it gives as JSON.
    else if (source === 'bound' && 'toJSON' in object) meet([dataOf(object)]);
    else {
      // Beside the password in `auth: { user, password }`, the user is no secret.
      const keys = Object.keys(object).filter(
        (key) => source !== 'found' || !/^(?:user(?:name)?|type|host|name)$/.test(key),
      );
      meet(keys.slice(0, MOST_PARTS).map((key) => read(object, key)));
    }
  };
  // A Set's iterator also visits what is added on the way.
  for (const each of met) {
    if (typeof each === 'string' || typeof each === 'number' || typeof each === 'bigint') parts.push(`${each}`);
    else if (typeof each === 'object' && each) safely(() => open(each));
  }
  return parts;
}
