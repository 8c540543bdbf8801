import { defineFault, err, ok, okAsync, unwrap } from 'faultline';
import { resolver } from 'faultline/graphql';
import { statusOf, toProblem } from 'faultline/http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noUser } from './scenarios.ts';
import { sharedSuite } from './suite.ts';
import { listen, load, post, stage } from './support.ts';

const { buildSchema, GraphQLError, graphql, graphqlSync } = load('graphql');
const { createSchema, createYoga } = load('graphql-yoga');
const { ApolloServer } = load('@apollo/server');
const { startStandaloneServer } = load('@apollo/server/standalone');

const forbidden = () => new GraphQLError('No entry', { extensions: { code: 'FORBIDDEN', role: 'guest' } });
const { play, options, takeLog } = stage(forbidden);
const typeDefs = 'type User { name: String } type Query { play(name: String): User, common: User }';
const resolvers = {
  Query: {
    play: resolver((_, { name }) => play(name), options),
    common: load('faultline/graphql').resolver(() => err(noUser('7'))),
  },
};

const yogaLog = [];
const logging = { debug() {}, info() {}, warn() {}, error: (error) => yogaLog.push(error) };
const yoga = (maskedErrors) => () =>
  listen(createYoga({ schema: createSchema({ typeDefs, resolvers }), maskedErrors, logging, graphqlEndpoint: '/' }));

const apollo = (includeStacktraceInErrorResponses) => async () => {
  const server = new ApolloServer({ typeDefs, resolvers, includeStacktraceInErrorResponses });
  const context = async ({ req }) => ({ req });
  const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 }, context });
  return { url, close: () => server.stop() };
};

async function query(url, text, language = 'en') {
  const response = await fetch(url, post({ query: text }, { 'accept-language': language }));
  expect(response.status).toBe(200);
  return response.json();
}

describe.each([
  ['Yoga, masking', yoga(true)],
  ['Yoga, masking in development', yoga({ isDev: true })],
  ['Yoga, not masking', yoga(false)],
  ['Apollo Server in production', apollo(false)],
  ['Apollo Server with stack traces', apollo(true)],
])('%s', (_, start) => {
  describe('the shared suite', () => {
    sharedSuite(
      async () => {
        const { url, close } = await start();
        async function ask(name, language) {
          const { data, errors: [error] = [] } = await query(url, `{ play(name: "${name}") { name } }`, language);
          const problem = error?.extensions.problem;
          if (problem) expect([error.message, error.extensions.code]).toEqual([problem.detail, problem.code]);
          // Whether your own GraphQLError has a stack is the server's setting.
          if (name === 'own') delete error.extensions.stacktrace;
          return { value: data.play, problem, error, sent: JSON.stringify([data, error]) };
        }
        return { ask, takeLog, close };
      },
      ({ error }) => expect(error).toMatchObject({ message: 'No entry', extensions: forbidden().extensions }),
    );
  });

  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.close());

  test("one field's Err leaves its siblings' data", async () => {
    const fields = ['ok', 'err', 'rejection'].map((name) => `${name}: play(name: "${name}") { name }`);
    const { data, errors } = await query(server.url, `{ ${fields.join(' ')} common { name } }`);
    expect(data).toEqual({ ok: { name: 'Ann' }, err: null, rejection: null, common: null });
    const codes = Object.fromEntries(errors.map(({ path, extensions }) => [path.join(), extensions.code]));
    expect(codes).toEqual({ err: 'NO_USER', rejection: 'UNEXPECTED', common: 'NO_USER' });
    expect([takeLog(), yogaLog]).toMatchObject([[{ field: 'Query.play' }], []]);
  });
});

test('a resolver that is not async stays so, and the method of a root value keeps its this', () => {
  const schema = buildSchema('type Query { name: String, broken: String }');
  const rootValue = {
    user: 'Ann',
    name: resolver(function () {
      return ok(this.user);
    }),
    broken: resolver(() => 'private', options),
  };
  const { data, errors } = graphqlSync({ schema, rootValue, source: '{ name broken }' });
  expect([{ ...data }, errors[0].message]).toEqual([{ name: 'Ann', broken: null }, 'Internal Server Error']);
  expect(takeLog()).toMatchObject([{ field: 'Query.broken', message: expect.stringContaining('expected a Result') }]);
});

test('a resolver that calls another logs its failure once', async () => {
  const outer = resolver((...args) => okAsync().map(() => resolvers.Query.play(...args)), options);
  await expect(outer(null, { name: 'bug' }, {}, {})).rejects.toMatchObject({ extensions: { code: 'UNEXPECTED' } });
  expect(takeLog()).toHaveLength(1);
});

test.each([{ code: 'INTERNAL_SERVER_ERROR' }, { http: { status: 503 } }])(
  'a GraphQLError with %j is private, and logged',
  (extensions) => {
    const logged = [];
    const logger = { error: (text) => logged.push(text) };
    const a = resolver(() => err(new GraphQLError('private', { extensions })), { logger });
    const result = graphqlSync({ schema: buildSchema('type Query { a: Int }'), source: '{ a }', rootValue: { a } });
    expect(JSON.stringify(result)).not.toContain('private');
    expect(logged).toEqual(['private']);
  },
);

test('toProblem reads a GraphQLError by its status or its code, and looks inside one that only adds a path', async () => {
  const GONE = defineFault('GONE', { message: 'It is gone', status: 410 });
  const schema = buildSchema('type Query { gone: Int, bug: Int, own: Int, none: Int! }');
  const rootValue = { gone: () => unwrap(err(GONE())), bug: () => play('bug'), own: () => play('own') };
  const errorAt = async (field) => (await graphql({ schema, rootValue, source: `{ ${field} }` })).errors[0];
  const cases = [
    [forbidden(), 403, 'No entry'],
    [new GraphQLError('Odd', { extensions: { code: 'BAD_USER_INPUT' } }), 400, 'Odd'],
    [new GraphQLError('Wait', { extensions: { http: { status: 429 } } }), 429, 'Wait'],
    [await errorAt('gone'), 410, 'It is gone'],
    [await errorAt('own'), 403, 'No entry'],
    [await errorAt('bug'), 500, 'Internal Server Error'],
    [await errorAt('none'), 500, 'Internal Server Error'],
  ];
  for (const [error, status, detail] of cases) {
    expect([toProblem(error), statusOf(error)]).toMatchObject([{ status, detail }, status]);
  }
});
