import { attempt, defineFault, type Fault, type RedactionOptions, redact, setRedaction, toError } from 'faultline';
import { DEADLOCK, UNIQUE_VIOLATION } from 'faultline/codes/database';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const thrown: unknown;
const NOT_FOUND = defineFault('NOT_FOUND', 'No user {id}');

// The code stays. Any value of the context may have become a marker.
expectType<Fault<'NOT_FOUND'>>(redact(NOT_FOUND({ id: 7 })));
expectType<Fault>(redact(thrown));
expectType<Fault>(redact(new Error('x')));
expectType<Fault>(redact(JSON.parse('1')));
expectAssignable<Error>(toError(redact(thrown)));

expectType<Fault<'NOT_FOUND'>>(redact(NOT_FOUND({ id: 7 }), { strict: true }));
expectType<Fault<'NOT_FOUND'>[]>([NOT_FOUND({ id: 7 })].map(redact));
expectAssignable<(value: unknown, key: string) => Fault>(redact);
expectError(redact(thrown, true));
expectError(redact(thrown, { strict: 'yes' }));
expectError(redact(thrown, { stritc: true }));
new Map([[{ url: '/' }, thrown]]).forEach(redact);
expectAssignable<(error: Error, fatal: boolean) => void>(redact);
expectAssignable<(error: unknown, more: unknown) => unknown>(redact);
expectAssignable<(error: unknown, request: { url: string }) => unknown>(redact);

expectType<void>(setRedaction({ strict: true }));
expectNotAssignable<RedactionOptions>({ strict: 'true' });
expectType<void>(setRedaction({ keys: ['email', /^ssn/], patterns: [/acme_\w+/], allow: ['designToken'] }));
expectAssignable<RedactionOptions>({});
expectNotAssignable<RedactionOptions>({ keys: 'email' });
expectNotAssignable<RedactionOptions>({ patterns: ['acme'] });
expectError(setRedaction());

class Custom extends Error {
  readonly custom = true;
}
expectType<true>(toError(NOT_FOUND({ id: 7 }), { as: Custom }).custom);
expectType<true>(toError(NOT_FOUND({ id: 7 }), { as: (message) => new Custom(message) }).custom);
expectError(toError(NOT_FOUND({ id: 7 }), { as: (message: string) => message }));

const failure = attempt(() => 1, [UNIQUE_VIOLATION, DEADLOCK])._unsafeUnwrapErr();
expectType<'UNIQUE_VIOLATION' | 'DEADLOCK' | 'UNEXPECTED'>(failure.code);
expectType<string | undefined>(UNIQUE_VIOLATION().context.constraint);
expectError(UNIQUE_VIOLATION({ column: 7 }));
