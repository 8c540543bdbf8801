import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import { describe, expect } from 'vitest';
import { sharedSuite } from './suite.ts';
import { askAt, listen, stage } from './support.ts';

async function served(listener, takeLog) {
  const { url, close } = await listen(listener);
  return { ask: askAt(url), takeLog, close };
}

describe('Express', () => {
  sharedSuite(() => {
    const { play, options, takeLog } = stage(() => createError(403, 'No entry'));
    const handler = forExpress.route((request) => play(request.params.name));
    return served(express().get('/play/:name', handler).use(forExpress.problemHandler(options)), takeLog);
  });
});

describe('Fastify', () => {
  sharedSuite(
    async () => {
      const { play, options, takeLog } = stage(() => new Fastify.errorCodes.FST_ERR_CTP_BODY_TOO_LARGE());
      const app = Fastify().setErrorHandler(forFastify.problemHandler(options));
      const handler = forFastify.route((request) => play(request.params.name));
      await app.get('/play/:name', handler).ready();
      return served(app.routing, takeLog);
    },
    ({ problem }) => expect(problem).toMatchObject({ status: 413, detail: 'Request body is too large' }),
  );
});

describe('Hono', () => {
  sharedSuite(() => {
    const { play, options, takeLog } = stage(() => new HTTPException(403, { message: 'No entry' }));
    const handler = forHono.route((c) => play(c.req.param('name')));
    const app = new Hono().get('/play/:name', handler).onError(forHono.problemHandler(options));
    return served(getRequestListener(app.fetch, { overrideGlobalObjects: false }), takeLog);
  });
});
