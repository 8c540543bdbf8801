import { err, type ResultAsync } from 'neverthrow';
import { isResult, requireResult } from '../bridge/is-result.ts';
import { type AnyResult, type Awaitable, type ErrOf, type OkOf, type Outcome, toAsync } from '../bridge/outcome.ts';
import { type Multiple, multiple } from '../chain/multiple.ts';
import { requireFunction } from '../fault/misuse.ts';

type Both<First, Second> = [First] extends [never]
  ? never
  : [Second] extends [never]
    ? never
    : Multiple<First | Second>;

/**
 * Acquires a resource, uses it, and always releases it. If both `use` and `release` give an Err, the fault is a
 * `MULTIPLE` of the two. `release` may return a Result or anything else.
 * @example
 * await bracket(() => openFile(path), (file) => parse(file), (file) => file.close());
 */
export function bracket<Acquired extends Outcome, Used extends Outcome, Released>(
  acquire: () => Acquired,
  use: (resource: OkOf<Acquired>) => Used,
  release: (resource: OkOf<Acquired>) => Released,
): ResultAsync<OkOf<Used>, ErrOf<Acquired> | ErrOf<Used> | ErrOf<Released> | Both<ErrOf<Used>, ErrOf<Released>>>;
export function bracket(
  acquire: () => Awaitable<AnyResult>,
  use: (resource: unknown) => Awaitable<AnyResult>,
  release: (resource: unknown) => unknown,
): ResultAsync<unknown, unknown> {
  for (const stage of [acquire, use, release]) {
    requireFunction('bracket', stage, 'bracket(() => open(path), (file) => read(file), (file) => file.close())');
  }
  const run = async (): Promise<AnyResult> => {
    const acquired = requireResult('bracket', await acquire());
    if (acquired.isErr()) return acquired;

    let threw = false;
    const failures: unknown[] = [];
    const noteFailure = async (stage: () => unknown): Promise<unknown> => {
      try {
        const outcome = await stage();
        if (isResult(outcome) && outcome.isErr()) failures.push(outcome.error);
        return outcome;
      } catch (thrown) {
        threw = true;
        failures.push(thrown);
      }
    };
    const used = await noteFailure(async () => requireResult('bracket', await use(acquired.value)));
    await noteFailure(() => release(acquired.value));

    const both = failures.length > 1;
    if (threw) throw both ? AggregateError(failures, 'use and release both failed') : failures[0];
    return failures.length > 0 ? err(both ? multiple(failures) : failures[0]) : requireResult('bracket', used);
  };
  return toAsync(run());
}
