// Compiled by types.test.ts against the frameworks' own types, with declarations. It must not import faultline/http,
// which would lend the compiler names that a user's program lacks.
import { ApolloServer } from '@apollo/server';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { McpServer as McpServer2 } from '@modelcontextprotocol/server';
import { safe, type TRPCClient } from '@trpc/client';
import { initTRPC, tracked } from '@trpc/server';
import { observable } from '@trpc/server/observable';
import { defineFault, err, type OkOf, type Outcome, ok, okAsync, type Result } from 'faultline';
import * as forGraphQL from 'faultline/graphql';
import { tool } from 'faultline/mcp';
import { action } from 'faultline/next';
import { problemFormatter, resolver } from 'faultline/trpc';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly =
  <Wanted>() =>
  <Given>(_given: Given, ..._mismatch: Same<Wanted, Given> extends true ? [] : [never]) => {};

const NO_USER = defineFault('NO_USER', { message: 'No user', status: 404 });
const SIGN_IN = defineFault('SIGN_IN', { message: 'Sign in', status: 401 });
const findUser = (id: string) => (id ? ok({ name: 'Ann' }) : err(NO_USER()));

export const t = initTRPC.context<{ viewer: string }>().create({ errorFormatter: problemFormatter() });
export const signedIn = t.procedure.errors(problemFormatter({ expected: SIGN_IN }));
export const router = t.router({
  plain: t.procedure.input(z.string()).query(resolver(({ input, ctx }) => findUser(input + ctx.viewer))),
  declared: signedIn.errors(problemFormatter({ expected: [NO_USER] })).query(resolver(() => okAsync(1))),
  other: signedIn.query(resolver(async () => ok(1))),
});

export async function inTheClient(client: TRPCClient<typeof router>) {
  exactly<{ name: string }>()(await client.plain.query('1'));
  const [, plain] = await safe(client.plain.query('1'));
  if (plain?.data) exactly<string>()(plain.data.problem.code);
  const [, declared] = await safe(client.declared.query());
  if (declared?.data?.expected) exactly<'NO_USER' | 'SIGN_IN'>()(declared.data.problem.code);
  const [, other] = await safe(client.other.query());
  if (other?.data?.expected) exactly<'SIGN_IN'>()(other.data.problem.code);
}

async function* users() {
  yield findUser('1');
}
async function* numbers() {
  yield 1;
}
export const streams = t.router({
  inOk: t.procedure.query(resolver(() => ok(users()))),
  plain: t.procedure.query(resolver(() => ok(numbers()))),
  bare: t.procedure.query(resolver(numbers)),
  async: t.procedure.query(resolver(() => findUser('1').asyncMap(async () => users()))),
  deferred: t.procedure
    .input(z.string())
    .query(resolver(({ input }) => ok({ id: 1, user: Promise.resolve(findUser(input)) }))),
  generator: t.procedure.input(z.string()).subscription(
    resolver(async function* ({ input, ctx }) {
      if (!input) return err(SIGN_IN());
      yield findUser(input + ctx.viewer);
    }),
  ),
  tracked: t.procedure.subscription(
    resolver(async function* () {
      yield findUser('1').map((user) => tracked('1', user));
      yield tracked('2', findUser('2'));
    }),
  ),
  observed: t.procedure.subscription(resolver(() => ok(observable<ReturnType<typeof findUser>>(() => {})))),
});

export async function inTheClientOfStreams(client: TRPCClient<typeof streams>) {
  for await (const user of await client.inOk.query()) exactly<{ name: string }>()(user);
  for await (const user of await client.async.query()) exactly<{ name: string }>()(user);
  for await (const number of await client.bare.query()) exactly<number>()(number);
  for await (const number of await client.plain.query()) exactly<number>()(number);
  exactly<{ name: string }>()(await (await client.deferred.query('1')).user);
  client.generator.subscribe('1', { onData: (user) => exactly<{ name: string }>()(user) });
  client.tracked.subscribe(undefined, { onData: ({ data }) => exactly<{ name: string }>()(data) });
  client.observed.subscribe(undefined, { onData: (user) => exactly<{ name: string }>()(user) });
}

export const generic = <R extends Outcome>(fn: () => R): ((options: unknown) => Promise<OkOf<R>>) => resolver(fn);
export const genericValue = <T>(fn: () => Result<T, unknown>): ((options: unknown) => Promise<T>) => resolver(fn);
export const genericPage = <T>(
  rows: T,
  more: Promise<T>,
): ((options: unknown) => Promise<{ rows: T; more: Promise<T> }>) => resolver(() => okAsync({ rows, more }));
exactly<((id: string) => Promise<{ name: string }>)[]>()([findUser].map(resolver));
export const streaming = resolver(() => ok({ users: users() }));

new ApolloServer<{ viewer: string }>({
  typeDefs: '',
  resolvers: {
    Query: {
      me: forGraphQL.resolver((_source, _args, context) => {
        exactly<string>()(context.viewer);
        return findUser(context.viewer);
      }),
    },
  },
});

const info = { name: 'users', version: '1.0.0' };
new McpServer(info).registerTool(
  'user',
  { inputSchema: { id: z.string() } },
  tool((input, extra) => {
    exactly<string>()(input.id);
    exactly<AbortSignal>()(extra.signal);
    return findUser(input.id);
  }),
);
new McpServer2(info).registerTool(
  'user',
  { inputSchema: z.object({ id: z.string() }) },
  tool((input) => {
    exactly<string>()(input.id);
    return findUser(input.id);
  }),
);
new McpServer(info).registerTool(
  'ping',
  {},
  tool(() => ok('pong')),
);

export const signUp = action(async (id: string) => findUser(id), { catches: SIGN_IN });
export const firstState = signUp('1').then((state) => (state.ok ? undefined : state.error));
export const userTool = tool((id: string) => findUser(id));
export const userField = forGraphQL.resolver((_: unknown, id: string) => findUser(id));
export const formatter = problemFormatter({ expected: NO_USER });

// What programs do with `resolver` besides calling it in a router.
export const asOutcome = (given: ReturnType<Parameters<typeof resolver>[0]>): Outcome => given;
export const explicit = resolver<string, ReturnType<typeof findUser>>(findUser);
exactly<(id: string) => Promise<{ name: string }>>()(explicit);
