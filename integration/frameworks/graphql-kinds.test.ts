// Every kind of resolver but that of a plain field, which graphql.test.ts has.
import { err, ok, okAsync } from 'faultline';
import { resolver } from 'faultline/graphql';
import { describe, expect, test } from 'vitest';
import { noUser } from './scenarios.ts';
import { sharedSuite } from './suite.ts';
import { listen, load, post, stage } from './support.ts';

const { GraphQLError, graphqlSync, parse, subscribe } = load('graphql');
const { createYoga } = load('graphql-yoga');
const { buildSubgraphSchema } = load('@apollo/subgraph');
const { ApolloServer } = load('@apollo/server');

const { play, options, takeLog } = stage(() => new GraphQLError('No entry', { extensions: { code: 'FORBIDDEN' } }));
const wrap = (fn) => resolver(fn, options);
const later = async (name) => play(name);
/** A scenario as a Result, for a place where nothing can be thrown. */
const settled = (name) => later(name).catch(err);
async function* events(...makers) {
  for (const make of makers) yield make();
}
const BOB = { name: 'Bob' };

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  scalar JSON
  type User @key(fields: "name") { name: String }
  interface Pet @key(fields: "name") { name: String }
  type Cat implements Pet @key(fields: "name") { name: String }
  union Found = User | Cat
  type Team { lead: User }
  type Query {
    list(name: String): [User], promises(name: String): [User], found(name: String): Found, late(name: String): User
    grid: [[User]!], json: JSON, team: Team
  }
  type Subscription {
    start(name: String): User, unwrapped(name: String): User, wrapped(name: String): User, keyed(name: String): User
    own: String, ending: User
  }
`);
const playing = wrap((_, { name }) => ok(events(() => play(name))));
const resolvers = {
  Query: {
    list: wrap(async (_, { name }) => ok([ok(BOB), await settled(name)])),
    promises: wrap((_, { name }) => ok([okAsync(BOB), later(name)])),
    found: (_, { name }) => ({ name: 'Ann', scenario: name }),
    late: wrap((_, { name }) => ok(later(name))),
    grid: wrap(() => ok([new Set([ok(BOB), play('err')])])),
    json: wrap(() => ok({ users: [play('err')] })),
    team: wrap(() => ok({ lead: play('err') })),
  },
  Team: { lead: wrap((team) => team.lead) },
  Found: {
    __resolveType: wrap(async ({ scenario }) => (await play(scenario)).map((user) => (user.name ? 'User' : user))),
  },
  User: { __resolveReference: wrap(({ name }) => (name === 'Bob' ? ok({ name }) : play(name))) },
  Pet: { __resolveReference: wrap(({ name }) => play(name)), __resolveType: () => 'Cat' },
  Subscription: {
    start: {
      subscribe: wrap(async (_, { name }) =>
        (await play(name)).map((user) => (user.name ? events(() => ({ start: user })) : user)),
      ),
    },
    unwrapped: { subscribe: playing, resolve: (event) => event },
    wrapped: { subscribe: playing, resolve: wrap((event) => event) },
    keyed: {
      subscribe: wrap((_, { name }) =>
        ok(
          events(
            () => play(name),
            () => ok({ keyed: BOB }),
          ),
        ),
      ),
    },
    own: { subscribe: wrap(() => ok(events(() => play('err')))), resolve: (event) => event.unwrapOr('nobody') },
    ending: {
      subscribe: wrap(() =>
        ok(
          (async function* () {
            yield { ending: BOB };
            return err(noUser('7'));
          })(),
        ),
      ),
    },
  },
};
const build = () => buildSubgraphSchema([{ typeDefs, resolvers }]);
const schema = build();
const entities = (type, name) =>
  `{ it: _entities(representations: [{ __typename: "User", name: "Bob" }, { __typename: "${type}", name: "${name}" }]) { ... on User { name } } }`;

const isOwn = ({ error }) => expect(error).toMatchObject({ message: 'No entry', extensions: { code: 'FORBIDDEN' } });
const replyOf = ({ errors: [error] = [] }, value, sent) => ({ value, problem: error?.extensions.problem, error, sent });

describe.each([
  ['an item of a list', (name) => `{ it: list(name: "${name}") { name } }`],
  ['a promise in a list', (name) => `{ it: promises(name: "${name}") { name } }`],
  ['a promise in an Ok', (name) => `{ it: late(name: "${name}") { name } }`],
  ['__resolveReference', (name) => entities('User', name)],
  ['__resolveType', (name) => `{ it: found(name: "${name}") { ... on User { name } } }`],
])('%s', (_, query) => {
  sharedSuite(async () => {
    const { url, close } = await listen(
      createYoga({ schema, maskedErrors: false, logging: false, graphqlEndpoint: '/' }),
    );
    async function ask(name, language) {
      const sent = await (await fetch(url, post({ query: query(name) }, { 'accept-language': language }))).text();
      const result = JSON.parse(sent);
      if (!Array.isArray(result.data.it)) return replyOf(result, result.data.it, sent);
      expect(result.data.it[0]).toEqual(BOB);
      return replyOf(result, result.data.it[1], sent);
    }
    return { ask, takeLog, close };
  }, isOwn);
});

/** Each result of a subscription, and as a last one what it ends with, as servers send that. */
async function resultsOf(source, language = 'en', served = schema) {
  const contextValue = { headers: { 'accept-language': language } };
  const stream = await subscribe({ schema: served, document: parse(`subscription { ${source} }`), contextValue });
  const results = [];
  try {
    for await (const result of stream.errors ? [stream] : stream) results.push(result);
  } catch ({ message, extensions }) {
    results.push({ errors: [{ message, extensions }] });
  }
  return JSON.parse(JSON.stringify(results));
}

describe.each(['start', 'unwrapped', 'wrapped'])('the subscription %s', (field) => {
  async function ask(name, language) {
    const [result] = await resultsOf(`it: ${field}(name: "${name}") { name }`, language);
    return replyOf(result, result.data?.it, JSON.stringify(result));
  }
  sharedSuite(() => ({ ask, takeLog, close() {} }), isOwn);
});

const NO_USER = { errors: [{ extensions: { code: 'NO_USER' } }] };

test('an Err fails one event of a field with no resolve, also in a schema that Apollo Server has used', async () => {
  const used = build();
  const apollo = new ApolloServer({ schema: used });
  await apollo.executeOperation({ query: '{ __typename }' });
  await apollo.stop();
  for (const served of [schema, used]) {
    expect(await resultsOf('keyed(name: "err") { name }', 'en', served)).toMatchObject([
      NO_USER,
      { data: { keyed: BOB } },
    ]);
  }
});

test('an Err that the source of events returns ends the subscription with its problem', async () => {
  expect(await resultsOf('ending { name }')).toMatchObject([{ data: { ending: BOB } }, NO_USER]);
});

test('a resolver further down still gets the Result that it expects', async () => {
  expect(await resultsOf('own')).toEqual([{ data: { own: 'nobody' } }]);
  expect(graphqlSync({ schema, source: '{ team { lead { name } } }' })).toMatchObject({
    ...NO_USER,
    data: { team: { lead: null } },
  });
});

test('lists in lists are opened, and stay sync', () => {
  expect(graphqlSync({ schema, source: '{ grid { name } }' })).toMatchObject({
    ...NO_USER,
    data: { grid: [[BOB, null]] },
  });
});

test('an Err inside a scalar is a 500', () => {
  expect(JSON.stringify(graphqlSync({ schema, source: '{ json }' }))).not.toContain('private');
  expect(takeLog()).toMatchObject([{ field: 'Query.json', status: 500 }]);
});

test('the Err of an entity that is an interface fails only that entity', async () => {
  const result = await load('graphql').graphql({ schema, source: entities('Pet', 'err') });
  expect(result).toMatchObject({ ...NO_USER, data: { it: [BOB, null] } });
});

test('an Err after a promise of one, in a list without nulls, leaves no rejection unhandled', async () => {
  const { buildSchema, graphql } = load('graphql');
  const rootValue = { names: wrap(() => ok([later('err'), play('err')])) };
  const result = await graphql({
    schema: buildSchema('type Query { names: [String!] }'),
    source: '{ names }',
    rootValue,
  });
  expect(result.data.names).toBe(null);
  await new Promise((done) => setTimeout(done, 20));
});

test("a subscription's field without resolve is read by the server's own fieldResolver", async () => {
  const served = load('graphql').buildSchema('type Query { a: Int } type Subscription { userName: String }');
  const given = [{ user_name: 'Ann' }, play('err'), ok({ user_name: 'Bob' })];
  served.getSubscriptionType().getFields().userName.subscribe = wrap(() =>
    ok(events(...given.map((one) => () => one))),
  );
  const document = parse('subscription { userName }');
  const results = [];
  for await (const result of await subscribe({ schema: served, document, fieldResolver: (event) => event.user_name })) {
    results.push(result);
  }
  expect(results).toMatchObject([{ data: { userName: 'Ann' } }, NO_USER, { data: { userName: 'Bob' } }]);
});

test('a Result under the key of an event is opened', async () => {
  const served = load('graphql').buildSchema('type Query { a: Int } type Subscription { name: String }');
  const source = events(
    () => ({ name: play('err') }),
    () => ({ name: ok('Ann') }),
    () => ({ name: () => ok('Bob') }),
  );
  served.getSubscriptionType().getFields().name.subscribe = wrap(() => ok(source));
  expect(await resultsOf('name', 'en', served)).toMatchObject([
    NO_USER,
    { data: { name: 'Ann' } },
    { data: { name: 'Bob' } },
  ]);
});
