import { err, type ResultAsync } from 'neverthrow';
import { type AnyResult, type Awaitable, type ErrOf, type OkOf, type Outcome, toAsync } from '../bridge/outcome.ts';
import { type Multiple, multiple } from '../chain/multiple.ts';
import { checked } from './supervise.ts';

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
  const run = async (): Promise<AnyResult> => {
    const acquired = checked(await acquire());
    if (acquired.isErr()) return acquired;

    let used: AnyResult = acquired;
    let threw = false;
    const failures: unknown[] = [];
    for (const [releasing, stage] of [use, release].entries()) {
      try {
        // What `release` returns is only asked whether it is an Err.
        const result = (await stage(acquired.value)) as AnyResult;
        if (!releasing) used = checked(result);
        if (result?.isErr?.()) failures.push(result.error);
      } catch (thrown) {
        threw = true;
        failures.push(thrown);
      }
    }
    const both = failures.length > 1;
    if (threw) throw both ? AggregateError(failures, 'use and release both failed') : failures[0];
    return failures.length ? err(both ? multiple(failures) : failures[0]) : used;
  };
  return toAsync(run());
}
