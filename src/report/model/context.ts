import { cutMarker } from '../../fault/cut.ts';
import { keysOf } from '../../fault/fields.ts';
import { read, UNREADABLE } from '../../fault/inspect.ts';
import type { Censor } from './censor.ts';
import { literal } from './literal.ts';
import type { Report } from './report.ts';

const MAX_KEYS = 50;

/** A context as text, less the keys that the report shows in another way. */
export function contextOf(
  context: unknown,
  shownElsewhere: readonly string[],
  censor: Censor,
): Pick<Report, 'context' | 'path'> {
  const keys = keysOf(context).filter((key) => !shownElsewhere.includes(key));
  const style = { room: 56 };
  const entries: { key: string; value: string }[] = [];
  let path: string | undefined;
  for (const key of keys.slice(0, MAX_KEYS)) {
    const value = read(context, key, UNREADABLE);
    // Errors often have fields that were never filled in.
    if (value === undefined) continue;
    if (key === 'path' && typeof value === 'string') path = censor.line(value);
    const json = censor.values.value(value, 1);
    entries.push({ key: censor.line(key), value: literal(json, style) });
  }
  if (keys.length > MAX_KEYS) entries.push({ key: '...', value: cutMarker(`${keys.length - MAX_KEYS} more keys`) });
  return path ? { context: entries, path } : { context: entries };
}
