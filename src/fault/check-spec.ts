// What the compiler cannot check about a spec, or did not get to. A spec that is odd but works is let through, since a
// throw here stops a program from starting: a trait of the wrong type is passed over wherever it is read.
import type { Spec } from './definition.ts';
import { isPlain } from './fault.ts';
import { toText } from './template.ts';

// Called as a test, a definition would return a fault, and so claim everything.
const isClaim = (value: unknown): boolean => isPlain(value) || (typeof value === 'function' && !('spec' in value));

/** Throws an error that names the call, what it got and what to write, unless the code and the spec can work. */
export function checkSpec(
  caller: string,
  code: unknown,
  spec: Partial<Spec>,
  isWritten: boolean,
): asserts spec is Pick<Spec, 'message'> {
  const check = (key: string, value: unknown, fits: boolean, wanted: string): void => {
    if (!fits) throw TypeError(`${caller} ${toText(code)}: ${key} is ${toText(value)}; use ${wanted}`);
  };
  const { status = 400, catches = [], secret = [] } = spec;
  const isCode = !!code && typeof code !== 'object' && code !== 'ok' && code !== '_';
  check('the code', code, isCode, 'a code other than "", "ok" or "_"');
  // With no spec at all, as after a circular import, the status and the secrets would be lost in silence.
  check('message', undefined, isWritten, 'a string or a function');
  check('status', status, Number.isInteger(status) && status >= 400 && status <= 599, 'a status from 400 to 599');
  check('catches', catches, [catches].flat().every(isClaim), 'a class, an object, a function or a list');
  // Taken for a list of letters, it would hide nothing.
  check('secret', secret, typeof secret === 'object', 'a list of strings');
}
