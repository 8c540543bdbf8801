import express, { type Request as ExpressRequest } from 'express';
import Fastify, { type FastifyRequest, type FastifyTypeProvider } from 'fastify';
import {
  defineFault,
  err,
  type Fault,
  type Issue,
  type MULTIPLE,
  ok,
  okAsync,
  type ResultAsync,
  shape,
  type VALIDATION_FAILED,
} from 'faultline';
import * as forExpress from 'faultline/express';
import * as forFastify from 'faultline/fastify';
import * as forHono from 'faultline/hono';
import {
  fromProblem,
  fromResponse,
  type HandlerOptions,
  type Problem,
  type ProblemOptions,
  type ReadOptions,
  type Received,
  type ResponseOptions,
  type RouteOptions,
  statusOf,
  toProblem,
  toResponse,
} from 'faultline/http';
import { type Context, Hono } from 'hono';
import { hc } from 'hono/client';
import { validator } from 'hono/validator';
import pino from 'pino';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const LOCKED = defineFault('LOCKED', {
  message: 'Locked by {owner}',
  context: shape<{ owner: string; until: Date; note?: string; token: string }>(),
  status: 423,
  public: ['until', 'note', 'token'],
});
type Locked = Fault<'LOCKED', { until: Date; note?: string; token: string }>;
type Unexpected = Fault<'UNEXPECTED', {}>;
declare const thrown: unknown;
declare const response: Response;
const find = (id: string) => (id ? ok({ id }) : err(LOCKED({ owner: '', until: new Date(), token: '' })));

expectType<Problem>(toProblem(thrown, { typeBase: '/problems/' }));
expectType<number>(statusOf(thrown));
expectNotAssignable<ProblemOptions>({ instance: 7 });

expectType<Response>(toResponse(find('7'), { status: 201, headers: ({ id }) => ({ location: id }) }));
expectType<Response>(toResponse(thrown));
expectType<Promise<Response>>(toResponse(okAsync(1)));
expectType<Promise<Response>>(toResponse(Promise.resolve(find('7'))));
expectAssignable<ResponseOptions>({ request: new Request('/'), instance: '/1', logger: console });
expectError(toResponse(find('7'), { headers: ({ name }) => ({ location: name }) }));

expectType<Fault>(fromProblem(thrown));
expectType<Locked | Unexpected>(fromProblem(thrown, [LOCKED]));
expectType<ResultAsync<Response, Fault>>(fromResponse(fetch('/')));
expectType<ResultAsync<Response, Locked | Unexpected>>(fromResponse(response, LOCKED, { maxBytes: 1 }));
expectNotAssignable<ReadOptions>({ timeoutMs: '1s' });
expectError(fromResponse('/users/7'));
expectError(fromResponse(response, ['LOCKED']));

declare const locked: Received<typeof LOCKED>;
expectError(locked.context.owner);
declare const invalid: Received<typeof VALIDATION_FAILED>;
expectType<readonly Issue[]>(invalid.context.issues);
declare const multiple: Received<typeof MULTIPLE>;
expectType<readonly Fault[]>(multiple.context.errors);
const BATCH = defineFault('BATCH', { message: 'Batch', context: shape<{ failed: Locked[] }>(), public: ['failed'] });
declare const batch: Received<typeof BATCH>;
expectType<Fault[]>(batch.context.failed);

declare class Money {
  cents: number;
  at: Date;
  format(): string;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree = { price: Money; children: Tree[] };
const PRICED = defineFault('PRICED', {
  message: 'Priced',
  context: shape<{
    price?: Money;
    tree: Tree;
    byName: Map<string, Money>;
    pair: [Money, number];
    decimal: { toJSON(): string; digits: number[] };
    json: Json;
    ids: string[];
    other: unknown;
  }>(),
  public: ['price', 'tree', 'byName', 'pair', 'decimal', 'json', 'ids', 'other'],
});
declare const priced: Received<typeof PRICED>['context'];
type Plain = { cents: number; at: Date };
expectType<Plain | undefined>(priced.price);
expectType<number | undefined>(priced.tree.children[0]?.price.cents);
expectError(priced.tree.children[0]?.price.format());
expectType<Map<string, Plain>>(priced.byName);
expectType<[Plain, number]>(priced.pair);
expectType<string>(priced.decimal);
expectType<Json>(priced.json);
expectType<string[]>(priced.ids);
expectType<unknown>(priced.other);

forExpress.problemHandler({
  mapError: (error) => (error.statusCode === 429 ? BATCH({ failed: [] }) : undefined),
  problemHeaders: ({ status }) => (status === 401 ? { 'www-authenticate': 'Bearer' } : {}),
});
expectNotAssignable<HandlerOptions>({ mapError: () => 429 });
expectNotAssignable<HandlerOptions>({ problemHeaders: () => ({ age: 1 }) });

expectAssignable<HandlerOptions>({ logger: pino(), logFrom: 400, typeBase: '/p/', messages: { de: {} } });
expectNotAssignable<RouteOptions>({ status: '201' });

express()
  .get(
    '/:id',
    forExpress.route((request: ExpressRequest<{ id: string }>) => find(request.params.id), {
      headers: ({ id }) => ({ location: id }),
    }),
  )
  .post(
    '/',
    express.json(),
    forExpress.route(async (request, reply) => find(request.body.id + reply.locals.user)),
  )
  .use(forExpress.problemHandler({ logger: console }));
expectError(forExpress.route(() => ({ id: '7' })));

Fastify()
  .get<{ Params: { id: string } }>(
    '/:id',
    forFastify.route((request, reply) => {
      expectType<string>(request.params.id);
      reply.code(202);
      return find(request.params.id);
    }),
  )
  .post(
    '/',
    { schema: {} },
    forFastify.route(async (request: FastifyRequest<{ Body: { id: string } }>) => find(request.body.id)),
  )
  .route({ method: 'PUT', url: '/', handler: forFastify.route((request) => find(request.url)) })
  .setErrorHandler(forFastify.problemHandler());
Fastify({ http2: true, loggerInstance: pino() })
  .setErrorHandler(forFastify.problemHandler())
  .get(
    '/',
    forFastify.route((request) => find(request.url)),
  );
interface Provider extends FastifyTypeProvider {
  validator: this['schema'] extends { output: infer Output } ? Output : unknown;
}
Fastify()
  .withTypeProvider<Provider>()
  .post(
    '/',
    { schema: { body: { output: { id: '' } } } },
    forFastify.route((request) => find(request.body.id)),
  );
expectError(forFastify.route(async () => 'text'));

new Hono<{ Variables: { user: string } }>()
  .get(
    '/:id',
    forHono.route((c) => {
      expectType<string>(c.req.param('id'));
      return find(c.get('user'));
    }),
  )
  .post(
    '/:id',
    validator('json', () => ({ name: '' })),
    forHono.route((c: Context<{ Variables: { user: string } }, '/:id', { out: { json: { name: string } } }>) => {
      expectType<string>(c.get('user'));
      return find(c.req.valid('json').name);
    }),
  )
  .onError(forHono.problemHandler());
expectError(forHono.route((c) => c.text('no Result')));

expectType<forHono.OkResponse<undefined>>(response);
const typed = new Hono().get(
  '/users/:id',
  forHono.route((c) => find(c.req.param('id'))),
);
hc<typeof typed>('/')
  .users[':id'].$get({ param: { id: '7' } })
  .then(async (reply) => expectType<{ id: string }>(await reply.json()));

Fastify()
  .get<{ Reply: { id: string } }>(
    '/',
    forFastify.route((request) => find(request.url)),
  )
  .get<{ Reply: { 200: { id: string }; 404: Problem } }>(
    '/',
    forFastify.route(async () => find('7')),
  )
  .get<{ Reply: { state: 'on' | 'off' } }>(
    '/',
    forFastify.route(() => ok({ state: 'on' as const })),
  )
  .get<{ Reply: { id: string } }>(
    '/',
    forFastify.route(() => ok(undefined)),
  );
expectError(
  Fastify().get<{ Reply: { count: number } }>(
    '/',
    forFastify.route(() => find('7')),
  ),
);

Fastify({ frameworkErrors: forFastify.problemHandler() });
Fastify({ http2: true, frameworkErrors: forFastify.problemHandler() });
Fastify().get(
  '/',
  forFastify.route((_, reply) => ok(reply)),
);
