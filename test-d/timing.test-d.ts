import {
  type AsyncUnlessEmpty,
  all,
  allAsync,
  attempt,
  attemptAsync,
  collect,
  collectAsync,
  type Fault,
  type Issue,
  isFault,
  ok,
  okAsync,
  type PromiseUnlessEmpty,
  partition,
  partitionAsync,
  type Result,
  ResultAsync,
  safeFn,
  step,
  unwrap,
  validateSync,
} from 'faultline';
import { expectError, expectNotAssignable, expectType } from 'tsd';
import { z } from 'zod';
import { BUSY, type Busy, count, later, type NotFound } from './faults.js';

type Unexpected = Fault<'UNEXPECTED', {}>;
declare const signal: AbortSignal;
declare const byId: Record<string, typeof later>;
const list = [later];

expectType<ResultAsync<string[], NotFound>>(all(list));
expectType<ResultAsync<{ [x: string]: string }, NotFound>>(all(byId));
expectType<Promise<[values: string[], errors: NotFound[]]>>(partition(list));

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

// What is marked as deprecated is still a ResultAsync or a promise, to the compiler and to neverthrow's own types.
expectType<AsyncUnlessEmpty<string[], NotFound>>(all(list));
expectType<PromiseUnlessEmpty<[values: string[], errors: NotFound[]]>>(partition(list));
expectType<ResultAsync<string[], NotFound>>(okAsync(1).andThen(() => all(list)));
expectType<ResultAsync<string[], NotFound>>(ok(1).asyncAndThen(() => all(list)));
expectType<ResultAsync<string[], NotFound>>(later.map(() => ['']).orElse(() => all(list)));
expectType<ResultAsync<[string[], string], NotFound>>(ResultAsync.combine([all(list), later]));
expectType<ResultAsync<string[][], NotFound>>(ResultAsync.combine(list.map(() => all(list))));
expectType<Result<string[], NotFound>>(await all(list));
expectType<Promise<string[]>>(unwrap(all(list)));
export const generic = <T, E>(results: ResultAsync<T, E>[]): ResultAsync<T[], E | Busy> => all(results);
export const promised = <T, E>(results: ResultAsync<T, E>[]): Promise<[T[], E[]]> => partition(results);
expectNotAssignable<AsyncUnlessEmpty<string[], NotFound>>(ok(['']));

// A function that is passed by name keeps its types.
expectType<Result<number[], Busy>>(ok([count]).andThen(all));
expectType<Result<number[], Fault<'MULTIPLE', { errors: readonly Busy[] }>>>(ok([count]).andThen(collect));
expectType<Promise<Result<string[], NotFound>>>(Promise.resolve(list).then(all));
export const parted: Promise<[number[], Busy[]]> = Promise.resolve([count]).then(partition);
expectType<Result<number, Unexpected>>(ok((): number => 1).andThen(attempt));
expectType<number[]>([count].map(unwrap));
expectType<Promise<boolean>>(Promise.resolve(1).then(isFault));
expectType<Fault | undefined>([1 as unknown].find(isFault));
expectType<(() => ResultAsync<number, Busy>)[]>([async () => count].map(safeFn).map((made) => () => made()));

class Cart {
  private readonly size = 1;
  readonly field = safeFn(function* (this: Cart) {
    return ok(this.size + (yield* count));
  });
  method() {
    return safeFn(function* (this: Cart) {
      return ok(this.size + (yield* this.field()));
    }).call(this);
  }
}
expectType<Result<number, Busy>>(new Cart().method());
