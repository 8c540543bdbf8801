// Apart from outcome.ts, which imports neverthrow: a program that only reads Results does not bundle it.
import { misuse } from '../fault/misuse.ts';
import type { AnyResult } from './outcome.ts';

/** Whether a value is a settled Result, from any copy of neverthrow. */
export function isResult(value: unknown): value is AnyResult {
  // Any value can be asked for a property; null and undefined are stepped over.
  return typeof (value as AnyResult | undefined)?.isOk === 'function';
}

/** The value, which `caller` was given or got from a callback, if it is a Result. */
export function requireResult(caller: string, value: unknown): AnyResult {
  if (isResult(value)) return value;
  throw misuse(caller, 'a Result', value, 'ok(value) or err(fault)');
}
