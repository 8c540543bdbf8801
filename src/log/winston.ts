import { isFault } from '../fault/fault.ts';
import { isError, safely } from '../fault/inspect.ts';
import { isStrict } from '../redact/index.ts';
import { FAULT_KEYS } from '../thrown/own-fields.ts';
import { Entry, headline } from './to-log.ts';
import { type Info, liftArguments, SPLAT, withoutMessagesOf } from './winston-arguments.ts';
import { isCrash, strictEntry } from './winston-strict.ts';
import { errorShowing, isFailure, isWrittenError, partsFor } from './winston-values.ts';

const FRAME = /^ +at \S/m;

/**
 * Whether the entry is a plain copy of an error, as a child logger, `format.errors` and `handleExceptions` make. A field
 * that is merely called `stack`, such as the name of a deployment, does not make it one.
 */
function isCopyOfError(info: Info): boolean {
  // A child logger always sets `cause`, which tells its copy even if such a field has overwritten the stack.
  return typeof info.stack === 'string' && (FRAME.test(info.stack) || 'cause' in info);
}

/** `logger.error(error)`: the entry is the error, with the level and the default metadata mixed in. */
function fromLoneError(info: Info): object {
  const safe = new Entry(info);
  const logged = safe.err;
  delete logged.context.level;
  const { stack } = logged;
  // winston assigns the default metadata to the error itself, so its stack may be that field.
  const isOverwritten = stack !== '' && !FRAME.test(stack) && !stack.includes(logged.message);
  if (isOverwritten) logged.stack = '';
  const keys = Object.keys(info);
  const metadata = keys.filter((key) => !FAULT_KEYS.test(key) || key === 'timestamp');
  const fields = safe.fields(Object.fromEntries(metadata.map((key) => [key, info[key]])));
  const symbols: Info = { ...info };
  for (const key of keys) delete symbols[key];
  const members = {
    ...symbols,
    ...fields,
    level: info.level,
    message: headline(logged),
    err: errorShowing(logged, logged),
  };
  return isError(info) && !isOverwritten ? errorShowing(logged, members) : { ...members, stack };
}

function transform(info: Info): object {
  if (isWrittenError(info) || isWrittenError(info.err)) return info;
  const args: unknown[] = Array.isArray(info[SPLAT]) ? info[SPLAT] : [];
  const isLoneError = isError(info) || (args.length === 0 && isCopyOfError(info));
  // A child logger's copy of an error has these keys, whatever their values.
  const isLoneFailure = isLoneError || (args.length === 0 && (isFault(info) || ('stack' in info && 'cause' in info)));
  if (isStrict() && (isLoneFailure || isCrash(info))) return strictEntry(info);
  if (isLoneError) return fromLoneError(info);
  const { message } = info;
  const parts = partsFor([message, ...args, ...Object.values(info)]);
  if (!parts) return info;

  const entry: Info = { ...info };
  for (const key of Object.keys(info)) if (key !== 'level') entry[key] = parts.member(key, info[key]);
  const err = isFailure(message) ? parts.failure(message) : undefined;
  if (err) entry.err = err;
  if (args.length > 0) liftArguments(entry, typeof message === 'string' ? message : '', args, parts);
  if (isStrict() && typeof entry.message === 'string')
    entry.message = withoutMessagesOf([info, ...args], entry.message, parts);
  return err ? errorShowing(err, { ...entry, message: headline(err) }) : entry;
}

/** An entry that cannot be read is passed on as it is, unless that would break strict mode's promise. */
function transformed(info: Info): object {
  return safely(() => transform(info)) ?? (isStrict() ? strictEntry(info) : info);
}

/**
 * A winston format that writes the faults and errors in an entry as `toLog` does. Put it first.
 * @example
 * winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
 */
export function winstonFormat(): { transform<Given extends { level: string }>(info: Given): Given } {
  // The copy keeps `level`, `message` and the symbols, which are all that winston's type promises.
  return { transform: <Given extends Info>(info: Given): Given => transformed(info) as Given };
}
