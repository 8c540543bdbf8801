import {
  all,
  allAsync,
  attempt,
  attemptAsync,
  collect,
  collectAsync,
  type Fault,
  type Issue,
  ok,
  partition,
  partitionAsync,
  type Result,
  type ResultAsync,
  safeFn,
  step,
  validateSync,
} from 'faultline';
import { expectDeprecated, expectError, expectNotAssignable, expectNotDeprecated, expectType } from 'tsd';
import { z } from 'zod';
import { BUSY, type Busy, count, later, type NotFound } from './faults.js';

type Unexpected = Fault<'UNEXPECTED', {}>;
declare const signal: AbortSignal;
declare const byId: Record<string, typeof later>;
const list = [later];

expectType<ResultAsync<string[], NotFound>>(all(list));
expectType<ResultAsync<{ [x: string]: string }, NotFound>>(all(byId));
expectType<Promise<[values: string[], errors: NotFound[]]>>(partition(list));
expectDeprecated(all(list));
expectDeprecated(all(list, undefined));
expectDeprecated(all(list.map((each) => () => each)));
expectDeprecated(all(byId));
expectDeprecated(collect(list));
expectDeprecated(partition(list));
expectNotDeprecated(all(list, {}));
expectNotDeprecated(all([later, later]));
expectNotDeprecated(all([later, ...list]));
expectNotDeprecated(all({ later }));
expectNotDeprecated(all({ task: (given) => ok(given.aborted) }));
expectNotDeprecated(all([count].map((each) => each)));
expectNotDeprecated(all([count, later].map((each) => each)));
expectNotDeprecated(all([]));

expectType<ResultAsync<string[], NotFound>>(allAsync(list));
expectType<ResultAsync<[number], Busy>>(allAsync([count]));
expectType<ResultAsync<{ a: boolean }, Fault<'ABORTED', {}>>>(
  allAsync({ a: (given) => ok(given.aborted) }, { signal }),
);
expectType<ResultAsync<string[], NotFound>>(ok(list).asyncAndThen(allAsync));
expectType<ResultAsync<[number], Fault<'MULTIPLE', { errors: readonly Busy[] }>>>(collectAsync([count]));
expectType<Promise<[values: number[], errors: Busy[]]>>(partitionAsync([count]));
expectError(allAsync([1]));
expectError(collectAsync(later));
expectError(partitionAsync(list, { concurrency: '2' }));

declare const either: () => number | Promise<string>;
expectType<ResultAsync<number, Unexpected>>(attemptAsync(() => 1));
expectType<ResultAsync<number, Busy | Unexpected>>(attemptAsync(async () => 1, [BUSY]));
expectType<ResultAsync<number | string, Busy>>(attemptAsync(either, (cause) => BUSY({}, { cause })));
expectType<ResultAsync<unknown, Unexpected>>(attemptAsync(() => JSON.parse('')));
export const wrap = <T>(start: () => Promise<T>): ResultAsync<T, Fault> => attemptAsync(start);
expectError(attemptAsync(Promise.resolve(1)));

declare function rethrow(thrown: unknown): void;
expectType<Result<number, Unexpected>>(attempt(() => 1, [], { rethrow }));
attempt(() => 1, [], { rethrow: (thrown) => thrown instanceof RangeError });
expectError(attempt(() => 1, [], { rethrow: true }));

expectType<Result<number, Fault<'VALIDATION_FAILED', { issues: readonly Issue[] }>>>(
  validateSync(z.string(), 1).andThen((text) => ok(text.length)),
);
expectError(validateSync({}, 1));

expectType<Result<number, Busy>>(
  safeFn(function* () {
    return ok(yield* step(count));
  })(),
);
expectNotAssignable<Iterable<unknown>>(step(later));
expectError(
  safeFn(function* () {
    return yield* count;
  }),
);
export const passOn = safeFn(function* <R extends typeof count>(result: R) {
  yield* count;
  return result;
});
export const counted = <Made extends Promise<typeof count>>(body: () => Made) => safeFn(body);
