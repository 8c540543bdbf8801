import { isResult } from '../bridge/is-result.ts';
import type { ErrOf, OkOf, SomeResult } from '../bridge/outcome.ts';
import type { Expected, FaultOf } from '../fault/definition.ts';
import { type Callee, startStackAt } from '../fault/trace.ts';
import { codesOf, isExpected, isOneOf } from './definitions.ts';
import { showResult, whyNoResult } from './received.ts';
import { show } from './show.ts';

/** The error has no `cause`, which a runner would print with its secrets. */
function failure(message: string, callee: Callee): Error {
  return startStackAt(new Error(message), callee);
}

/**
 * The value of an Ok. Throws for anything else, with the whole chain of an Err in the message.
 * @example
 * const user = expectOk(await findUser('1'));
 */
export function expectOk<Input extends SomeResult>(result: Input): 0 extends 1 & Input ? unknown : OkOf<Input>;
export function expectOk(result: unknown): unknown {
  if (!isResult(result)) throw failure(whyNoResult('expectOk', result, 'expectOk(await result)'), expectOk);
  if (result.isOk()) return result.value;
  throw failure(`Expected: Ok\nReceived: ${showResult(result)}`, expectOk);
}

/**
 * The error of an Err. With `expected`, it must be a fault of one of those codes, and has that type. Throws for
 * anything else.
 * @example
 * const { context } = expectErr(await findUser('7'), NOT_FOUND);
 */
export function expectErr<Input extends SomeResult>(result: Input): 0 extends 1 & Input ? unknown : ErrOf<Input>;
export function expectErr<const Known extends Expected>(result: SomeResult, expected: Known): FaultOf<Known>;
export function expectErr(result: unknown, ...given: [expected?: unknown]): unknown {
  const expected = isExpected(given[0]) ? given[0] : undefined;
  // An undefined that was given is most likely a misspelt member of a catalog.
  if (given.length > 0 && !expected) {
    const wanted = 'a definition, a catalog or an array of either, as in expectErr(result, NOT_FOUND)';
    throw failure(
      `expectErr needs ${wanted}, but got ${given[0] === undefined ? 'undefined' : show(given[0])}`,
      expectErr,
    );
  }
  if (!isResult(result)) throw failure(whyNoResult('expectErr', result, 'expectErr(await result)'), expectErr);
  if (result.isErr() && (!expected || isOneOf(result.error, expected))) return result.error;
  throw failure(`Expected: Err${expected ? ` ${codesOf(expected)}` : ''}\nReceived: ${showResult(result)}`, expectErr);
}
