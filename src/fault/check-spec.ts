// What the compiler cannot check about a spec, or did not get to.
import type { Spec } from './definition.ts';
import { isPlain } from './fault.ts';
import { toText } from './template.ts';

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
// Called as a test, a definition would return a fault, and so claim everything.
const isClaim = (value: unknown): boolean => isPlain(value) || (typeof value === 'function' && !('spec' in value));

/** Throws an error that names the call, what it got and what to write, unless the code and the spec can work. */
export function checkSpec(caller: string, code: unknown, spec: Partial<Spec>): asserts spec is Pick<Spec, 'message'> {
  const check = (key: string, value: unknown, fits: boolean, wanted: string): void => {
    if (!fits) throw TypeError(`${caller} ${toText(code)}: ${key} is ${toText(value)}; use ${wanted}`);
  };
  const { message, status = 400, level = 'error', catches = [] } = spec;
  const isCode = isText(code) && code !== '' && code !== 'ok' && code !== '_';
  check('the code', code, isCode, 'a code other than "", "ok" or "_"');
  check('message', message, isText(message) || typeof message === 'function', 'a string or a function');
  check('status', status, Number.isInteger(status) && status >= 400 && status <= 599, 'a status from 400 to 599');
  check('level', level, /^(debug|info|warn|error|fatal)$/.test(level), 'debug, info, warn, error or fatal');
  check('catches', catches, [catches].flat().every(isClaim), 'a class, an object, a function or a list');
  for (const key of ['public', 'secret', 'tags'] as const)
    check(key, spec[key], isTexts(spec[key] ?? []), 'a list of strings');
}
