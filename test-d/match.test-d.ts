import {
  type ErrOf,
  ensure,
  err,
  errAsync,
  type Fault,
  fromNullable,
  match,
  type OkOf,
  ok,
  okAsync,
  type Result,
  type ResultAsync,
  recover,
} from 'faultline';
import { expectError, expectNotAssignable, expectType } from 'tsd';
import { BUSY, type Busy, count, findUser, later, NOT_FOUND, type NotFound } from './faults.js';

const user = findUser('7');
declare const open: Fault;
declare const closed: NotFound | Busy;

expectType<string | number>(
  match(user, { ok: ({ name }) => name, NOT_FOUND: ({ context }) => context.id, BUSY: (): number => 1 }),
);
expectType<string | Busy>(
  match(user, { ok: ({ name }) => name, NOT_FOUND: ({ message }) => message, _: (rest) => rest }),
);
expectType<Promise<string>>(match(later, { ok: (text) => text, NOT_FOUND: async ({ message }) => message }));
expectType<Promise<number>>(match(Promise.resolve(count), { ok: (n) => n, BUSY: () => 0 }));
expectType<string>(match(closed, { NOT_FOUND: ({ context }) => context.id, BUSY: ({ message }) => message }));
expectType<string>(match(open, { ANY: ({ message }) => message, _: ({ code }) => code }));
expectError(match(user, { ok: () => 1, NOT_FOUND: () => 1 }));
expectError(match(user, { _: () => 1 }));
expectError(match(user, { ok: () => 1, TYPO: () => 1, _: () => 1 }));
expectError(match(closed, { ok: () => 1, _: () => 1 }));
expectError(match(open, { ANY: () => 1 }));

expectType<Result<{ name: string } | null, Busy>>(recover(user, { NOT_FOUND: () => ok(null) }));
expectType<Result<number, NotFound>>(recover(count, { BUSY: () => err(NOT_FOUND({ id: '' })) }));
expectType<ResultAsync<string, never>>(recover(later, { NOT_FOUND: ({ context }) => okAsync(context.id) }));
expectType<Result<number, Busy> | ResultAsync<number, Busy>>(recover(count, { BUSY: () => errAsync(BUSY()) }));
expectError(recover(count, { TYPO: () => ok(1) }));
expectError(recover(count, { BUSY: () => 1 }));

declare const maybe: 'a' | '' | null;
expectType<Result<'a', Busy>>(ensure(maybe, () => BUSY()));
expectType<Result<'a' | '', Busy>>(fromNullable(maybe, BUSY()));
expectError(ensure(maybe, 'message'));

// What is wanted decides whether a literal is widened.
export const letter: 'a' | 'b' = match(count, { ok: () => 'a', _: () => 'b' });
export const shaped: { kind: 'n'; pair: [number, number] } | { kind: 'busy' } = match(count, {
  ok: (n) => ({ kind: 'n', pair: [n, n] }),
  BUSY: () => ({ kind: 'busy' }),
});
export const awaited: Promise<'a' | 'b'> = match(later, { ok: () => 'a', _: () => 'b' });
expectError((): 'a' => match(count, { ok: () => 'a', _: () => 'b' }));
const widened = match(count, { ok: () => 1, BUSY: () => 2 });
expectType<number>(widened);
match(count, { ok: () => {}, BUSY: (fault): unknown => fault });

expectType<{ name: string }>({} as OkOf<typeof user>);
expectType<NotFound>({} as ErrOf<typeof later>);
expectNotAssignable<ErrOf<typeof later>>(BUSY());
