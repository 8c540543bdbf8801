import type { Fault, Result, ResultAsync } from 'faultline';
import {
  faultSemigroup,
  fromEither,
  fromTaskEither,
  matchLeft,
  recoverLeft,
  toEither,
  toTaskEither,
} from 'faultline/fp-ts';
import * as E from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import type { Semigroup } from 'fp-ts/lib/Semigroup.js';
import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import { expectError, expectType } from 'tsd';
import { type Busy, count, findUser, later, type NotFound } from './faults.js';

const user = toEither(findUser('7'));
expectType<E.Either<NotFound | Busy, { name: string }>>(user);
expectType<Promise<E.Either<NotFound, string>>>(toEither(later));
expectType<Result<number, Busy>>(fromEither(toEither(count)));
expectType<TaskEither<NotFound, string>>(toTaskEither(() => later));
expectType<ResultAsync<string, NotFound>>(fromTaskEither(toTaskEither(() => later)));
expectError(toTaskEither(later));

const shown = pipe(
  user,
  matchLeft({ ok: ({ name }) => name, NOT_FOUND: ({ context }) => context.id, BUSY: ({ message }) => message }),
);
expectType<string>(shown);
expectError(pipe(user, matchLeft({ ok: () => 1, BUSY: () => 1 })));
const recovered = pipe(user, recoverLeft({ NOT_FOUND: ({ context }) => E.right(context.id) }));
expectType<E.Either<Busy, { name: string } | string>>(recovered);
expectError(pipe(user, recoverLeft({ TYPO: () => E.right(1) })));

expectType<Semigroup<Busy | Fault<'MULTIPLE', { errors: readonly Busy[] }>>>(faultSemigroup<Busy>());
expectError(faultSemigroup<string>());
