import { route } from 'faultline/hono';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import * as suite from '../../test/http/support.ts';
import { load } from '../frameworks/support.ts';

test("the suites get this package's Node, Hono and GraphQL, and the packed package", () => {
  expect([process.versions.node, load('graphql').version].map((version) => Number.parseInt(version, 10))).toEqual([
    24, 17,
  ]);
  expect(Hono).toBe(load('hono').Hono);
  expect(suite.Hono).toBe(Hono);
  expect(route).toBe(load('./node_modules/faultline/dist/hono.js').route);
  expect(suite.adapters.hono.route).toBe(route);
});
