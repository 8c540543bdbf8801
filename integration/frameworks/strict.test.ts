import 'reflect-metadata';
import { Controller, Get, Param } from '@nestjs/common';
import { setRedaction } from 'faultline';
import { resolver } from 'faultline/graphql';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PLATFORMS, serveNest } from './nest-app.ts';
import { load } from './support.ts';

beforeAll(() => setRedaction({ strict: true }));
afterAll(() => setRedaction({}));

function collected() {
  const entries = [];
  return { entries, options: { logFrom: 400, logger: { error: (_, fields) => entries.push(fields) } } };
}

test.each(PLATFORMS)("Nest on %s logs the route's pattern, and no path of an unknown one", async (_, Platform) => {
  @Controller('users')
  class Users {
    @Get(':id') find(@Param('id') id: string) {
      throw new RangeError(id);
    }
  }
  const { entries, options } = collected();
  const { url, close } = await serveNest(Platform, options, { controllers: [Users] });
  onTestFinished(close);
  await fetch(`${url}/users/zqx`);
  await fetch(`${url}/zqx`);
  expect(entries).toMatchObject([{ path: '/users/:id', err: { type: 'RangeError' } }, { status: 404 }]);
  expect(JSON.stringify(entries)).not.toContain('zqx');
});

test("GraphQL logs the schema's name of a field, and no alias or operation", async () => {
  const { buildSchema, graphql } = load('graphql');
  const { entries, options } = collected();
  const user = resolver(({ id }) => Promise.reject(new RangeError(id)), options);
  const schema = buildSchema('type Query { user(id: String): String }');
  await graphql({ schema, source: 'query zqx { zqx: user(id: "zqx") }', rootValue: { user } });
  expect(entries).toMatchObject([{ field: 'Query.user' }]);
  expect(JSON.stringify(entries)).not.toContain('zqx');
});
