import type { Span } from '@opentelemetry/api';
import type * as f from 'faultline';
import * as codes from 'faultline/codes';
import * as codesHttp from 'faultline/codes/http';
import * as codesNode from 'faultline/codes/node';
import * as codesSystem from 'faultline/codes/system';
import * as codesWindows from 'faultline/codes/windows';
import * as fpTs from 'faultline/fp-ts';
import * as http from 'faultline/http';
import type * as i18n from 'faultline/i18n';
import * as log from 'faultline/log';
import * as node from 'faultline/node';
import * as report from 'faultline/report';
import * as stack from 'faultline/stack';
import * as testing from 'faultline/testing';
import type { Either } from 'fp-ts/lib/Either.js';
import type { Semigroup } from 'fp-ts/lib/Semigroup.js';
import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import { expectAssignable, expectType } from 'tsd';
import type { Logform } from 'winston';
import type { BUSY, Busy } from '../faults.js';
import { a, type Count, first, type Later, listOf, okOf, promiseOf, settled } from './given.js';

type Handlers = { ok: () => string; BUSY: () => null };
type Recoveries = { BUSY: () => Either<never, null> };

expectType<Semigroup<Busy | f.Fault<'MULTIPLE', { errors: readonly Busy[] }>>>(
  a<ReturnType<typeof fpTs.faultSemigroup<Busy>>>(),
);
expectType<[]>(a<Parameters<typeof fpTs.faultSemigroup<Busy>>>());

expectType<Count>(settled(promiseOf<Either<Busy, number>>().then(fpTs.fromEither)));
expectType<Count>(first(listOf<Either<Busy, number>>().map(fpTs.fromEither)));
expectType<f.Result<unknown, unknown>>(a<ReturnType<typeof fpTs.fromEither>>());
expectType<[Either<unknown, unknown>]>(a<Parameters<typeof fpTs.fromEither>>());

expectType<Count>(settled(promiseOf<TaskEither<Busy, number>>().then(fpTs.fromTaskEither)));
expectType<Later>(first(listOf<TaskEither<Busy, number>>().map(fpTs.fromTaskEither)));
expectType<f.ResultAsync<unknown, unknown>>(a<ReturnType<typeof fpTs.fromTaskEither>>());
expectType<[TaskEither<unknown, unknown>]>(a<Parameters<typeof fpTs.fromTaskEither>>());

expectType<(either: Either<Busy, number>) => string | null>(
  settled(promiseOf<Handlers>().then(fpTs.matchLeft<Busy, number, keyof Handlers, Handlers>)),
);
expectType<(either: Either<Busy, number>) => string | null>(
  first(listOf<Handlers>().map(fpTs.matchLeft<Busy, number, keyof Handlers, Handlers>)),
);
expectType<(either: Either<Busy, number>) => string | null>(
  a<ReturnType<typeof fpTs.matchLeft<Busy, number, keyof Handlers, Handlers>>>(),
);
expectAssignable<Parameters<typeof fpTs.matchLeft<Busy, number, keyof Handlers, Handlers>>[0]>(a<Handlers>());

expectType<(either: Either<Busy, number>) => Either<never, number | null>>(
  settled(promiseOf<Recoveries>().then(fpTs.recoverLeft<Busy, number, 'BUSY', Recoveries>)),
);
expectType<(either: Either<Busy, number>) => Either<never, number | null>>(
  first(listOf<Recoveries>().map(fpTs.recoverLeft<Busy, number, 'BUSY', Recoveries>)),
);
expectType<(either: Either<Busy, number>) => Either<never, number | null>>(
  a<ReturnType<typeof fpTs.recoverLeft<Busy, number, 'BUSY', Recoveries>>>(),
);
expectType<1>(a<Parameters<typeof fpTs.recoverLeft>['length']>());
expectAssignable<Parameters<typeof fpTs.recoverLeft<Busy, number, 'BUSY', Recoveries>>[0]>(a<Recoveries>());

expectType<Either<Busy, number>>(settled(promiseOf<Count>().then(fpTs.toEither)));
expectType<Either<Busy, number>>(first(listOf<Count>().map(fpTs.toEither)));
expectType<Promise<Either<Busy, number>>>(a<ReturnType<typeof fpTs.toEither<Later>>>());
expectType<[Later]>(a<Parameters<typeof fpTs.toEither<Later>>>());

expectType<TaskEither<Busy, number>>(settled(promiseOf<() => Later>().then(fpTs.toTaskEither)));
expectType<TaskEither<Busy, number>>(first(listOf<() => Later>().map(fpTs.toTaskEither)));
expectType<TaskEither<Busy, number>>(a<ReturnType<typeof fpTs.toTaskEither<Later>>>());
expectType<[() => Later]>(a<Parameters<typeof fpTs.toTaskEither<Later>>>());

expectType<string>(settled(promiseOf<Error>().then(codes.describeType)));
expectType<string>(first(listOf<Error>().map(codes.describeType)));
expectType<string>(a<ReturnType<typeof codes.describeType>>());
expectType<[value: unknown]>(a<Parameters<typeof codes.describeType>>());

expectType<string>(settled(promiseOf<string[]>().then(codes.formatList)));
expectType<string>(okOf<string[]>().map(codes.formatList)._unsafeUnwrap());
expectType<string>(a<ReturnType<typeof codes.formatList>>());
expectType<'and' | 'or' | undefined>(a<Parameters<typeof codes.formatList>[1]>());

expectType<typeof codesHttp.GONE>(settled(promiseOf<410>().then(codesHttp.httpFault)));
expectType<typeof codesHttp.GONE>(first(listOf<410>().map(codesHttp.httpFault)));
expectAssignable<ReturnType<typeof codesHttp.httpFault>>(codesHttp.GONE);
expectType<[number]>(a<Parameters<typeof codesHttp.httpFault>>());

expectAssignable<{ code: string } | undefined>(settled(promiseOf<string>().then(codesSystem.systemFault)));
expectAssignable<{ code: string } | undefined>(first(listOf<string>().map(codesSystem.systemFault)));
expectAssignable<{ code: string } | undefined>(a<ReturnType<typeof codesSystem.systemFault>>());
expectType<[string | number]>(a<Parameters<typeof codesSystem.systemFault>>());

expectType<boolean>(settled(promiseOf<Error>().then(codesNode.isNodeError)));
expectType<boolean>(first(listOf<Error>().map(codesNode.isNodeError)));
expectType<boolean>(a<ReturnType<typeof codesNode.isNodeError>>());
expectType<[value: unknown]>(a<Parameters<typeof codesNode.isNodeError>>());

expectAssignable<{ code: string } | undefined>(settled(promiseOf<number>().then(codesWindows.windowsFault)));
expectAssignable<{ code: string } | undefined>(first(listOf<number>().map(codesWindows.windowsFault)));
expectAssignable<{ code: string } | undefined>(a<ReturnType<typeof codesWindows.windowsFault>>());
expectType<[number]>(a<Parameters<typeof codesWindows.windowsFault>>());

expectType<f.Fault>(a<ReturnType<typeof i18n.localize>>());
expectType<[unknown, i18n.Messages, string | null | undefined]>(a<Parameters<typeof i18n.localize>>());

type ByField = Record<string, [string, ...string[]]>;
expectType<ByField>(settled(promiseOf<f.Fault>().then(http.fieldErrors)));
expectType<ByField>(first(listOf<f.Fault>().map(http.fieldErrors)));
expectType<ByField>(a<ReturnType<typeof http.fieldErrors>>());
expectType<[faultOrProblem: unknown]>(a<Parameters<typeof http.fieldErrors>>());

expectType<f.Fault>(settled(promiseOf<object>().then(http.fromProblem)));
expectType<f.Fault>(first(listOf<object>().map(http.fromProblem)));
expectType<f.Fault>(a<ReturnType<typeof http.fromProblem>>());
expectType<[json: unknown]>(a<Parameters<typeof http.fromProblem>>());

expectType<f.Result<unknown, f.Fault>>(settled(promiseOf<object>().then(http.fromPublic)));
expectType<f.Result<unknown, f.Fault>>(first(listOf<object>().map(http.fromPublic)));
expectType<f.Result<unknown, f.Fault>>(a<ReturnType<typeof http.fromPublic>>());
expectType<[data: unknown]>(a<Parameters<typeof http.fromPublic>>());

expectType<f.Result<Response, f.Fault>>(settled(fetch('/').then(http.fromResponse)));
expectType<f.ResultAsync<Response, f.Fault>>(okOf<Response>().map(http.fromResponse)._unsafeUnwrap());
expectType<f.ResultAsync<Response, f.Fault>>(a<ReturnType<typeof http.fromResponse>>());
expectType<f.ResultAsync<Response, Busy | f.FaultOf<typeof f.UNEXPECTED>>>(
  a<ReturnType<typeof http.fromResponse<typeof BUSY>>>(),
);
expectType<Response>(
  settled(Promise.resolve(http.fromResponse(a<Parameters<typeof http.fromResponse>[0]>())))._unsafeUnwrap(),
);
expectType<http.ReadOptions | undefined>(a<Parameters<typeof http.fromResponse>[2]>());

expectType<number>(settled(promiseOf<Error>().then(http.statusOf)));
expectType<number>(first(listOf<Error>().map(http.statusOf)));
expectType<number>(a<ReturnType<typeof http.statusOf>>());
expectType<[value: unknown]>(a<Parameters<typeof http.statusOf>>());

expectType<http.Problem>(settled(promiseOf<Error>().then(http.toProblem)));
expectType<http.Problem>(okOf<Error>().map(http.toProblem)._unsafeUnwrap());
expectType<http.Problem>(a<ReturnType<typeof http.toProblem>>());
expectType<http.ProblemOptions | undefined>(a<Parameters<typeof http.toProblem>[1]>());

expectType<http.PublicResult<number, 'BUSY'>>(settled(promiseOf<Count>().then(http.toPublic)));
expectType<http.PublicResult<number, 'BUSY'>>(okOf<Count>().map(http.toPublic)._unsafeUnwrap());
expectType<http.PublicResult<number, 'BUSY'>>(a<ReturnType<typeof http.toPublic<Count>>>());
expectAssignable<Parameters<typeof http.toPublic<Count>>[1]>({ logger: console, locale: 'de' });

expectType<Response>(settled(promiseOf<Count>().then(http.toResponse)));
expectType<Response>(okOf<Count>().map(http.toResponse)._unsafeUnwrap());
expectType<Promise<Response>>(a<ReturnType<typeof http.toResponse<Later>>>());
expectType<http.ResponseOptions<never> | undefined>(a<Parameters<typeof http.toResponse>[1]>());

expectType<string>(settled(promiseOf<Error>().then(stack.cleanStack)));
expectType<string>(okOf<Error>().map(stack.cleanStack)._unsafeUnwrap());
expectType<string>(a<ReturnType<typeof stack.cleanStack>>());
expectType<stack.CleanOptions | undefined>(a<Parameters<typeof stack.cleanStack>[1]>());

expectType<node.ResolvedFrame[]>(settled(promiseOf<node.ResolvedFrame[]>().then(stack.filterFrames)));
expectType<node.ResolvedFrame[]>(okOf<node.ResolvedFrame[]>().map(stack.filterFrames)._unsafeUnwrap());
expectType<stack.Frame[]>(a<ReturnType<typeof stack.filterFrames>>());
expectType<readonly stack.Frame[]>(a<Parameters<typeof stack.filterFrames>[0]>());

expectType<(id: string) => Count>(settled(promiseOf<(id: string) => Count>().then(stack.hideFrames)));
expectType<(id: string) => Count>(first(listOf<(id: string) => Count>().map(stack.hideFrames)));
expectType<(...args: never) => unknown>(a<ReturnType<typeof stack.hideFrames>>());
expectAssignable<Parameters<typeof stack.hideFrames>[0]>((id: string) => id);

expectType<stack.Frame[]>(settled(promiseOf<Error>().then(stack.parseStack)));
expectType<stack.Frame[]>(okOf<Error>().map(stack.parseStack)._unsafeUnwrap());
expectType<stack.Frame[]>(a<ReturnType<typeof stack.parseStack>>());
expectType<stack.ParseOptions | undefined>(a<Parameters<typeof stack.parseStack>[1]>());

expectType<stack.Frame | undefined>(settled(promiseOf<Error>().then(stack.topAppFrame)));
expectType<stack.Frame | undefined>(okOf<Error>().map(stack.topAppFrame)._unsafeUnwrap());
expectType<stack.Frame | undefined>(a<ReturnType<typeof stack.topAppFrame>>());
expectType<stack.ParseOptions | undefined>(a<Parameters<typeof stack.topAppFrame>[1]>());

expectType<string>(settled(promiseOf<Error>().then(log.fingerprint)));
expectType<string>(first(listOf<Error>().map(log.fingerprint)));
expectType<string>(a<ReturnType<typeof log.fingerprint>>());
expectType<[value: unknown]>(a<Parameters<typeof log.fingerprint>>());

expectType<f.Level>(settled(promiseOf<Error>().then(log.levelOf)));
expectType<f.Level>(first(listOf<Error>().map(log.levelOf)));
expectType<f.Level>(a<ReturnType<typeof log.levelOf>>());
expectType<[value: unknown]>(a<Parameters<typeof log.levelOf>>());

expectType<void>(settled(promiseOf<Error>().then(log.log)));
expectType<void>(okOf<Error>().map(log.log)._unsafeUnwrap());
expectType<void>(a<ReturnType<typeof log.log>>());
expectType<log.Logger | undefined>(a<Parameters<typeof log.log>[1]>());
expectType<log.LogOptions | undefined>(a<Parameters<typeof log.log>[2]>());

expectType<void>(a<ReturnType<typeof log.recordFault>>());
expectAssignable<Parameters<typeof log.recordFault>[0]>(a<Span | undefined>());

expectType<log.LoggedFault>(settled(promiseOf<Error>().then(log.toLog)));
expectType<log.LoggedFault>(okOf<Error>().map(log.toLog)._unsafeUnwrap());
expectType<log.LoggedFault>(a<ReturnType<typeof log.toLog>>());
expectType<log.ToLogOptions | undefined>(a<Parameters<typeof log.toLog>[1]>());

expectAssignable<Logform.Format>(a<ReturnType<typeof log.winstonFormat>>());
expectType<[]>(a<Parameters<typeof log.winstonFormat>>());

expectAssignable<f.Result<report.Theme, f.Fault<'INVALID_THEME', object>>>(
  settled(promiseOf<string>().then(report.parseTheme)),
);
expectAssignable<f.Result<report.Theme, f.Fault<'INVALID_THEME', object>>>(
  first(listOf<string>().map(report.parseTheme)),
);
expectAssignable<f.Result<report.Theme, f.Fault<'INVALID_THEME', object>>>(a<ReturnType<typeof report.parseTheme>>());
expectType<[string]>(a<Parameters<typeof report.parseTheme>>());

expectType<string>(settled(promiseOf<Error>().then(report.render)));
expectType<string>(okOf<Error>().map(report.render)._unsafeUnwrap());
expectType<string>(a<ReturnType<typeof report.render>>());
expectType<report.RenderOptions | undefined>(a<Parameters<typeof report.render>[1]>());

expectType<report.Report>(settled(promiseOf<Error>().then(report.toReport)));
expectType<report.Report>(okOf<Error>().map(report.toReport)._unsafeUnwrap());
expectType<report.Report>(a<ReturnType<typeof report.toReport>>());
expectType<report.ReportOptions | undefined>(a<Parameters<typeof report.toReport>[1]>());

expectType<() => void>(settled(promiseOf<node.InstallOptions>().then(node.install)));
expectType<() => void>(first(listOf<node.InstallOptions>().map(node.install)));
expectType<() => void>(a<ReturnType<typeof node.install>>());
expectType<node.InstallOptions | undefined>(a<Parameters<typeof node.install>[0]>());

expectAssignable<f.Result<node.Messages, f.Fault>>(settled(promiseOf<string>().then(node.loadMessages)));
expectAssignable<f.Result<node.Messages, f.Fault>>(first(listOf<string>().map(node.loadMessages)));
expectAssignable<f.Result<node.Messages, f.Fault>>(a<ReturnType<typeof node.loadMessages>>());
expectType<[string | URL | readonly (string | URL)[]]>(a<Parameters<typeof node.loadMessages>>());

expectAssignable<f.Result<node.Theme, f.Fault<string, object>>>(settled(promiseOf<URL>().then(node.loadTheme)));
expectAssignable<f.Result<node.Theme, f.Fault<string, object>>>(first(listOf<URL>().map(node.loadTheme)));
expectAssignable<f.Result<node.Theme, f.Fault<string, object>>>(a<ReturnType<typeof node.loadTheme>>());
expectType<[string | URL]>(a<Parameters<typeof node.loadTheme>>());

expectType<node.ResolvedFrame[]>(settled(promiseOf<stack.Frame[]>().then(node.resolveFrames)));
expectType<node.ResolvedFrame[]>(okOf<stack.Frame[]>().map(node.resolveFrames)._unsafeUnwrap());
expectType<node.ResolvedFrame[]>(a<ReturnType<typeof node.resolveFrames>>());
expectType<node.ResolveOptions | undefined>(a<Parameters<typeof node.resolveFrames>[1]>());

expectType<f.Fault<string, object>>(a<ReturnType<typeof testing.expectErr>>());
expectType<f.Expected>(a<Parameters<typeof testing.expectErr>[1]>());

expectType<number>(settled(promiseOf<Count>().then(testing.expectOk)));
expectType<number>(first(listOf<Count>().map(testing.expectOk)));
expectType<number>(a<ReturnType<typeof testing.expectOk<Count>>>());
expectType<[Count]>(a<Parameters<typeof testing.expectOk<Count>>>());
