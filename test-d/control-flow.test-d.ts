import type { PGlite, Transaction } from '@electric-sql/pglite';
import {
  all,
  bracket,
  collect,
  type Fault,
  fromCallback,
  type Issue,
  ok,
  okAsync,
  partition,
  type Result,
  type ResultAsync,
  type RetryOptions,
  retry,
  safeFn,
  step,
  timeout,
  transactional,
  transactionalSync,
  validate,
} from 'faultline';
import { expectError, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import { BUSY, type Busy, count, later, type NotFound } from './faults.js';

type Aborted = Fault<'ABORTED', {}>;
type Unexpected = Fault<'UNEXPECTED', {}>;
type Invalid = Fault<'VALIDATION_FAILED', { issues: readonly Issue[] }>;
type Multiple<Member> = Fault<'MULTIPLE', { errors: readonly Member[] }>;
declare const signal: AbortSignal;

const add = safeFn(function* (this: { base: number }, n: number) {
  return ok(this.base + n + (yield* count));
});
expectType<(this: { base: number }, n: number) => Result<number, Busy>>(add);
const load = safeFn(async function* (suffix?: string) {
  return ok(`${yield* count}${yield* later}${yield* step(Promise.resolve(count))}${suffix}`);
});
expectType<ResultAsync<string, Busy | NotFound>>(load());
expectType<ResultAsync<number | string, Busy | NotFound>>(
  safeFn(async (first: boolean) => (first ? count : later))(true),
);
const same = safeFn(function* <T>(value: T) {
  yield* count;
  return ok(value);
});
expectType<Result<Date, Busy>>(same(new Date()));
expectError(load(1));
expectError(safeFn(async () => 1));
expectError(
  safeFn(function* () {
    yield count;
    return ok(1);
  }),
);
expectError(step(1));

declare const frozen: readonly [Result<number, Busy>, Result<string, NotFound>];
type Ten<T> = [T, T, T, T, T, T, T, T, T, T];
type Sixty<T> = [...Ten<T>, ...Ten<T>, ...Ten<T>, ...Ten<T>, ...Ten<T>, ...Ten<T>];
declare const sixty: Sixty<Result<number, Busy>>;
expectType<Result<[number, string], Busy | NotFound>>(all(frozen));
expectType<Result<Sixty<number>, Busy>>(all(sixty));
expectType<ResultAsync<{ a: number; b: string; c: boolean }, Busy | NotFound>>(
  all({ a: count, b: later, c: (given) => okAsync(given.aborted) }),
);
expectType<ResultAsync<string[], NotFound>>(
  all(
    [1, 2].map(() => () => later),
    { concurrency: 2 },
  ),
);
expectType<ResultAsync<[number], Busy | Aborted>>(all([count], { signal }));
expectType<ResultAsync<[number, string], Multiple<Busy | NotFound>>>(collect([count, later]));
expectType<Result<[number], never>>(collect([ok<number>(1)]));
expectType<[values: (number | string)[], errors: (Busy | NotFound)[]]>(partition(frozen));
expectType<Promise<[values: string[], errors: NotFound[]]>>(partition([later]));
expectError(all([1]));
expectError(all([count], { concurrency: '2' }));

expectType<ResultAsync<string, NotFound>>(
  retry(() => later, { attempts: 2, when: ({ context }) => context.id === '' }),
);
expectType<ResultAsync<string, NotFound | Aborted>>(retry(() => later, { attempts: 2, signal }));
expectError(retry(later, { attempts: 2 }));
expectNotAssignable<RetryOptions>({ delay: 1 });
expectType<ResultAsync<string, NotFound | Fault<'TIMEOUT', { ms?: number }>>>(timeout(() => later, 1));
expectType<ResultAsync<string, NotFound | Fault<'TIMEOUT', { ms?: number }> | Aborted>>(timeout(later, 1, { signal }));
expectError(timeout(() => later, '1s'));

expectType<ResultAsync<string, Busy | NotFound>>(
  bracket(
    () => count,
    () => later,
    (n) => expectType<number>(n),
  ),
);
expectType<ResultAsync<string, Busy | NotFound | Multiple<Busy | NotFound>>>(
  bracket(
    () => ok(1),
    () => later,
    () => count,
  ),
);
expectError(
  bracket(
    () => count,
    (text: string) => ok(text),
    () => {},
  ),
);

declare const db: PGlite;
const saved = transactional(
  (run) => db.transaction(run),
  (tx) => {
    expectType<Transaction>(tx);
    return later;
  },
);
expectType<ResultAsync<string, NotFound | Unexpected>>(saved);
expectType<ResultAsync<number, Busy | Unexpected>>(
  transactional(
    async (run) => void (await run(1)),
    (tx: number) => ok(tx),
    [BUSY],
  ),
);
expectError(
  transactional(
    (run) => db.transaction(run),
    () => 1,
  ),
);

declare function atOnce<Value>(run: (tx: Transaction) => Value): Value;
expectType<Result<Transaction, Unexpected>>(
  transactionalSync(
    (run) => atOnce(run),
    (tx) => ok(tx),
  ),
);
expectError(
  transactionalSync(
    (run) => atOnce(run),
    () => later,
  ),
);

declare function readText(path: string, done: (error: Error | null, text: string) => void): void;
expectType<ResultAsync<string, Busy | Unexpected>>(fromCallback(readText, BUSY)('a'));
expectError(fromCallback(readText)(1));

expectType<Result<number, Invalid>>(validate(v.number(), 1));
expectType<ResultAsync<{ n: number }, Invalid>>(validate(v.objectAsync({ n: v.number() }), 1));
expectType<Result<number, Invalid>>(await validate(z.string().transform(Number), 1));
expectError(validate({}, 1));

interface Named {
  count: typeof count;
}
declare const named: Named;
declare const shared: RetryOptions;
expectType<Result<{ count: number }, Busy>>(all(named));
expectType<ResultAsync<string, NotFound | Aborted>>(retry(() => later, shared));
