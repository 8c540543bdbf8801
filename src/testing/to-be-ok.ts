import { isResult } from '../bridge/is-result.ts';
import { showResult, whyNoResult } from './received.ts';
import { equals, misuse, print, type Runner, type Verdict, verdict } from './runner.ts';
import { holdsSecrets } from './show.ts';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

function difference(runner: Runner, received: unknown, expected: unknown): string {
  if (holdsSecrets(received) || holdsSecrets(expected)) return '\n\nRedacted values are compared too.';
  const diff = isObject(received) && isObject(expected) && runner.utils.diff(expected, received);
  return diff ? `\n\n${diff}` : '';
}

export function toBeOk(this: Runner, result: unknown, ...given: [value?: unknown]): Verdict {
  if (!isResult(result)) return misuse(this, whyNoResult('toBeOk', result, 'await expect(result).resolves.toBeOk()'));
  // `toBeOk(undefined)` asks for that value, and `toBeOk()` for any.
  const hasValue = given.length > 0;
  const [value] = given;
  const pass = result.isOk() && (!hasValue || equals(this, result.value, value));
  return verdict(
    this,
    pass,
    () => (hasValue ? `Ok ${print(this, value)}` : 'Ok'),
    () =>
      result.isOk()
        ? `Ok ${print(this, result.value)}${pass ? '' : difference(this, result.value, value)}`
        : showResult(result),
  );
}
