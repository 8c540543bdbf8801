import { type Fault, isFault, isPlain } from '../../fault/fault.ts';
import { isError, put, read, safely } from '../../fault/inspect.ts';
import { origins } from '../../fault/origin.ts';
import { REDACTED, secretKeysOf } from '../../fault/secret.ts';
import { describe } from '../../foreign/describe.ts';
import { isNestedFault } from '../../foreign/live.ts';
import type { ErrorParts } from '../../secrets/policy.ts';
import { blankError, borrowStack } from '../../thrown/blank-error.ts';
import type { Limits } from '../copy/reach.ts';
import { Redactor } from '../redactor.ts';

/**
 * Gives an error its fault's context and cause. They are made from the redacted copy, unfrozen and with every fault as
 * an error, since loggers write to what they are given. An instance of a class stays itself if it holds nothing to hide.
 */
function fill(rootError: Error, root: Fault, safeRoot: Fault, redactor: Redactor): void {
  // By the redacted copy that each was made from. An array's iterator also visits what is added on the way, so no
  // depth can overflow the stack.
  const made = new Map<unknown, object>().set(safeRoot, rootError);
  const pending: (() => void)[] = [() => fillError(rootError, root, safeRoot)];

  function start<Made extends object>(safe: unknown, target: Made, fillIt: (target: Made) => void): Made {
    made.set(safe, target);
    pending.push(() => fillIt(target));
    return target;
  }

  function errorOf(original: unknown, safe: Fault): object {
    const fault = describe(original);
    const error = blankError(fault, safe);
    // The place where it is converted says nothing about a cause.
    borrowStack(error, safe);
    return start(safe, error, () => fillError(error, fault, safe));
  }

  function convert(original: unknown, safe: unknown): unknown {
    if (safe === REDACTED || typeof original === 'string') return safe;
    if (typeof original !== 'object' || !original)
      return typeof original === 'function' ? original : (original ?? safe);
    const instance = origins.get(original) ?? original;
    const isData = isFault(instance) || Array.isArray(instance) || (isPlain(instance) && !('toJSON' in instance));
    const isKept = !isData && !(isError(instance) && Object.isFrozen(instance));
    if (isKept && !redactor.hidesIn(instance)) return instance;
    if (typeof safe !== 'object' || !safe) return safe;

    const source = isKept && !isError(instance) ? safe : original;
    if (made.has(safe)) return made.get(safe);
    if (isFault(safe) && (isError(instance) || isNestedFault(source))) return errorOf(source, safe);
    if (!Array.isArray(safe) && !isPlain(safe)) return safe;
    return start(safe, Array.isArray(safe) ? [] : {}, (target) => fillKeys(target, source, safe));
  }

  function fillKeys(target: object, original: unknown, safe: object, except?: readonly string[]): void {
    for (const [key, value] of Object.entries(safe)) {
      // A key that was itself redacted has no original.
      const converted = (): unknown => convert(read(original, key) ?? value, value);
      if (!except?.includes(key)) put(target, key, safely(converted, value));
    }
  }

  function causeFor({ cause }: Fault, safe: unknown): unknown {
    if (!isFault(cause)) return cause;
    const origin = origins.get(cause);
    if (origin && !Object.isFrozen(origin)) return origin;
    return made.get(safe) ?? (isFault(safe) ? errorOf(cause, safe) : safe);
  }

  function fillError(error: Error, fault: Fault, safe: Fault): void {
    const context: { errors?: unknown } = {};
    put(error, 'context', context);
    if ('cause' in fault) put(error, 'cause', causeFor(fault, safe.cause), false);
    fillKeys(context, fault.context, safe.context, secretKeysOf(safe));
    if (error instanceof AggregateError && Array.isArray(context.errors)) error.errors = context.errors;
  }

  for (const next of pending) safely(next);
}

export function errorPartsOf(fault: Fault, limits?: Limits): ErrorParts {
  const redactor = new Redactor('program', limits);
  const safe = redactor.fault(fault);
  return [safe, (error) => fill(error, fault, safe, redactor)];
}
