import { createRequire } from 'node:module';
import { err, errAsync, MULTIPLE, ok, okAsync } from 'faultline';
import {
  faultSemigroup,
  fromEither,
  fromTaskEither,
  matchLeft,
  recoverLeft,
  toEither,
  toTaskEither,
} from 'faultline/fp-ts';
import { expect, test } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';

const require = createRequire(import.meta.url);
const [A, E, T, TE, { pipe }] = ['Array', 'Either', 'Task', 'TaskEither', 'function'].map((name) =>
  require(`fp-ts/${name}`),
);

const fault = NOT_FOUND({ id: '7' });
const show = matchLeft({ ok: (value) => `got ${value}`, NOT_FOUND: ({ context }) => `no ${context.id}` });

test('Results and Eithers convert both ways', async () => {
  expect([toEither(ok(1)), toEither(err(fault)), await toEither(okAsync(2))]).toEqual([
    E.right(1),
    E.left(fault),
    E.right(2),
  ]);
  expect([E.right(1), E.left(fault)].map(fromEither)).toEqual([ok(1), err(fault)]);
});

test('a TaskEither is lazy, and runs anew each time', async () => {
  let runs = 0;
  const task = pipe(
    toTaskEither(() => okAsync(++runs)),
    TE.map((n) => n * 10),
  );
  expect(runs).toBe(0);
  expect([await fromTaskEither(task), await fromTaskEither(task)]).toEqual([ok(10), ok(20)]);
});

test('matchLeft and recoverLeft work in a pipe', async () => {
  const guest = recoverLeft({ WRAPPED: () => E.right('guest') });
  expect([E.right(1), E.left(fault), E.left(WRAPPED())].map((either) => pipe(either, guest, show))).toEqual([
    'got 1',
    'no 7',
    'got guest',
  ]);
  expect(
    await pipe(
      toTaskEither(() => errAsync(fault)),
      T.map(show),
    )(),
  ).toBe('no 7');
});

test('validation gathers every fault in one flat MULTIPLE', () => {
  const semigroup = faultSemigroup();
  const [a, b, c] = ['a', 'b', 'c'].map((id) => NOT_FOUND({ id }));
  const { left } = A.sequence(E.getApplicativeValidation(semigroup))([E.left(a), E.right(1), E.left(b), E.left(c)]);
  expect(left).toMatchObject({ code: 'MULTIPLE', context: { errors: [a, b, c] } });
  expect(semigroup.concat(a, semigroup.concat(b, c))).toEqual(left);
});

test('faultSemigroup folds a long list, from either end, into what MULTIPLE would make of it', () => {
  const faults = Array.from({ length: 100_000 }, (_, id) => NOT_FOUND({ id: `${id}` }));
  const { concat } = faultSemigroup();
  const { message, traits } = MULTIPLE({ errors: faults });
  for (const all of [faults.reduce((a, b) => concat(a, b)), faults.reduceRight((a, b) => concat(b, a))]) {
    expect([all.message, all.traits, MULTIPLE.is(all), Object.isFrozen(all)]).toEqual([message, traits, true, true]);
    expect(all.context.errors).toHaveLength(faults.length);
    expect(all.context.errors.every((fault, index) => fault === faults[index])).toBe(true);
  }

  const some = faults.slice(0, 300).reduce((a, b) => concat(a, b));
  const [one, other] = [concat(some, faults[300]), concat(some, faults[301])];
  expect(structuredClone(one)).toEqual(MULTIPLE({ errors: faults.slice(0, 301) }));
  expect([some, other].map(({ context }) => context.errors.at(-1))).toEqual([faults[299], faults[301]]);
});
