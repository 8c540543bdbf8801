// Every kind of resolver that @nestjs/graphql has.
import 'reflect-metadata';
import { ApolloDriver, ApolloFederationDriver } from '@nestjs/apollo';
import {
  Catch,
  ClassSerializerInterceptor,
  ForbiddenException,
  Injectable,
  Scope,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import {
  Args,
  Field,
  GraphQLModule,
  GraphQLSchemaHost,
  Mutation,
  ObjectType,
  Query,
  ResolveField,
  ResolveReference,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { ExpressAdapter } from '@nestjs/platform-express';
import { err, ok } from 'faultline';
import { mergeMap, of } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveNest } from './nest-app.ts';
import { sharedSuite } from './suite.ts';
import { load, post, stage } from './support.ts';

const { parse, subscribe } = load('graphql');
const { play, options, takeLog } = stage(() => new ForbiddenException('No entry'));
const BOB = { name: 'Bob' };

class Base {
  @ResolveField('inherited') inherited(@Args('name') name: string) {
    return play(name);
  }
}
@Resolver('Team')
@UseInterceptors(ClassSerializerInterceptor)
class Teams extends Base {
  @Query('team') team() {
    return ok({});
  }
  @Query('play') query(@Args('name') name: string) {
    return play(name);
  }
  @Query('list') async list(@Args('name') name: string) {
    return ok([ok(BOB), await (async () => play(name))().catch(err)]);
  }
  @Mutation('play') mutation(@Args('name') name: string) {
    return play(name);
  }
  @ResolveField('field') field(@Args('name') name: string) {
    return play(name);
  }
  // With no decorated parameter, Nest may call it directly.
  @ResolveField('direct') direct(_parent, { name }) {
    return play(name);
  }
  @ResolveField('observed') observed(@Args('name') name: string) {
    return ok(of(name).pipe(mergeMap(async () => play(name))));
  }
}
@Injectable({ scope: Scope.REQUEST })
@Resolver('Team')
class Scoped {
  @ResolveField('scoped') scoped(@Args('name') name: string) {
    return play(name);
  }
}
@Resolver('User')
class Users {
  @ResolveReference() reference({ name }) {
    return name === 'Bob' ? ok({ name }) : play(name);
  }
}
@Resolver()
class Events {
  @Subscription('played', { resolve: (event) => event }) async *played(@Args('name') name: string) {
    yield play(name);
  }
}

const typeDefs = `
  type User @key(fields: "name") { name: String }
  type Team { ${['field', 'direct', 'inherited', 'scoped', 'observed'].map((name) => `${name}(name: String): User`)} }
  type Query { team: Team, play(name: String): User, list(name: String): [User] }
  type Mutation { play(name: String): User }
  type Subscription { played(name: String): User }
`;

function serve(providers, config) {
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, graphiql: false, playground: false, ...config })];
  return serveNest(ExpressAdapter, options, { imports, providers });
}
const textAt = async (url, query, language = 'en') =>
  (await fetch(`${url}/graphql`, post({ query }, { 'accept-language': language }))).text();

const inTeam = (field) => [
  field,
  (name) => `{ team { it: ${field}(name: "${name}") { name } } }`,
  ({ team }) => team.it,
];
function second({ it }) {
  expect(it[0]).toEqual(BOB);
  return it[1];
}

describe.each([[[]], [['interceptors']], [['filters']], [['interceptors', 'filters']]])(
  'with the enhancers %j',
  (fieldResolverEnhancers) => {
    const config = { driver: ApolloFederationDriver, typeDefs, fieldResolverEnhancers };
    const start = () => serve([Teams, Scoped, Users, Events], config);

    describe.each([
      ['a query', (name) => `{ it: play(name: "${name}") { name } }`, ({ it }) => it],
      ['a mutation', (name) => `mutation { it: play(name: "${name}") { name } }`, ({ it }) => it],
      ['an item of a list', (name) => `{ it: list(name: "${name}") { name } }`, second],
      ...['field', 'direct', 'inherited', 'scoped', 'observed'].map(inTeam),
      [
        'a reference',
        (name) =>
          `{ it: _entities(representations: [{ __typename: "User", name: "Bob" }, { __typename: "User", name: "${name}" }]) { ... on User { name } } }`,
        second,
      ],
    ])('%s', (_, query, pick) => {
      sharedSuite(async () => {
        const { url, close } = await start();
        async function ask(name, language) {
          const sent = await textAt(url, query(name), language);
          const { data, errors } = JSON.parse(sent);
          return { value: pick(data), problem: errors?.[0].extensions.problem, sent };
        }
        return { ask, takeLog, close };
      });
    });

    describe('an event of a subscription', () => {
      sharedSuite(async () => {
        const { app, close } = await start();
        async function ask(name, language) {
          const document = parse(`subscription { played(name: "${name}") { name } }`);
          const contextValue = { headers: { 'accept-language': language } };
          const events = await subscribe({ schema: app.get(GraphQLSchemaHost).schema, document, contextValue });
          const { value: result } = await events.next().catch((error) => ({ value: { errors: [error] } }));
          const problem = result.errors?.[0].extensions.problem;
          return { value: result.data?.played && { ...result.data.played }, problem, sent: JSON.stringify(result) };
        }
        return { ask, takeLog, close };
      });
    });
  },
);

test('a method that is called directly still returns its Result', async () => {
  const { app, close } = await serve([Teams, Scoped, Users, Events], { driver: ApolloFederationDriver, typeDefs });
  onTestFinished(close);
  expect(app.get(Teams).field('err').isErr()).toBe(true);
});

test('code first, with middleware and a filter of your own', async () => {
  const passing = (_, next) => next();
  @ObjectType()
  class Shop {
    @Field(() => String, { nullable: true, middleware: [passing] }) owner: string;
  }
  @Catch()
  class Rewording {
    catch() {
      throw new Error('In my words');
    }
  }
  @Resolver(() => Shop)
  class Shops {
    @Query(() => Shop) shop() {
      return ok({});
    }
    @Query(() => String, { nullable: true }) @UseFilters(Rewording) filtered() {
      return play('err');
    }
    @ResolveField(() => String, { nullable: true, middleware: [passing] }) owner() {
      return play('err');
    }
    @ResolveField(() => String) name() {
      return ok('Tea');
    }
  }
  const { url, close } = await serve([Shops], { autoSchemaFile: true });
  onTestFinished(close);
  const { data, errors } = JSON.parse(await textAt(url, '{ shop { name owner } filtered }'));
  expect(data).toEqual({ shop: { name: 'Tea', owner: null }, filtered: null });
  expect(errors.map(({ message }) => message).sort()).toEqual(['In my words', 'User 7 was not found']);
});

test("what a field's resolver throws with a code under extensions goes to the client", async () => {
  @Resolver('Shop')
  class Shops {
    @Query('shop') shop() {
      return {};
    }
    @ResolveField('owner') owner() {
      throw Object.assign(new Error('Not allowed'), { extensions: { code: 'FORBIDDEN' } });
    }
  }
  const { url, close } = await serve([Shops], { typeDefs: 'type Shop { owner: String } type Query { shop: Shop }' });
  onTestFinished(close);
  const { errors } = JSON.parse(await textAt(url, '{ shop { owner } }'));
  expect(errors).toMatchObject([{ message: 'Not allowed', extensions: { code: 'FORBIDDEN' } }]);
});
