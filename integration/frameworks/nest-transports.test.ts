// A global filter and interceptor also meet Nest's GraphQL resolvers and its message handlers.
import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, ForbiddenException } from '@nestjs/common';
import { Args, GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { ExpressAdapter } from '@nestjs/platform-express';
import { firstValueFrom } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveNest } from './nest-app.ts';
import { sharedSuite } from './suite.ts';
import { post, stage } from './support.ts';

describe('a resolver of @nestjs/graphql', () => {
  sharedSuite(async () => {
    const { play, options, takeLog } = stage(() => new ForbiddenException('No entry'));
    @Resolver()
    class Plays {
      @Query('play') play(@Args('name') name: string) {
        return play(name);
      }
    }
    const typeDefs = 'type User { name: String } type Query { play(name: String): User }';
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, graphiql: false, playground: false })];
    const { url, close } = await serveNest(ExpressAdapter, options, { imports, providers: [Plays] });
    async function ask(name, language) {
      const request = post({ query: `{ play(name: "${name}") { name } }` }, { 'accept-language': language });
      const sent = await (await fetch(`${url}/graphql`, request)).text();
      const { data, errors } = JSON.parse(sent);
      return { value: data.play, problem: errors?.[0].extensions.problem, sent };
    }
    return { ask, takeLog, close };
  });
});

test("a message handler's Ok is sent, and its failures are Nest's to answer", async () => {
  const { play, options } = stage(() => new RpcException('No entry'));
  @Controller()
  class Plays {
    @MessagePattern('play') play(name: string) {
      return play(name);
    }
  }
  let port;
  const { close } = await serveNest(ExpressAdapter, options, {
    controllers: [Plays],
    async prepare(app) {
      const tcp = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };
      const service = app.connectMicroservice(tcp, { inheritAppConfig: true });
      await app.startAllMicroservices();
      port = service.unwrap().address().port;
    },
  });
  const client = ClientProxyFactory.create({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
  onTestFinished(() => Promise.all([client.close(), close()]));
  const ask = (name) => firstValueFrom(client.send('play', name));

  expect(await ask('ok')).toEqual({ name: 'Ann' });
  await expect(ask('err')).rejects.toEqual({ status: 'error', message: 'Internal server error' });
  await expect(ask('own')).rejects.toEqual({ status: 'error', message: 'No entry' });
});
