import { cutMarker } from '../../fault/cut.ts';
import type { Fault } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { read, UNREADABLE } from '../../fault/inspect.ts';
import { briefField, isFigures } from './brief.ts';
import type { Censor } from './censor.ts';
import { literal } from './literal.ts';
import type { Report } from './report.ts';

const MAX_KEYS = 50;

/** A context as text, less the keys that the report shows in another way. */
export function contextOf(
  fault: Fault,
  shownElsewhere: readonly string[],
  censor: Censor,
): Pick<Report, 'context' | 'path'> {
  const { context } = fault;
  const isForeign = !!fault.name;
  const keys = keysOf(context).filter((key) => !shownElsewhere.includes(key));
  const entries: { key: string; value: string }[] = [];
  let path: string | undefined;
  for (const key of keys.slice(0, MAX_KEYS)) {
    const value = read(context, key, UNREADABLE);
    // Errors often have fields that were never filled in.
    if (value === undefined) continue;
    if (key === 'path' && typeof value === 'string') path = censor.line(value);
    const written = censor.values.value(value, 1);
    const json = isForeign ? briefField(context, key, written, 'error') : written;
    entries.push({
      key: censor.line(key),
      value: literal(json, { room: isForeign && isFigures(json) ? Infinity : 56 }),
    });
  }
  if (keys.length > MAX_KEYS) entries.push({ key: '...', value: cutMarker(`${keys.length - MAX_KEYS} more keys`) });
  return path ? { context: entries, path } : { context: entries };
}
