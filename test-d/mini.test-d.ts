import type * as root from 'faultline';
import * as codes from 'faultline/codes';
import type * as http from 'faultline/http';
import type * as i18n from 'faultline/i18n';
import * as mini from 'faultline/mini';
import { expectAssignable, expectError, expectType } from 'tsd';
import { NOT_FOUND } from './faults.js';

declare function a<Value>(): Value;

type Mini = typeof mini;
type Full = typeof root &
  Pick<typeof http, 'fieldErrors' | 'fromProblem' | 'fromPublic' | 'fromResponse'> &
  Pick<typeof i18n, 'localize'> &
  Pick<typeof codes, 'CONNECTION_FAILED'>;
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Differing<Other extends Record<keyof Mini, unknown>> = {
  [Name in keyof Mini]: IsSame<Mini[Name], Other[Name]> extends true ? never : Name;
}[keyof Mini];

// Each name has the type of its namesake, and the comparison would show one that had not.
expectType<[never]>(a<[Differing<Full>]>());
expectType<['attempt']>(a<[Differing<Omit<Full, 'attempt'> & { attempt: Full['attemptAsync'] }>]>());
expectType<'redact' | 'serialize' | 'serializeResult' | 'setRedaction'>(a<Exclude<keyof Full, keyof Mini>>());

expectType<root.Fault>(a<mini.Fault>());
expectType<root.Traits>(a<mini.Traits>());
expectType<root.Outcome>(a<mini.Outcome>());
expectType<root.FaultOf<typeof NOT_FOUND>>(a<mini.FaultOf<typeof NOT_FOUND>>());
expectType<http.Received<typeof NOT_FOUND>>(a<mini.Received<typeof NOT_FOUND>>());
expectType<i18n.Messages>(a<mini.Messages>());

type Failed = mini.Fault<'CONNECTION_FAILED', { target?: string | undefined }>;
type Unexpected = mini.FaultOf<typeof mini.UNEXPECTED>;

expectType<Failed>(mini.CONNECTION_FAILED());
expectType<Failed>(codes.CONNECTION_FAILED({ target: 'payments' }, { cause: 1 }));
expectType<mini.ResultAsync<Response, Failed | Unexpected>>(mini.attempt(() => fetch('/'), mini.CONNECTION_FAILED));
expectError(mini.CONNECTION_FAILED({ target: 443 }));
expectError(mini.CONNECTION_FAILED({ host: 'payments' }));
expectError(mini.CONNECTION_FAILED(new Error('refused')));

const reply = await mini.fromResponse(fetch('/'), [NOT_FOUND, mini.CONNECTION_FAILED]);
expectType<'NOT_FOUND' | 'CONNECTION_FAILED' | 'UNEXPECTED'>(reply._unsafeUnwrapErr().code);
expectError(mini.match(reply, { ok: () => 1, NOT_FOUND: () => 1, UNEXPECTED: () => 1 }));

for (const [name, [message, second]] of Object.entries(mini.fieldErrors(reply._unsafeUnwrapErr()))) {
  expectType<string>(name);
  expectType<string>(message);
  expectAssignable<string | undefined>(second);
}
expectAssignable<Record<string, string[]>>(mini.fieldErrors(a<http.Problem>()));
expectError<Record<string, string>>(mini.fieldErrors(a<http.Problem>()));
expectError(mini.fieldErrors());
expectError(mini.fieldErrors(a<http.Problem>(), NOT_FOUND));
