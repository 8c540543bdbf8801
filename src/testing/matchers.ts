import type { Expected, FaultOf } from '../fault/definition.ts';
import type { AnyFault } from '../fault/fault.ts';
import type { Verdict } from './runner.ts';
import { toBeErr } from './to-be-err.ts';
import { toBeOk } from './to-be-ok.ts';

interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean;
}

/** A value in which an asymmetric matcher may stand for any part. */
type Matching<Value> =
  AsymmetricMatcher | (Value extends object ? Value | { readonly [Key in keyof Value]: Matching<Value[Key]> } : Value);

type SomeKeys<Faults> = Faults extends AnyFault
  ? [keyof Faults['context']] extends [never]
    ? Record<string, never>
    : { readonly [Key in keyof Faults['context']]?: Matching<Faults['context'][Key]> }
  : never;

type ContextFor<Given> = Given extends Expected
  ? SomeKeys<FaultOf<Given>>
  : Given extends AnyFault
    ? SomeKeys<Given>
    : Readonly<Record<string, unknown>>;

/** The matchers as `expect(…)` has them. */
export interface ResultMatchers<Returned> {
  /**
   * Passes for an Ok. With a value, the Ok's must equal it as in `toEqual`.
   * @example
   * await expect(findUser('1')).resolves.toBeOk({ id: '1', name: expect.any(String) });
   */
  toBeOk(value?: unknown): Returned;
  /**
   * Passes for an Err. `expected` is a definition, a catalog, an array of either, a fault or a code; for other errors, a
   * class or an equal value. Only the code and the keys in `context` are compared, never the cause or the stack.
   * @example
   * expect(parseOrder(text)).toBeErr(NOT_FOUND, { id: '7' });
   */
  toBeErr<const Given>(expected?: Given, context?: ContextFor<Given> | AsymmetricMatcher): Returned;
}

/**
 * `toBeOk` and `toBeErr`, for any `expect` that works like Jest's. `faultline/vitest` and `faultline/jest` add them
 * for you.
 * @example
 * expect.extend(matchers);
 */
export const matchers: {
  toBeOk(received: unknown, value?: unknown): Verdict;
  toBeErr(received: unknown, expected?: unknown, context?: unknown): Verdict;
} = { toBeOk, toBeErr };
