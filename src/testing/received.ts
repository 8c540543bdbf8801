// What a test handed over, judged by shape, since it may come from another copy of neverthrow.
import { type AnyResult, isThenable } from '../bridge/outcome.ts';
import { hasMethod } from '../fault/inspect.ts';
import { show } from './show.ts';

export function isResultAsync(value: unknown): boolean {
  return hasMethod(value, 'then') && hasMethod(value, 'andThen') && hasMethod(value, 'mapErr');
}

/** What is wrong with a value that is no Result. `awaited` is the right call for an async one. */
export function whyNoResult(name: string, value: unknown, awaited: string): string {
  if (isThenable(value)) {
    const kind = isResultAsync(value) ? 'a ResultAsync' : 'a promise';
    return `${name} got ${kind} that was not awaited. Write: ${awaited}`;
  }
  if (typeof value === 'function')
    return `${name} needs a Result, but got a function. Call it, and pass what it returns`;
  return `${name} needs a Result, but got ${show(value)}`;
}

/** Which side a Result is on, and what it holds. */
export function showResult(result: AnyResult): string {
  return result.isOk() ? `Ok ${show(result.value)}` : `Err ${show(result.error)}`;
}
