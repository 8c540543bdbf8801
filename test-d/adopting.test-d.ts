import {
  defineCatalog,
  err,
  type Fault,
  type FaultOf,
  isFault,
  match,
  ok,
  on,
  type Result,
  type ResultAsync,
  recover,
} from 'faultline';
import { matchLeft, recoverLeft, toEither } from 'faultline/fp-ts';
import * as E from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import { expectError, expectType } from 'tsd';
import { BUSY, type Busy, type count, later, NOT_FOUND, type NotFound } from './faults.js';

// Errors without a literal code go to `_`, and widen no other handler.
declare class Numbered extends Error {
  code: number;
}
declare class Spelled extends Error {
  readonly code: 'SPELLED';
}
declare class Teapot extends Error {
  readonly code: 418;
}
type Net = { type: 'net' };
type Old = Error | Net | 'gone' | Numbered | { code?: string };
declare const mixed: Result<number, NotFound | Old>;
declare const withOpen: Result<number, NotFound | Fault>;
declare const numbered: Result<number, NotFound | Numbered>;
declare const literal: Result<number, NotFound | Spelled | Teapot>;
declare const system: Result<number, NotFound | NodeJS.ErrnoException | Numbered>;

match(mixed, { ok: () => {}, NOT_FOUND: (fault) => expectType<NotFound>(fault), _: (rest) => expectType<Old>(rest) });
match(withOpen, {
  ok: () => {},
  NOT_FOUND: (fault) => expectType<NotFound>(fault),
  _: (rest) => expectType<Fault>(rest),
});
match(numbered, {
  ok: () => {},
  NOT_FOUND: (fault) => expectType<NotFound>(fault),
  _: (rest) => expectType<Numbered>(rest),
});
match(literal, {
  ok: () => {},
  NOT_FOUND: (fault) => expectType<NotFound>(fault),
  SPELLED: (error) => expectType<Spelled>(error),
  418: (error) => expectType<Teapot>(error),
});
match(system, { ok: () => {}, ENOENT: (error) => expectType<NodeJS.ErrnoException>(error), _: () => {} });
expectError(match(mixed, { ok: () => 1, NOT_FOUND: () => 1 }));
expectError(match(numbered, { ok: () => 1, NOT_FOUND: () => 1 }));
expectType<Result<number | string, Old>>(recover(mixed, { NOT_FOUND: ({ context }) => ok(context.id) }));
expectType<E.Either<Old, number | string>>(
  pipe(toEither(mixed), recoverLeft({ NOT_FOUND: ({ context }) => E.right(context.id) })),
);
declare const bare: NotFound | Error;
expectType<string>(match(bare, { NOT_FOUND: ({ context }) => context.id, _: ({ name }) => name }));
expectError(match('text', { _: () => 1 }));

// on
const billing = defineCatalog({ DECLINED: 'Declined by {bank}', EXPIRED: 'Expired', FROZEN: 'Frozen' });
type Billing = FaultOf<typeof billing>;
declare const paid: Result<number, Exclude<Billing, { code: 'FROZEN' }> | NotFound>;

expectType<number | string | null>(
  match(paid, { ok: (n) => n, ...on(billing, (fault) => fault.message), NOT_FOUND: () => null }),
);
on([billing, BUSY], (fault) => expectType<Billing | Busy>(fault));
match(paid, { ok: () => {}, ...on(billing, () => {}), _: (rest) => expectType<NotFound>(rest) });
expectType<unknown>(
  match(paid, { ok: () => 1, ...on([billing, NOT_FOUND], () => 2), DECLINED: ({ context }) => context.bank }),
);
expectType<number>(match(paid, { ok: () => 1, ...on(billing, () => 2), ...on([NOT_FOUND, BUSY], () => 3) }));
expectType<Promise<string>>(match(later, { ok: (text) => text, ...on(NOT_FOUND, ({ context }) => context.id) }));
expectType<Result<number, NotFound | Busy>>(recover(paid, { ...on(billing, (cause) => err(BUSY({}, { cause }))) }));
expectType<Result<number, NotFound>>(
  recover(
    paid,
    on(billing, () => ok(0)),
  ),
);
expectType<number>(pipe(toEither(paid), matchLeft({ ok: (n) => n, ...on([billing, NOT_FOUND], () => 0) })));
expectError(match(paid, { ok: () => 1, ...on(billing, () => 2) }));
expectError(match(paid, { ok: (n) => n, ...on(billing, () => 2), TYPO: () => 1, _: () => 1 }));
expectError(match(paid, { ok: (n) => n, FROZEN: () => 1, _: () => 1 }));
expectError(recover(paid, { ...on(billing, () => 0) }));
expectError(on('DECLINED', () => 1));
expectError(on(billing, (fault: NotFound) => fault));

// A client sees fewer keys than the definition has, so its handler must ask for no more than that.
declare const seen: Result<number, Fault<'DECLINED', {}>>;
expectError(match(seen, { ok: () => '', ...on(billing, (fault) => fault.message) }));
expectType<string>(match(seen, { ok: () => '', ...on(billing, (fault: Fault) => fault.message) }));

// isFault
declare const thrown: unknown;
if (isFault(thrown, [NOT_FOUND, billing])) expectType<NotFound | Billing>(thrown);
if (isFault(bare, NOT_FOUND)) expectType<NotFound>(bare);
else expectType<Error>(bare);
expectType<Fault[]>([thrown].filter(isFault));
expectError(isFault(thrown, 'NOT_FOUND'));

// Generic code
export const codeOf = <F extends Fault>(fault: F): string => match(fault, { _: ({ code }) => code });
export const handOn = <F extends Fault>(fault: F, use: (fault: F) => number): number => match(fault, { _: use });
export const isSlow = <F extends Fault>(fault: F): boolean =>
  match(fault, { TIMEOUT: ({ message }) => message !== '', _: () => false });
export const idOf = <F extends NotFound | Busy>(fault: F): string =>
  match(fault, { NOT_FOUND: ({ context }) => context.id, BUSY: ({ message }) => message });
export const orText = <T, F extends Fault>(result: Result<T, F>): T | string =>
  match(result, { ok: (value) => value, _: ({ message }) => message });
export const orElse = <T, F>(result: ResultAsync<T, F>, use: (error: F) => string): Promise<string> =>
  match(result, { ok: () => '', _: use });
export const orNull = <T, F extends Fault>(result: Result<T, F | NotFound>): Result<T | null, F> =>
  recover(result, { NOT_FOUND: () => ok(null) });
export const orId = <T, F extends Fault>(result: Result<T, F | NotFound>): string =>
  match(result, { ok: () => '', NOT_FOUND: ({ message }) => message, _: ({ code }) => code });
export const bounded = <R extends typeof count>(result: R): number => match(result, { ok: () => 1, BUSY: () => 2 });
expectError(<F extends Fault>(fault: F) => match(fault, { TIMEOUT: () => 1 }));
expectError(<F extends NotFound | Busy>(fault: F) => match(fault, { BUSY: () => 1 }));
expectError(<T, F extends Fault>(result: Result<T, F>) => match(result, { _: () => 1 }));
expectError(<T, F extends Fault>(result: Result<T, F>) => match(result, { ok: () => 1 }));
expectError(<R extends typeof count>(result: R) => match(result, { _: () => 1 }));
