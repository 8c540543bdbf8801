import { Result } from 'better-result';
import { safeTry } from 'neverthrow';
import { ok, okAsync, safeFn, step } from '../../dist/index.js';
import { compare } from '../compare.js';
import '../service.js';

const next = (n) => okAsync(n + 1);
const nextBetter = async (n) => Result.ok(n + 1);

const ours = safeFn(async function* (start) {
  const a = yield* step(next(start));
  const b = yield* step(next(a));
  return ok(yield* step(next(b)));
});

const withSafeTry = (start) =>
  safeTry(async function* () {
    const a = yield* next(start);
    const b = yield* next(a);
    return ok(yield* next(b));
  });

const withGen = (start) =>
  Result.gen(async function* () {
    const a = yield* Result.await(nextBetter(start));
    const b = yield* Result.await(nextBetter(a));
    return Result.ok(yield* Result.await(nextBetter(b)));
  });

await compare('three async steps in safeFn', () => ours(1), {
  safeTry: [() => withSafeTry(1), 2.5],
  "better-result's gen": [() => withGen(1), 2.5],
});
