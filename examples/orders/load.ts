import { readFileSync } from 'node:fs';
import { attempt, safeFn, validate } from 'faultline';
import * as v from 'valibot';
import { BAD_JSON, ENOENT } from './faults.ts';

export const Order = v.object({
  id: v.string(),
  customer: v.string(),
  card: v.string(),
  items: v.array(v.object({ sku: v.string(), quantity: v.pipe(v.number(), v.integer(), v.minValue(1)) })),
});

/** The file's entries, not yet checked: one bad order should not stop the others. */
export const loadEntries = safeFn(function* (path: string) {
  const bytes = yield* attempt(() => readFileSync(path), [ENOENT]);
  // TextDecoder drops a byte-order mark. Windows PowerShell saves UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
  const data = yield* attempt(
    () => JSON.parse(text),
    (cause) => BAD_JSON({ path }, { cause }),
  );
  return validate(v.array(v.unknown()), data);
});
