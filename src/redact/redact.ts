import { type AnyFault, type Fault, isFault } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { makerOf, makers } from '../fault/maker.ts';
import { carriedBy, hasLocalStack } from '../fault/origin.ts';
import { localStacks } from '../fault/trace.ts';
import { recordRedactor } from './record.ts';
import { isStrict } from './settings.ts';
import { strictCopies } from './strict/allowed.ts';

/** Whether a value's stack was captured in this process. */
function isLocal(source: unknown): boolean {
  const carried = carriedBy(source);
  if (carried) return read(carried, 'stack') === undefined || hasLocalStack(carried);
  return isError(source) || (isFault(source) && hasLocalStack(source));
}

interface RedactOptions {
  readonly strict?: boolean | undefined;
}

/** `map` and `forEach` pass a key in the place of the options, and it may be anything. So only a near miss is refused. */
type IsMistake<Given> = Given extends { strict: boolean | undefined }
  ? false
  : Given extends { strict: unknown } | Record<string, boolean>
    ? [keyof Given] extends [never]
      ? false
      : true
    : false;

type Second = [options?: RedactOptions | {} | null | undefined];

// A call gets the default of `Call`. `Parameters` gets `unknown`, and so only the value.
type Options<Call, Rest extends Second> = unknown extends Call
  ? []
  : true extends IsMistake<Rest[0]> | (Rest extends readonly [true] ? true : false)
    ? [options: RedactOptions]
    : Rest;

/**
 * A fault or any thrown value, as a fault whose whole chain is a redacted copy. Each link keeps its name and its stack.
 * Use it wherever a failure leaves by a way that is not this library's own. Never throws.
 * With `strict: true`, or in strict mode, the copy has only what is known to be safe.
 * @example
 * Sentry.captureException(toError(redact(fault, { strict: true })));
 */
export function redact<Source, Call = true, const Rest extends Second = [options?: RedactOptions]>(
  value: Source,
  ...options: Options<Call, Rest>
): 0 extends 1 & Source
  ? Fault
  : Source extends Error
    ? Fault
    : Source extends AnyFault
      ? Fault<Source['code']>
      : Fault;
export function redact(value: unknown, options?: unknown): Fault {
  // `strict: false` does not lift the setting, which is a promise for the whole program.
  const strict = isStrict() || !!read(options, 'strict');
  const redactor = recordRedactor(undefined, strict);
  const fault = redactor.fault(value);
  for (const [source, copy] of redactor.copies) if (copy.stack && isLocal(source)) localStacks.set(copy, true);
  if (strict) for (const copy of redactor.copies.values()) strictCopies.set(copy, true);
  const maker = isFault(value) && safely(() => makerOf(value));
  if (maker) makers.set(fault, maker);
  return fault;
}
