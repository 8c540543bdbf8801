import { isThenable } from '../bridge/outcome.ts';
import type { Level } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { carriedBy, origins } from '../fault/origin.ts';
import { type SharedMap, sharedMap } from '../fault/realm.ts';
import { levelByTraits } from './level.ts';
import { type LogFunction, type Logger, write } from './loggers.ts';
import { Entry, headline, oneLine, type ToLogOptions, toLog } from './to-log.ts';

export interface LogOptions extends ToLogOptions {
  /** Skips a fault that `log` has written before, to any logger. */
  readonly once?: boolean | undefined;
  /** In place of `levelOf(value)`. */
  readonly level?: Level | undefined;
  /** In place of the messages of the chain. */
  readonly message?: string | undefined;
  /** More data for the entry, beside `err`. It is redacted too. */
  readonly fields?: object | undefined;
}

const logged: SharedMap<true> = /* @__PURE__ */ sharedMap('logged');

/** A fault and the error that it is thrown in, or that it describes, are one failure. A primitive has no identity. */
function identityOf(value: unknown): object | undefined {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return undefined;
  return carriedBy(value) ?? origins.get(value) ?? value;
}

// A call gets the default of `Fn`. `Parameters` gets `unknown`, so that programs can go on reading `logger` as a `Logger`.
/**
 * Logs a fault or any thrown value at its level, with its whole chain under `err`. Never throws: if the logger fails,
 * the entry goes to the console.
 * @example
 * chargeCard(order).orTee((fault) => log(fault, logger, { once: true }));
 */
export function log<Fn = LogFunction>(
  value: unknown,
  logger?: Logger | Extract<NoInfer<Fn>, LogFunction>,
  options?: LogOptions,
): void;
export function log(value: unknown, logger: Logger | LogFunction = console, options?: LogOptions): void {
  const failure = identityOf(value);
  if (failure && options?.once && logged.get(failure)) return;
  if (failure) logged.set(failure, true);

  const safe = new Entry(value, options);
  const { err } = safe;
  const level = options?.level ?? levelByTraits(value, safe.traits);
  // The fields come first, since the message may quote a secret among them, or a value that they show anyway.
  const fields = { ...safely(() => options?.fields && safe.fields(options.fields)), err };
  const message = options?.message ? oneLine(safe.text(`${options.message}`)) : headline(err);
  // winston takes an object whose message is empty for the message itself.
  const record = { level, message: message || err.type, fields };
  const rescue = (thrown: unknown): unknown =>
    safely(() => write(console, { ...record, fields: { ...fields, loggerError: toLog(thrown) } }));
  try {
    const written = write(logger, record);
    if (isThenable(written)) written.then(undefined, rescue);
  } catch (thrown) {
    rescue(thrown);
  }
}
