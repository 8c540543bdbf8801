// Apps whose one route always answers 404: through Faultline, and in each framework's own way.
import createError from '@fastify/error';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as forFastify from '../dist/fastify.js';
import * as forHono from '../dist/hono.js';
import { collect, defineFault, err, VALIDATION_FAILED } from '../dist/index.js';

const NOT_FOUND = defineFault('NOT_FOUND', { message: 'User {id} was not found', status: 404, public: ['id'] });
const NotFound = createError('NOT_FOUND', 'User %s was not found', 404);
const PATH = '/users/:id';

export const fastifyApps = {
  ours: () =>
    Fastify()
      .setErrorHandler(forFastify.problemHandler())
      .get(
        PATH,
        forFastify.route(({ params }) => err(NOT_FOUND({ id: params.id }))),
      ),
  stock: () =>
    Fastify().get(PATH, async ({ params }) => {
      throw new NotFound(params.id);
    }),
};

export const honoApps = {
  ours: () =>
    new Hono().onError(forHono.problemHandler()).get(
      PATH,
      forHono.route((c) => err(NOT_FOUND({ id: c.req.param('id') }))),
    ),
  stock: () =>
    new Hono().get(PATH, async (c) => {
      throw new HTTPException(404, { message: `User ${c.req.param('id')} was not found` });
    }),
};

/** Answers two large faults, each through `route` and thrown straight to `problemHandler`. */
export function largeApp() {
  const ids = Array.from({ length: 10_000 }, (_, id) => id);
  const issues = ids.map((id) => ({
    path: ['items', id, 'name'],
    message: 'Expected a string, but received a number',
  }));
  const faults = {
    issues: VALIDATION_FAILED({ issues }),
    members: collect(ids.map((id) => err(NOT_FOUND({ id })))).error,
  };
  return Fastify()
    .setErrorHandler(forFastify.problemHandler())
    .get(
      '/route/:name',
      forFastify.route(({ params }) => err(faults[params.name])),
    )
    .get('/thrown/:name', ({ params }) => Promise.reject(faults[params.name]));
}
