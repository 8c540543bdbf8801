import type { DynamicModule } from '@nestjs/common';
import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import * as express from 'faultline/express';
import * as fastify from 'faultline/fastify';
import * as graphql from 'faultline/graphql';
import * as hono from 'faultline/hono';
import type * as http from 'faultline/http';
import * as mcp from 'faultline/mcp';
import * as nest from 'faultline/nest';
import * as next from 'faultline/next';
import * as trpc from 'faultline/trpc';
import type { GraphQLResolveInfo } from 'graphql';
import type { Context, ErrorHandler } from 'hono';
import { expectAssignable, expectType } from 'tsd';
import { a, type Count, first, listOf, okOf, promiseOf, settled } from './given.js';

type FastifyErrorHandler = FastifyInstance['errorHandler'];
type Resolver = (source: unknown, args: unknown, context: unknown, info: GraphQLResolveInfo) => number;

expectType<ErrorRequestHandler>(settled(promiseOf<http.HandlerOptions>().then(express.problemHandler)));
expectType<ErrorRequestHandler>(first(listOf<http.HandlerOptions>().map(express.problemHandler)));
expectType<ErrorRequestHandler>(a<ReturnType<typeof express.problemHandler>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof express.problemHandler>[0]>());

expectType<RequestHandler<Record<string, string>>>(settled(promiseOf<() => Count>().then(express.route)));
expectType<RequestHandler<Record<string, string>>>(okOf<() => Count>().map(express.route)._unsafeUnwrap());
expectType<RequestHandler<Record<string, string>>>(a<ReturnType<typeof express.route<Count>>>());
expectType<http.RouteOptions<number> | undefined>(a<Parameters<typeof express.route<Count>>[1]>());

expectAssignable<FastifyErrorHandler>(settled(promiseOf<http.HandlerOptions>().then(fastify.problemHandler)));
expectAssignable<FastifyErrorHandler>(first(listOf<http.HandlerOptions>().map(fastify.problemHandler)));
expectAssignable<FastifyErrorHandler>(a<ReturnType<typeof fastify.problemHandler>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof fastify.problemHandler>[0]>());

expectAssignable<RouteHandlerMethod>(settled(promiseOf<() => Count>().then(fastify.route)));
expectAssignable<RouteHandlerMethod>(okOf<() => Count>().map(fastify.route)._unsafeUnwrap());
expectAssignable<RouteHandlerMethod>(a<ReturnType<typeof fastify.route<Count>>>());
expectType<http.RouteOptions<number> | undefined>(a<Parameters<typeof fastify.route<Count>>[1]>());

expectAssignable<ErrorHandler>(settled(promiseOf<http.HandlerOptions>().then(hono.problemHandler)));
expectAssignable<ErrorHandler>(first(listOf<http.HandlerOptions>().map(hono.problemHandler)));
expectAssignable<ErrorHandler>(a<ReturnType<typeof hono.problemHandler>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof hono.problemHandler>[0]>());

expectAssignable<(c: Context) => Promise<hono.OkResponse<number>>>(settled(promiseOf<() => Count>().then(hono.route)));
expectAssignable<(c: Context) => Promise<hono.OkResponse<number>>>(okOf<() => Count>().map(hono.route)._unsafeUnwrap());
expectAssignable<(c: Context) => Promise<hono.OkResponse<number>>>(a<ReturnType<typeof hono.route<Count>>>());
expectType<http.RouteOptions<number> | undefined>(a<Parameters<typeof hono.route<Count>>[1]>());

expectType<(id: string) => Promise<http.PublicResult<number, 'BUSY'>>>(
  settled(promiseOf<(id: string) => Count>().then(next.action)),
);
expectType<(id: string) => Promise<http.PublicResult<number, 'BUSY'>>>(
  okOf<(id: string) => Count>().map(next.action)._unsafeUnwrap(),
);
expectType<(id: string) => Promise<http.PublicResult<number, 'BUSY'>>>(
  a<ReturnType<typeof next.action<[id: string], Count>>>(),
);
expectAssignable<Parameters<typeof next.action<[id: string], Count>>[1]>({ logger: console, locale: () => 'de' });

expectType<DynamicModule>(settled(promiseOf<http.HandlerOptions>().then(nest.FaultlineModule.forRoot)));
expectType<DynamicModule>(first(listOf<http.HandlerOptions>().map(nest.FaultlineModule.forRoot)));
expectType<DynamicModule>(a<ReturnType<typeof nest.FaultlineModule.forRoot>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof nest.FaultlineModule.forRoot>[0]>());

expectAssignable<(failed: never) => trpc.ProblemShape>(
  settled(promiseOf<http.HandlerOptions>().then(trpc.problemFormatter)),
);
expectAssignable<(failed: never) => trpc.ProblemShape>(first(listOf<http.HandlerOptions>().map(trpc.problemFormatter)));
expectAssignable<(failed: never) => trpc.ProblemShape>(a<ReturnType<typeof trpc.problemFormatter>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof trpc.problemFormatter>[0]>());

expectType<(options: { input: string }) => Promise<number>>(
  settled(promiseOf<(options: { input: string }) => Count>().then(trpc.resolver)),
);
expectType<(options: { input: string }) => Promise<number>>(
  first(listOf<(options: { input: string }) => Count>().map(trpc.resolver)),
);
expectType<(options: { input: string }) => Promise<number>>(
  a<ReturnType<typeof trpc.resolver<{ input: string }, Count>>>(),
);
expectType<[(options: { input: string }) => Count]>(a<Parameters<typeof trpc.resolver<{ input: string }, Count>>>());

expectType<Resolver>(settled(promiseOf<() => Count>().then(graphql.resolver)));
expectType<Resolver>(okOf<() => Count>().map(graphql.resolver)._unsafeUnwrap());
expectType<Resolver>(a<ReturnType<typeof graphql.resolver<unknown, unknown, unknown, Count>>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof graphql.resolver>[1]>());

expectType<(id: string) => Promise<mcp.ToolResult>>(settled(promiseOf<(id: string) => Count>().then(mcp.tool)));
expectType<(id: string) => Promise<mcp.ToolResult>>(okOf<(id: string) => Count>().map(mcp.tool)._unsafeUnwrap());
expectType<(...args: unknown[]) => Promise<mcp.ToolResult>>(a<ReturnType<typeof mcp.tool>>());
expectType<http.HandlerOptions | undefined>(a<Parameters<typeof mcp.tool>[1]>());
