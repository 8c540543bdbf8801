import { isError, read, safely, tagOf } from '../../fault/inspect.ts';
import { refusedPathAt } from '../../foreign/inputs/refused.ts';
import { inWords } from '../../foreign/inputs/words.ts';
import { dataOf, summaryOf } from '../../foreign/live.ts';
import { isCredentialKey } from '../keys/credential-names.ts';
import { looksSecret } from '../rules/word-kinds.ts';
import { asText, bytesOf, isReadable } from '../text/bytes.ts';
import type { Source } from './known-secrets.ts';

const HOLDER = /^(?:value|key|code|pin|data|raw|hash|current|old|new|sid|session\w*)$/i;
const IDENTITY = /(?:^|_)(?:ids?|user|username|login|name|email|sub|iss|aud|account|org|tenant|host|ur[il])$/;

/** Of an object such as `auth`, whose other members say who is logged in. Other texts are free to say that too. */
function credentialsAmong(key: string, value: unknown): unknown[] {
  if (isCredentialKey(key) || HOLDER.test(key)) return [value];
  const mayBeSecret = (item: unknown): boolean =>
    typeof item === 'string' ? looksSecret(item) && !IDENTITY.test(inWords(key.slice(-100))) : typeof item === 'object';
  return (Array.isArray(value) ? value : [value]).filter(mayBeSecret);
}

// Each cast follows from the value's tag. A forged tag makes a call throw.
function itemsIn(object: object, source: Source): Iterable<unknown> {
  const bytes = bytesOf(object);
  // A long text is known by its start.
  if (bytes) return [asText(bytes.subarray(0, 65_536))].filter(isReadable);
  if (Array.isArray(object)) return Object.values(object);
  if (/^(?:Map|Set|Headers|URLSearchParams)$/.test(tagOf(object))) return (object as Set<unknown>).values();
  if (/^(?:String|URL)$/.test(tagOf(object))) return [`${object}`];
  const entries = Object.keys(object).map((key) => [key, read(object, key)] as const);
  const fields = entries.flatMap(([key, value]) => {
    // Mongoose keeps an error under the name of each field that it refused.
    if (isError(object)) return refusedPathAt(object, key) ? [value] : [];
    if (source === 'among') return credentialsAmong(key, value);
    return source === 'own' && /^(?:user(?:name)?|type|host|name)$/.test(key) ? [] : [value];
  });
  // A message quotes a declared secret as its JSON, which may come from private fields.
  return source === 'declared' && 'toJSON' in object ? [...fields, dataOf(object)] : fields;
}

/** A socket leads to the whole process. So an emitter inside a value gives its JSON, or at most its own texts. */
function dataInside(object: object, source: Source): unknown {
  if (!summaryOf(object)) return object;
  const toJSON = read(object, 'toJSON');
  if (typeof toJSON === 'function') return toJSON.call(object);
  return source === 'declared' ? Object.values(object).filter((field) => typeof field === 'string') : undefined;
}

/** The texts and numbers in a hidden value, at any depth, which other texts may quote. Objects in `met` are passed over. */
export function* partsOf(value: unknown, source: Source, met: Set<object>): Generator<string> {
  const lists: Iterable<unknown>[] = [[value]];
  // An array's iterator also visits what is added on the way.
  for (const list of lists) {
    for (const item of list) {
      const isObject = typeof item === 'object' && item !== null;
      // Whatever is no text gives an empty one, so that the caller can count the work.
      yield typeof item === 'string' || typeof item === 'number' || typeof item === 'bigint' ? `${item}` : '';
      if (!isObject || met.has(item)) continue;
      met.add(item);
      safely(() => {
        const data = item === value ? item : dataInside(item, source);
        lists.push(data === item ? itemsIn(item, source) : [data]);
      });
    }
  }
}
