import { attempt, type Fault, match } from 'faultline';
import {
  type ArgumentContext,
  DATABASE_FAILED,
  describeType,
  FILE_NOT_FOUND,
  formatList,
  NOT_FOUND,
  UNAUTHENTICATED,
  WRONG_TYPE,
} from 'faultline/codes';
import { type GONE, httpFault, TOO_MANY_REQUESTS } from 'faultline/codes/http';
import { ERR_INVALID_ARG_TYPE, ERR_INVALID_URL, isNodeError, type NodeCode, nodeFaults } from 'faultline/codes/node';
import { EACCES, ENOENT, type SystemCode, type SystemContext, systemFault } from 'faultline/codes/system';
import { windowsFault } from 'faultline/codes/windows';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const number: number;
declare const thrown: unknown;

expectType<'UNAUTHENTICATED'>(UNAUTHENTICATED().code);
expectError(UNAUTHENTICATED({ reason: 'tired' }));
expectError(DATABASE_FAILED({ kind: 'other' }));
expectType<string | number | undefined>(NOT_FOUND({ id: 7 }).context.id);
expectError(NOT_FOUND({ name: 'x' }));
expectType<string>(FILE_NOT_FOUND({ path: 'a' }).context.path);
expectError(FILE_NOT_FOUND());
expectType<Fault<'WRONG_TYPE', ArgumentContext>>(WRONG_TYPE({ name: 'a', expected: ['b'], actual: thrown }));
expectError(WRONG_TYPE({ actual: 1 }));
expectAssignable<Fault>(WRONG_TYPE({ name: 'a' }));
expectType<string>(NOT_FOUND.extend('NO_ORDER', { defaults: { resource: 'Order' } })({ id: 1 }).context.resource);
expectType<string>(describeType(thrown));
expectType<string>(formatList(new Set(['a', 1]), 'or'));
expectError(formatList(['a'], 'nor'));
expectError(formatList('abc'));

expectType<typeof GONE>(httpFault(410));
expectType<typeof NOT_FOUND>(httpFault(404));
expectType<undefined>(httpFault(200));
expectAssignable<Fault | undefined>(httpFault(number)?.({}, { cause: thrown }));
expectNotAssignable<object>(httpFault(number));
expectError(httpFault('404'));
expectError(TOO_MANY_REQUESTS({ retryAfter: '3' }));

const read = attempt(() => 1, [ENOENT, EACCES]);
expectType<'ENOENT' | 'EACCES' | 'UNEXPECTED'>(read._unsafeUnwrapErr().code);
match(read, { ok: () => {}, ENOENT: ({ context }) => expectType<string | undefined>(context.path), _: () => {} });
expectType<Fault<'ENOENT', SystemContext>>(ENOENT());
expectType<typeof EACCES>(systemFault('EACCES'));
expectType<SystemCode | undefined>(systemFault(number)?.code);
expectNotAssignable<object>(systemFault('ENOPE'));
expectNotAssignable<SystemCode>('systemFault');

expectType<string>(ERR_INVALID_URL({ input: 'x' }).context.input);
expectError(ERR_INVALID_URL());
expectType<string | undefined>(ERR_INVALID_ARG_TYPE({ name: 'x' }).context.name);
expectType<NodeCode | 'UNEXPECTED'>(attempt(() => 1, nodeFaults)._unsafeUnwrapErr().code);
expectNotAssignable<NodeCode>('ERR_NOPE');
if (isNodeError(thrown)) expectType<`ERR_${string}`>(thrown.code);
if (isNodeError(thrown, 'ERR_OUT_OF_RANGE')) expectType<'ERR_OUT_OF_RANGE'>(thrown.code);
expectError(isNodeError(thrown, 'ENOENT'));

expectType<Fault<string, SystemContext> | undefined>(windowsFault(5)?.({ path: 'a' }));
expectError(windowsFault('5'));
