import * as f from 'faultline';
import { expectAssignable, expectType } from 'tsd';
import type { z } from 'zod';
import type { Busy, NOT_FOUND, NotFound } from '../faults.js';
import { a, type Count, first, type Later, listOf, okOf, promiseOf, settled } from './given.js';

type Unexpected = f.FaultOf<typeof f.UNEXPECTED>;
type Invalid = f.FaultOf<typeof f.VALIDATION_FAILED>;
type Several = f.Fault<'MULTIPLE', { errors: readonly Busy[] }>;
type Handlers = { ok: () => string; BUSY: () => null };
type Read = (path: string, done: (error: Error | null, text: string) => void) => void;

expectType<f.Result<number[], Busy>>(settled(promiseOf<Count[]>().then(f.all)));
expectType<f.Result<number[], Busy>>(okOf<Count[]>().map(f.all)._unsafeUnwrap());
expectType<f.Result<number[], Busy>>(a<ReturnType<typeof f.all<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.all<Count[]>>[0]>());

expectType<f.Result<number[], Busy>>(settled(promiseOf<Count[]>().then(f.allAsync)));
expectType<f.ResultAsync<number[], Busy>>(okOf<Count[]>().map(f.allAsync)._unsafeUnwrap());
expectType<f.ResultAsync<number[], Busy>>(a<ReturnType<typeof f.allAsync<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.allAsync<Count[]>>[0]>());

expectType<f.Fault>(a<ReturnType<typeof f.annotate>>());
expectType<[unknown, f.Annotation]>(a<Parameters<typeof f.annotate>>());

expectType<f.Result<number, Unexpected>>(settled(promiseOf<() => number>().then(f.attempt)));
expectType<f.Result<number, Unexpected>>(okOf<() => number>().map(f.attempt)._unsafeUnwrap());
expectType<f.Result<unknown, Unexpected>>(a<ReturnType<typeof f.attempt>>());
expectAssignable<Parameters<typeof f.attempt>[2]>({ rethrow: (_thrown) => {} });

expectType<f.Result<number, Unexpected>>(settled(promiseOf<() => number>().then(f.attemptAsync)));
expectType<f.ResultAsync<number, Unexpected>>(okOf<() => number>().map(f.attemptAsync)._unsafeUnwrap());
expectType<f.ResultAsync<unknown, Unexpected>>(a<ReturnType<typeof f.attemptAsync>>());
expectType<() => unknown>(a<Parameters<typeof f.attemptAsync>[0]>());

expectAssignable<f.ResultAsync<number, Busy | f.Fault<'MULTIPLE', object>>>(
  a<ReturnType<typeof f.bracket<Count, Later, void>>>(),
);
expectType<(resource: number) => Later>(a<Parameters<typeof f.bracket<Count, Later, void>>[1]>());

expectType<f.Fault[]>(settled(promiseOf<Error>().then(f.causes)));
expectType<f.Fault[]>(first(listOf<Error>().map(f.causes)));
expectType<f.Fault[]>(a<ReturnType<typeof f.causes>>());
expectType<[value: unknown]>(a<Parameters<typeof f.causes>>());

expectType<f.Result<number[], Several>>(settled(promiseOf<Count[]>().then(f.collect)));
expectType<f.Result<number[], Several>>(okOf<Count[]>().map(f.collect)._unsafeUnwrap());
expectType<f.Result<number[], Several>>(a<ReturnType<typeof f.collect<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.collect<Count[]>>[0]>());

expectType<f.Result<number[], Several>>(settled(promiseOf<Count[]>().then(f.collectAsync)));
expectType<f.ResultAsync<number[], Several>>(okOf<Count[]>().map(f.collectAsync)._unsafeUnwrap());
expectType<f.ResultAsync<number[], Several>>(a<ReturnType<typeof f.collectAsync<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.collectAsync<Count[]>>[0]>());

expectAssignable<{ BUSY: () => Busy }>(settled(promiseOf<{ BUSY: 'Busy' }>().then(f.defineCatalog)));
expectAssignable<{ BUSY: () => Busy }>(okOf<{ BUSY: 'Busy' }>().map(f.defineCatalog)._unsafeUnwrap());
expectAssignable<{ BUSY: () => Busy }>(a<ReturnType<typeof f.defineCatalog<{ BUSY: 'Busy' }, {}>>>());
expectAssignable<Parameters<typeof f.defineCatalog<{ BUSY: 'Busy' }, {}>>[1]>({});

expectType<f.Definition<'BUSY'>>(a<ReturnType<typeof f.defineFault<'BUSY', 'Busy'>>>());
expectType<'BUSY'>(a<Parameters<typeof f.defineFault<'BUSY', 'Busy'>>[0]>());

expectType<f.Fault>(settled(promiseOf<string>().then(f.deserialize)));
expectType<f.Fault>(first(listOf<string>().map(f.deserialize)));
expectType<f.Fault>(a<ReturnType<typeof f.deserialize>>());
expectType<[data: unknown]>(a<Parameters<typeof f.deserialize>>());

expectType<f.Result<unknown, f.Fault>>(settled(promiseOf<string>().then(f.deserializeResult)));
expectType<f.Result<unknown, f.Fault>>(first(listOf<string>().map(f.deserializeResult)));
expectType<f.Result<unknown, f.Fault>>(a<ReturnType<typeof f.deserializeResult>>());
expectType<[data: unknown]>(a<Parameters<typeof f.deserializeResult>>());

expectType<Count>(a<ReturnType<typeof f.ensure<number | null, Busy>>>());
expectAssignable<Parameters<typeof f.ensure<number | null, Busy>>[1]>(() => a<Busy>());

expectType<f.Fault | undefined>(a<ReturnType<typeof f.findCause>>());
expectType<string | ((fault: f.Fault) => unknown)>(a<Parameters<typeof f.findCause>[1]>());

expectAssignable<(path: string) => f.ResultAsync<string, Unexpected>>(settled(promiseOf<Read>().then(f.fromCallback)));
expectAssignable<(path: string) => f.ResultAsync<string, Unexpected>>(okOf<Read>().map(f.fromCallback)._unsafeUnwrap());
expectAssignable<() => f.ResultAsync<unknown, Unexpected>>(a<ReturnType<typeof f.fromCallback>>());
expectAssignable<Parameters<typeof f.fromCallback>[1]>(a<[typeof NOT_FOUND]>());

expectType<Count>(a<ReturnType<typeof f.fromNullable<number | null, Busy>>>());
expectAssignable<Parameters<typeof f.fromNullable<number | null, Busy>>[1]>(a<Busy>());

expectType<f.Fault>(settled(promiseOf<Error>().then(f.fromThrown)));
expectType<f.Fault>(first(listOf<Error>().map(f.fromThrown)));
expectType<f.Fault>(a<ReturnType<typeof f.fromThrown>>());
expectType<[value: unknown]>(a<Parameters<typeof f.fromThrown>>());

expectType<string>(settled(promiseOf<Error>().then(f.fullCode)));
expectType<string>(first(listOf<Error>().map(f.fullCode)));
expectType<string>(a<ReturnType<typeof f.fullCode>>());
expectType<[value: unknown]>(a<Parameters<typeof f.fullCode>>());

expectType<Record<string, unknown>>(settled(promiseOf<Error>().then(f.fullContext)));
expectType<Record<string, unknown>>(first(listOf<Error>().map(f.fullContext)));
expectType<Record<string, unknown>>(a<ReturnType<typeof f.fullContext>>());
expectType<[value: unknown]>(a<Parameters<typeof f.fullContext>>());

expectType<string>(settled(promiseOf<Error>().then(f.fullMessage)));
expectType<string>(first(listOf<Error>().map(f.fullMessage)));
expectType<string>(a<ReturnType<typeof f.fullMessage>>());
expectType<[value: unknown]>(a<Parameters<typeof f.fullMessage>>());

expectType<string>(settled(promiseOf<Error>().then(f.fullStack)));
expectType<string>(first(listOf<Error>().map(f.fullStack)));
expectType<string>(a<ReturnType<typeof f.fullStack>>());
expectType<[value: unknown]>(a<Parameters<typeof f.fullStack>>());

expectType<void>(a<ReturnType<typeof f.guard>>());
expectAssignable<Parameters<typeof f.guard>[1]>(() => a<Busy>());

expectType<boolean>(a<ReturnType<typeof f.hasTag>>());
expectType<[unknown, string]>(a<Parameters<typeof f.hasTag>>());

expectType<boolean>(settled(promiseOf<Error>().then(f.isFault)));
expectType<boolean>(first(listOf<Error>().map(f.isFault)));
expectType<boolean>(a<ReturnType<typeof f.isFault>>());
expectType<[value: unknown]>(a<Parameters<typeof f.isFault>>());

expectType<string | null>(a<ReturnType<typeof f.match<Count, keyof Handlers, Handlers, unknown>>>());
expectAssignable<Parameters<typeof f.match<Count, keyof Handlers, Handlers, unknown>>[1]>(a<Handlers>());

expectAssignable<{ NOT_FOUND: (fault: NotFound) => 1 }>(
  a<ReturnType<typeof f.on<typeof NOT_FOUND, (fault: NotFound) => 1>>>(),
);
expectType<typeof NOT_FOUND>(a<Parameters<typeof f.on<typeof NOT_FOUND, (fault: NotFound) => 1>>[0]>());

expectType<() => void>(settled(promiseOf<(fault: f.Fault) => void>().then(f.onFault)));
expectType<() => void>(first(listOf<(fault: f.Fault) => void>().map(f.onFault)));
expectType<() => void>(a<ReturnType<typeof f.onFault>>());
expectType<[(fault: f.Fault) => unknown]>(a<Parameters<typeof f.onFault>>());

expectType<[number[], Busy[]]>(settled(promiseOf<Count[]>().then(f.partition)));
expectType<[number[], Busy[]]>(okOf<Count[]>().map(f.partition)._unsafeUnwrap());
expectType<[number[], Busy[]]>(a<ReturnType<typeof f.partition<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.partition<Count[]>>[0]>());

expectType<[number[], Busy[]]>(settled(promiseOf<Count[]>().then(f.partitionAsync)));
expectType<Promise<[number[], Busy[]]>>(okOf<Count[]>().map(f.partitionAsync)._unsafeUnwrap());
expectType<Promise<[number[], Busy[]]>>(a<ReturnType<typeof f.partitionAsync<Count[]>>>());
expectType<Count[]>(a<Parameters<typeof f.partitionAsync<Count[]>>[0]>());

expectType<f.Result<number | null, never>>(
  a<ReturnType<typeof f.recover<Count, 'BUSY', { BUSY: () => f.Result<null, never> }>>>(),
);
expectType<f.Outcome>(a<Parameters<typeof f.recover>[0]>());
expectType<Count>(a<Parameters<typeof f.recover<Count, 'BUSY', { BUSY: () => f.Result<null, never> }>>[0]>());

expectType<f.Fault<'BUSY'>>(settled(promiseOf<Busy>().then(f.redact)));
expectType<f.Fault<'BUSY'>>(first(listOf<Busy>().map(f.redact)));
expectType<f.Fault>(a<ReturnType<typeof f.redact>>());
expectType<[value: unknown]>(a<Parameters<typeof f.redact>>());

expectType<Later>(a<ReturnType<typeof f.retry<Later>>>());
expectAssignable<Parameters<typeof f.retry<Later>>[1]>({ attempts: 3, delay: (fault) => fault.message.length });

expectType<f.Fault>(settled(promiseOf<Error>().then(f.rootCause)));
expectType<f.Fault>(first(listOf<Error>().map(f.rootCause)));
expectType<f.Fault>(a<ReturnType<typeof f.rootCause>>());
expectType<[value: unknown]>(a<Parameters<typeof f.rootCause>>());

expectType<(this: unknown, id: string) => Later>(settled(promiseOf<(id: string) => Promise<Count>>().then(f.safeFn)));
expectType<(this: unknown, id: string) => Later>(first(listOf<(id: string) => Promise<Count>>().map(f.safeFn)));
expectType<(this: unknown, id: string) => Later>(
  a<ReturnType<typeof f.safeFn<unknown, [id: string], Promise<Count>>>>(),
);
expectType<(this: unknown, id: string) => Promise<Count>>(
  a<Parameters<typeof f.safeFn<unknown, [id: string], Promise<Count>>>[0]>(),
);
expectAssignable<() => object>(a<Parameters<typeof f.safeFn>[0]>());

expectType<f.SerializedFault>(settled(promiseOf<Error>().then(f.serialize)));
expectType<f.SerializedFault>(okOf<Error>().map(f.serialize)._unsafeUnwrap());
expectType<f.SerializedFault>(a<ReturnType<typeof f.serialize>>());
expectType<f.SerializeOptions | undefined>(a<Parameters<typeof f.serialize>[1]>());

expectType<f.SerializedResult>(settled(promiseOf<Count>().then(f.serializeResult)));
expectType<f.SerializedResult>(okOf<Count>().map(f.serializeResult)._unsafeUnwrap());
expectType<Promise<f.SerializedResult>>(a<ReturnType<typeof f.serializeResult<Later>>>());
expectType<f.SerializeOptions | undefined>(a<Parameters<typeof f.serializeResult<Later>>[1]>());

expectType<void>(settled(promiseOf<f.RedactionOptions>().then(f.setRedaction)));
expectType<void>(first(listOf<f.RedactionOptions>().map(f.setRedaction)));
expectType<void>(a<ReturnType<typeof f.setRedaction>>());
expectType<[f.RedactionOptions]>(a<Parameters<typeof f.setRedaction>>());

expectType<void>(settled(promiseOf<boolean>().then(f.setTracing)));
expectType<void>(first(listOf<boolean>().map(f.setTracing)));
expectType<void>(a<ReturnType<typeof f.setTracing>>());
expectType<[boolean]>(a<Parameters<typeof f.setTracing>>());

expectType<f.Shape<{ id: string }>>(a<ReturnType<typeof f.shape<{ id: string }>>>());
expectType<[]>(a<Parameters<typeof f.shape<{ id: string }>>>());

expectAssignable<Iterable<f.Result<never, Busy>, number>>(settled(promiseOf<Count>().then(f.step)));
expectAssignable<Iterable<f.Result<never, Busy>, number>>(first(listOf<Count>().map(f.step)));
expectAssignable<AsyncIterable<f.Result<never, Busy>, number>>(a<ReturnType<typeof f.step<Later>>>());
expectType<[Later]>(a<Parameters<typeof f.step<Later>>>());

expectType<f.ResultAsync<number, Busy | f.FaultOf<typeof f.TIMEOUT>>>(a<ReturnType<typeof f.timeout<Later>>>());
expectAssignable<Parameters<typeof f.timeout<Later>>[0]>(() => a<Later>());

expectType<Error & f.FaultFields<'BUSY'>>(settled(promiseOf<Busy>().then(f.toError)));
expectType<Error & f.FaultFields<'BUSY'>>(okOf<Busy>().map(f.toError)._unsafeUnwrap());
expectType<Error & Partial<f.FaultFields>>(a<ReturnType<typeof f.toError>>());
expectAssignable<Parameters<typeof f.toError>[1]>({ as: (message) => new RangeError(message) });

expectType<f.ResultAsync<number, Busy | Unexpected>>(a<ReturnType<typeof f.transactional<Promise<unknown>, Later>>>());
expectAssignable<Parameters<typeof f.transactional<Promise<unknown>, Later>>[1]>(() => a<Later>());

expectType<f.Result<number, Busy | Unexpected>>(a<ReturnType<typeof f.transactionalSync<unknown, Count>>>());
expectAssignable<Parameters<typeof f.transactionalSync<unknown, Count>>[1]>(() => a<Count>());

expectType<number>(settled(promiseOf<Count>().then(f.unwrap)));
expectType<number>(first(listOf<Count>().map(f.unwrap)));
expectType<Promise<number>>(a<ReturnType<typeof f.unwrap<Later>>>());
expectType<[Later]>(a<Parameters<typeof f.unwrap<Later>>>());

expectType<f.Result<unknown, Invalid> | f.ResultAsync<unknown, Invalid>>(a<ReturnType<typeof f.validate>>());
expectAssignable<Parameters<typeof f.validate>[0]>(a<z.ZodString>());

expectType<f.Result<unknown, Invalid>>(a<ReturnType<typeof f.validateSync>>());
expectAssignable<Parameters<typeof f.validateSync>[0]>(a<z.ZodString>());
