import { defineCatalog, defineFault, type Fault, type FaultOf, type Result, type ResultAsync, shape } from 'faultline';
import { expectErr, expectOk } from 'faultline/testing';
import { expectError, expectType } from 'tsd';

const NOT_FOUND = defineFault('NOT_FOUND', { message: 'No {id}', context: shape<{ id: string }>() });
const billing = defineCatalog({ DECLINED: 'Declined', EXPIRED: 'Expired' });
type Failure = FaultOf<typeof NOT_FOUND> | FaultOf<typeof billing> | TypeError;
declare const found: Result<number, Failure>;
declare const finding: ResultAsync<number, Failure>;

expectType<number>(expectOk(found));
expectType<number>(expectOk(await finding));
expectType<Failure>(expectErr(found));
expectType<Fault<'NOT_FOUND', { id: string }>>(expectErr(found, NOT_FOUND));
expectType<'DECLINED' | 'EXPIRED'>(expectErr(found, billing).code);
expectType<'NOT_FOUND' | 'EXPIRED'>(expectErr(found, [NOT_FOUND, billing.EXPIRED]).code);
expectType<unknown>(expectOk(JSON.parse('')));

expectError(expectOk(finding));
expectError(expectErr(Promise.resolve(found)));
expectError(expectOk(1));
expectError(expectErr(found, 'NOT_FOUND'));
