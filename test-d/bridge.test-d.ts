import {
  type Annotation,
  annotate,
  attempt,
  causes,
  type Decoded,
  defineFault,
  deserialize,
  deserializeResult,
  type Fault,
  type FaultFields,
  findCause,
  fromThrown,
  fullContext,
  guard,
  type Json,
  type Result,
  type ResultAsync,
  rootCause,
  type SerializedFault,
  type SerializedResult,
  type SerializeOptions,
  serialize,
  serializeResult,
  shape,
  toError,
  unwrap,
} from 'faultline';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import { BUSY, type Busy, count, later, NOT_FOUND, type NotFound } from './faults.js';

type Unexpected = Fault<'UNEXPECTED', {}>;
const fault = NOT_FOUND({ id: '7' });

expectType<Fault>(fromThrown(1));
expectType<NotFound | Busy | Unexpected>(fromThrown(1, [NOT_FOUND, BUSY]));
expectError(fromThrown(1, 'BUSY'));

class Custom extends Error {
  custom = true;
}
expectType<Error & FaultFields<'NOT_FOUND'>>(toError(fault));
expectType<boolean>(toError(fault, { as: Custom }).custom);
expectType<string | undefined>(toError(fromThrown(1)).code);
expectError(toError(fault, { as: Date }));

declare const viewer: string | undefined;
guard(viewer, () => BUSY());
expectType<string>(viewer);
expectError(guard(viewer, 'message'));
expectError(guard(viewer, NOT_FOUND));

expectType<number>(unwrap(count));
expectType<Promise<string>>(unwrap(later));
expectError(unwrap(1));

expectType<Result<number, Unexpected>>(attempt(() => 1));
expectType<Result<unknown, Busy | Unexpected>>(attempt(() => JSON.parse(''), BUSY));
expectType<ResultAsync<number, NotFound | Unexpected>>(attempt(async () => 1, [NOT_FOUND]));
expectType<Result<number, Busy>>(
  attempt(
    () => 1,
    (cause) => {
      expectType<unknown>(cause);
      return BUSY({}, { cause });
    },
  ),
);
expectError(
  attempt(
    () => 1,
    () => 'text',
  ),
);

expectType<Fault[]>(causes(1));
expectType<Fault>(rootCause(1));
expectType<NotFound | undefined>(findCause(1, NOT_FOUND));
expectType<Fault | undefined>(findCause(1, (each) => each.code === 'A'));
expectType<Record<string, unknown>>(fullContext(1));
expectType<NotFound>(annotate(fault, { message: 'm', context: { cart: 1 } }));
expectType<Fault>(annotate(new Error(), { message: 'm' }));
expectError(annotate(fault, { context: { id: 7 } }));
expectNotAssignable<Annotation>({ traits: { level: 'loud' } });

const PAY = defineFault('PAY', {
  message: 'm',
  context: shape<{ n: number; pin: number; token: number }>(),
  secret: ['pin'],
});
type Received = Fault<'PAY', { n: number; pin: '[redacted]'; token: number | '[redacted]' }>;
expectType<Received>({} as Decoded<typeof PAY>);
expectType<Received | NotFound | Unexpected>(deserialize('', [PAY, NOT_FOUND]));
expectType<Fault>(deserialize(''));
expectAssignable<Json>(serialize(1));
expectNotAssignable<Json>({ at: new Date() });
expectType<SerializedFault>(serialize(1));
expectNotAssignable<SerializedFault>(fault);
expectType<SerializedResult>(serializeResult(count));
expectType<Promise<SerializedResult>>(serializeResult(later));
expectError(serializeResult(fault));
expectType<Result<unknown, Busy | Unexpected>>(deserializeResult('', BUSY));
expectAssignable<SerializeOptions>({ redact: false, stack: false, limits: { bytes: 4096 } });
expectNotAssignable<SerializeOptions>({ limits: { size: 1 } });

export const wrap = <T>(start: () => Promise<T>): ResultAsync<T, Fault> => attempt(start);
export const explain = <Known extends Fault>(known: Known): Known => annotate(known, { message: 'm' });
expectType<Fault>(annotate(toError(fault), { message: 'm' }));
expectType<Fault>(annotate(1 as unknown, { message: 'm' }));
expectType<NotFound | Busy | undefined>(findCause(1, [NOT_FOUND, BUSY]));
