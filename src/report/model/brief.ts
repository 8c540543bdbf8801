// A client attaches all its settings to its error, and most are its defaults. The log has them; a report is for reading.
import { cutMarker } from '../../fault/cut.ts';
import { REDACTED } from '../../fault/secret.ts';
import { namesTheCall, roleOf, type Side } from '../../foreign/inputs/fields.ts';
import type { Json } from '../../receive/wire/format.ts';

/** A request with no more keys than this is shown whole. */
const FEW = 8;

type Entry = [key: string, value: Json];

const isSet = ([, value]: Entry): boolean =>
  typeof value !== 'object' || !value || !('$kind' in value) || value.$kind !== 'undefined';

/** Which call it was, and what it was given. */
function isTelling([key, value]: Entry): boolean {
  const isCall =
    (namesTheCall(key) || /^(?:method|port|timeout|headers|query)$/.test(key)) && typeof value !== 'boolean';
  const text = JSON.stringify(value);
  return text.includes(REDACTED) || (isCall && text.length > 2);
}

/** A field of another library's error, as it was written, without what was never set and without a request's settings. */
export function briefField(owner: object, key: string, json: Json, outer: Side): Json {
  if (typeof json !== 'object' || !json || Array.isArray(json) || '$kind' in json || '$fault' in json) return json;
  const side = roleOf(owner, key, json, outer);
  if (side === 'input' || side === 'command') return json;
  const set = Object.entries(json)
    .filter(isSet)
    .map(([inner, value]): Entry => [inner, briefField(json, inner, value, side)]);
  const shown = side === 'request' && set.length > FEW && key !== 'headers' ? set.filter(isTelling) : set;
  const rest = shown.length < set.length ? [['...', cutMarker(`${set.length - shown.length} more keys`)]] : [];
  return Object.fromEntries([...shown, ...rest]);
}

/** Whether an object has only numbers in it, as timings do. They read better in a row than in a column. */
export function isFigures(json: Json): boolean {
  return typeof json === 'number' || (typeof json === 'object' && !!json && Object.values(json).every(isFigures));
}
