import type { DynamicModule } from '@nestjs/common';
import { type inferRouterOutputs, initTRPC, type TRPCError } from '@trpc/server';
import { defineFault, type Fault, ok, type Result, type ResultAsync, shape } from 'faultline';
import * as forGraphQL from 'faultline/graphql';
import { fromPublic, type Problem, type PublicOptions, type PublicResult, toPublic, toResponse } from 'faultline/http';
import { type ToolResult, tool } from 'faultline/mcp';
import { FaultlineModule } from 'faultline/nest';
import { type ActionOptions, action } from 'faultline/next';
import { type ProblemShape, problemFormatter, resolver } from 'faultline/trpc';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import { z } from 'zod';

const NO_USER = defineFault('NO_USER', {
  message: 'No user {id}',
  context: shape<{ id: string; shard: number }>(),
  public: ['id'],
});
const SIGN_IN = defineFault('SIGN_IN', 'Sign in');
type User = { name: string };
type NoUser = ReturnType<typeof NO_USER>;
declare const found: Result<User, NoUser>;
declare const later: ResultAsync<User, NoUser>;
type Public<Code extends string = 'NO_USER'> = PublicResult<User, Code>;

// toPublic
expectType<Public>(toPublic(found));
expectType<Promise<Public>>(toPublic(later));
expectType<Promise<Public>>(toPublic(Promise.resolve(found)));
declare const either: typeof found | typeof later;
expectType<Public | Promise<Public>>(toPublic(either));
const data = toPublic(found, { logFrom: 400, locale: 'de' });
if (data.ok) expectType<User>(data.value);
else {
  expectType<'NO_USER' | 'UNEXPECTED'>(data.error.code);
  expectType<Problem<'NO_USER' | 'UNEXPECTED'>>(data.error);
  expectAssignable<Problem>(data.error);
  expectError(data.error.cause);
}
expectType<Public<'NO_USER' | 'SIGN_IN'>>(toPublic(found, { catches: [SIGN_IN] }));
expectType<Public<'NO_USER' | 'SIGN_IN'>>(toPublic(found, { mapError: ({ code }) => (code ? SIGN_IN() : undefined) }));
declare const anyOptions: PublicOptions;
expectType<Public<string>>(toPublic(found, anyOptions));
declare const mixed: Result<User, NoUser | Error | { type: 'net' }>;
expectType<Public>(toPublic(mixed));
declare const listed: Result<User, NoUser[]>;
expectType<Public<'MULTIPLE'>>(toPublic(listed));
expectError(toPublic({ name: 'Ann' }));
expectError(toPublic(found, { logFrom: '400' }));
expectError(toPublic(found, { logFrom: 400, loger: console }));
expectError(toPublic(found, { catches: ['SIGN_IN'] }));
toResponse(found, { catches: SIGN_IN });

// fromPublic
expectType<Result<User, Fault>>(fromPublic(data));
expectType<Result<User, Fault<'NO_USER', { id: string }> | Fault<'UNEXPECTED', {}>>>(fromPublic(data, [NO_USER]));
expectType<Result<unknown, Fault>>(fromPublic(JSON.parse('')));
expectError(fromPublic(toPublic(later)));

// action
const signUp = action(async (_previous: unknown, _form: FormData) => found);
expectType<(_previous: unknown, _form: FormData) => Promise<Public>>(signUp);
expectType<Promise<Public<'NO_USER' | 'SIGN_IN'>>>(action(() => later, { catches: SIGN_IN })());
expectAssignable<ActionOptions>({ locale: async () => null, rethrow: (thrown: unknown) => !!thrown });
expectNotAssignable<ActionOptions>({ locale: 'de' });
expectError(action(async () => ({ name: 'Ann' })));

// Nest
expectType<DynamicModule>(FaultlineModule.forRoot({ logger: console, catches: [NO_USER] }));
expectError(FaultlineModule.forRoot({ loger: console }));

// tRPC
const t = initTRPC.context<{ viewer: number }>().create({ errorFormatter: problemFormatter() });
const router = t.router({
  user: t.procedure.input(z.string()).query(
    resolver(({ input, ctx }) => {
      expectType<string>(input);
      expectType<number>(ctx.viewer);
      return later;
    }),
  ),
});
declare const outputs: inferRouterOutputs<typeof router>;
expectType<{ name: string }>(outputs.user);
expectError(t.procedure.query(resolver(() => ({ name: 'Ann' }))));
expectError(t.procedure.output(z.string()).query(resolver(() => ok(1))));
declare const failed: { error: TRPCError; ctx: object };
expectType<ProblemShape>(problemFormatter()(failed));
expectType<ProblemShape<'NO_USER'> | undefined>(problemFormatter({ expected: [NO_USER] })(failed));
// The root's formatter must answer everything.
expectError(initTRPC.create({ errorFormatter: problemFormatter({ expected: [NO_USER] }) }));

// GraphQL
declare const info: GraphQLResolveInfo;
expectType<User>(forGraphQL.resolver(() => found)(null, {}, {}, info));
expectType<User | Promise<User>>(forGraphQL.resolver(() => later)(null, {}, {}, info));
export const field: GraphQLFieldResolver<User, { viewer: number }, { id: string }> = forGraphQL.resolver(
  (source, { id }, { viewer }) => {
    expectType<[User, string, number]>([source, id, viewer] as [typeof source, typeof id, typeof viewer]);
    return found;
  },
);
expectError(forGraphQL.resolver(() => 'Ann'));

// MCP
expectType<(_input: { id: string }) => Promise<ToolResult>>(tool((_input: { id: string }) => later));
expectError(tool(() => 'Ann'));
