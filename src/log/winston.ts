import { isFault, isPlain } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { FAULT_KEYS } from '../foreign/describe.ts';
import { headline, toLog, toLogFields } from './to-log.ts';

type Info = Record<string | symbol, unknown>;

/** Where winston keeps the arguments after the message. `format.splat()` reads them again. */
const SPLAT: symbol = /* @__PURE__ */ Symbol.for('splat');

function isFailure(value: unknown): boolean {
  return isError(value) || (isFault(value) && !('$fault' in value));
}

function holdsFailure(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || !depth) return false;
  const inside = (item: unknown): boolean => isFailure(item) || holdsFailure(item, depth - 1);
  return safely(() => (Array.isArray(value) || isPlain(value)) && Object.values(Object(value)).some(inside), false);
}

function convert(value: unknown): unknown {
  if (isFailure(value)) return toLog(value);
  return holdsFailure(value, 4) ? toLogFields({ value }).value : value;
}

function transform(info: Info): Info {
  const splat: unknown[] = Array.isArray(info[SPLAT]) ? info[SPLAT] : [];
  const [meta] = splat;
  const result: Info = { ...info };
  for (const key of Object.keys(result)) result[key] = convert(result[key]);
  if (splat.length) result[SPLAT] = splat.map(convert);

  const quoted = ` ${read(meta, 'message')}`;
  if (isFailure(meta) && `${info.message}`.endsWith(quoted)) {
    // `logger.error('text', fault)`: winston has copied the fault's members in, and added its message to the text.
    for (const key of [...Object.keys(Object(meta)), 'stack', 'cause']) if (key !== 'level') delete result[key];
    const err = toLog(meta);
    const message = `${`${info.message}`.slice(0, -quoted.length)} ${headline(err)}`;
    return { ...result, message, err, [SPLAT]: [{ err }, ...splat.slice(1).map(convert)] };
  }
  if (isError(info) || (!splat.length && typeof info.stack === 'string')) {
    // `logger.error(error)`: the entry is the error, or a child logger's copy, with the default metadata mixed in.
    const err = toLog(info);
    delete err.context.level;
    const others = Object.keys(result).filter((key) => !FAULT_KEYS.test(key) || key === 'timestamp');
    const fields = toLogFields(Object.fromEntries(others.map((key) => [key, info[key]])));
    for (const key of Object.keys(result)) delete result[key];
    return { ...result, ...fields, level: info.level, message: headline(err), err };
  }
  if (!isFailure(info.message)) return result;
  const err = toLog(info.message);
  return { ...result, message: headline(err), err };
}

/**
 * A winston format that writes the faults and errors in an entry as `toLog` does. Put it first.
 * @example
 * winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
 */
export function winstonFormat(): { transform<Entry extends { level: string }>(info: Entry): Entry } {
  // The copy keeps `level`, `message` and the symbols, which are all that winston's type promises.
  return { transform: <Entry extends Info>(info: Entry): Entry => safely(() => transform(info) as Entry, info) };
}
