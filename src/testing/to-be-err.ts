import { isResult } from '../bridge/is-result.ts';
import { definitionsIn } from '../fault/catalog.ts';
import { isFault, isPlain } from '../fault/fault.ts';
import { read } from '../fault/inspect.ts';
import { secretKeysOf } from '../fault/secret.ts';
import { codesOf, isExpected, isOneOf } from './definitions.ts';
import { showResult, whyNoResult } from './received.ts';
import { equals, misuse, print, type Runner, type Verdict, verdict } from './runner.ts';
import { holdsSecrets, show, withoutSecretsOf, written } from './show.ts';

type Context = Readonly<Record<string, unknown>>;

/** What the first argument of `toBeErr` asks of an error. */
interface Wanted {
  accepts(error: unknown): boolean;
  describe(): string;
}

function wantedBy(runner: Runner, expected: unknown): Wanted {
  if (expected === undefined) return { accepts: () => true, describe: () => '' };
  if (isExpected(expected)) return { accepts: (error) => isOneOf(error, expected), describe: () => codesOf(expected) };
  if (isFault(expected)) return wantedBy(runner, expected.code);
  if (typeof expected === 'string') {
    return { accepts: (error) => error === expected || read(error, 'code') === expected, describe: () => expected };
  }
  if (typeof expected === 'function') {
    return { accepts: (error) => error instanceof expected, describe: () => expected.name };
  }
  return { accepts: (error) => equals(runner, error, expected), describe: () => print(runner, expected) };
}

const isAsymmetric = (value: unknown): boolean => typeof read(value, 'asymmetricMatch') === 'function';

/** Faults inside a context, such as the members of a `MULTIPLE`, are compared without cause and stack too. */
function equalInContext(runner: Runner, received: unknown, expected: unknown): boolean {
  const equalFaults = (one: unknown, other: unknown): boolean | undefined =>
    isFault(one) && isFault(other)
      ? one.code === other.code && equals(runner, one.context, other.context, [equalFaults])
      : undefined;
  return equals(runner, received, expected, [equalFaults]);
}

/** The keys of `context` that the error does not match. */
function differingKeys(runner: Runner, error: unknown, context: Context): string[] {
  const received = read(error, 'context');
  return Object.keys(context).filter((key) => !equalInContext(runner, read(received, key), context[key]));
}

/** The context that a test asked for. A secret is as secret there as in the fault. */
function showContext(runner: Runner, context: unknown, error: unknown, expected: unknown): string {
  const declarers = [error, ...(isExpected(expected) ? definitionsIn(expected) : [expected])];
  const secret = declarers.flatMap(secretKeysOf);
  // An asymmetric matcher keeps the keys that it looks for under `sample`.
  const keys = isAsymmetric(context) ? read(context, 'sample') : context;
  const fault = { code: 'EXPECTED', message: '', context: isPlain(keys) ? keys : {}, traits: { secret } };
  return holdsSecrets(fault) ? show(written(fault).context) : print(runner, context);
}

export function toBeErr(this: Runner, result: unknown, ...args: [expected?: unknown, context?: unknown]): Verdict {
  const [expected, given] = args;
  if (!isResult(result)) return misuse(this, whyNoResult('toBeErr', result, 'await expect(result).resolves.toBeErr()'));
  if (typeof expected === 'function' && !isExpected(expected) && !expected.prototype) {
    return misuse(this, 'toBeErr got a function that is no definition or class. Write: toBeErr(NOT_FOUND)');
  }
  // As a misspelt member of a catalog is. Only an error that really is undefined, or holds it, can have been meant.
  const hasGap = args.length > 0 && [expected].flat().includes(undefined);
  if (hasGap && !(result.isErr() && given === undefined && equals(this, result.error, expected))) {
    return misuse(this, 'toBeErr got undefined in place of a definition. Check its spelling, or write: toBeErr()');
  }
  if (given !== undefined && !isPlain(given) && !isAsymmetric(given)) {
    return misuse(this, `toBeErr needs an object as the context, but got ${show(given)}. Write: toBeErr(CODE, { id })`);
  }

  const wanted = wantedBy(this, expected);
  // The guard above has let only objects through.
  const context = (given ?? (isFault(expected) ? expected.context : {})) as Context;
  const error = result.isErr() ? result.error : undefined;
  const isWanted = result.isErr() && wanted.accepts(error);
  const differing = isWanted && !isAsymmetric(context) ? differingKeys(this, error, context) : [];
  const hasContext = isAsymmetric(context)
    ? equalInContext(this, read(error, 'context'), context)
    : differing.length === 0;

  const sayExpected = (): string => {
    const keys = Object.keys(context).length > 0 ? `with ${showContext(this, context, error, expected)}` : '';
    return withoutSecretsOf([error], ['Err', wanted.describe(), keys].filter(Boolean).join(' '));
  };
  const note = differing.length > 0 ? `\n\nThe context differs in: ${differing.join(', ')}` : '';
  return verdict(this, isWanted && hasContext, sayExpected, () => showResult(result) + note);
}
