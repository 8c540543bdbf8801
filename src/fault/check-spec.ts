// What the compiler cannot check about a spec, or did not get to.
import type { Spec } from './definition.ts';
import { isPlain } from './fault.ts';
import { read } from './inspect.ts';
import { toText } from './template.ts';

/** An error that names the call, what was wrong in it, and what to write. */
function refusal(call: string, what: string, got: unknown, fix: string): TypeError {
  return TypeError(`${call}: ${what} is ${typeof got === 'string' ? `'${got}'` : toText(got)}; ${fix}`);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isCallable = (value: unknown): boolean => typeof value === 'function';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
// Called as a test, a definition would return a fault, and so claim everything.
const isClaim = (value: unknown): boolean => isPlain(value) || (isCallable(value) && !read(value, 'spec'));
const isStatus = (value: unknown): boolean => typeof value === 'number' && /^[45]\d\d$/.test(`${value}`);

type Rule = readonly [key: keyof Spec, fits: (value: unknown) => boolean, fix: string];

const RULES: readonly Rule[] = [
  ['status', isStatus, 'use a status from 400 to 599'],
  ['level', (value) => /^(debug|info|warn|error|fatal)$/.test(toText(value)), 'use debug, info, warn, error or fatal'],
  ['retryable', (value) => typeof value === 'boolean', 'use true or false'],
  ['public', isTexts, 'use a list of strings'],
  ['secret', isTexts, 'use a list of strings'],
  ['tags', isTexts, 'use a list of strings'],
  ['catches', (value) => [value].flat().every(isClaim), 'use a class, an object of fields, a test, or a list of these'],
];

/** Throws unless the code and the spec's values are of use. */
export function checkSpec(
  caller: string,
  code: unknown,
  spec: { readonly message?: unknown },
): asserts spec is Pick<Spec, 'message'> {
  if (!isText(code) || code === '' || code === 'ok' || code === '_') {
    throw refusal(caller, 'the code', code, 'use a code other than "", "ok" or "_", as a string');
  }
  const call = `${caller} ${code}`;
  if (!isText(spec.message) && !isCallable(spec.message)) {
    throw refusal(call, 'message', spec.message, "use a string or a function, as in { message: 'No user {id}' }");
  }
  for (const [key, fits, fix] of RULES) {
    const value = read(spec, key);
    if (value !== undefined && !fits(value)) throw refusal(call, key, value, fix);
  }
}
