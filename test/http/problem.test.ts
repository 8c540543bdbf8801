import Boom from '@hapi/boom';
import fc from 'fast-check';
import { annotate, defineFault, err, errAsync, fromThrown, ok, shape, toError, VALIDATION_FAILED } from 'faultline';
import { statusOf, toProblem, toResponse } from 'faultline/http';
import createError from 'http-errors';
import { expect, test, vi } from 'vitest';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';
import { BARE } from './support.ts';

const define = (traits, code = 'X') => defineFault(code, { message: 'Own words', context: shape(), ...traits });
const typeBase = 'https://example.com/p/';

test('about:blank has the reason phrase as its title; a type of its own has the title trait', () => {
  const traits = { status: 409, title: 'Sold out' };
  expect(toProblem(define(traits)(), { instance: '/orders/1' })).toStrictEqual({
    type: 'about:blank',
    title: 'Conflict',
    status: 409,
    detail: 'Own words',
    instance: '/orders/1',
    code: 'X',
  });
  const based = toProblem(define(traits, 'a b/é')(), { typeBase });
  expect(based).toMatchObject({ type: `${typeBase}a%20b%2F%C3%A9`, title: 'Sold out' });
  expect(toProblem(define({ ...traits, docs: 'https://x.test/d' })(), { typeBase }).type).toBe('https://x.test/d');
  expect(toProblem(define({ status: 499 })()).title).toBe('Client Error');
});

test.each([
  ['publicMessage', define({ status: 500, publicMessage: 'Sorry' })(), 'Sorry'],
  ['the title, for a 5xx', define({ status: 502 })(), 'Bad Gateway'],
  ['never an annotation', annotate(define({ status: 400 })(), { message: 'private' }), 'Own words'],
  ["never a native error's message", annotate(new Error('private'), { traits: { status: 404 } }), 'Not Found'],
  ['nor its echo', annotate(fromThrown(new Error('private'), []), { traits: { status: 404 } }), 'Not Found'],
  ['what http-errors exposes', createError(403, 'No entry'), 'No entry'],
  ['and not what it hides', createError(404, 'private', { expose: false }), 'Not Found'],
  ['nor that of its 5xx', createError(503, 'private'), 'Service Unavailable'],
  ["nor that of Boom's", Boom.badGateway('private'), 'Bad Gateway'],
])('detail is %s', (_, value, detail) => {
  expect(toProblem(value).detail).toBe(detail);
});

test.each([
  define({ public: ['a'], publicMessage: 'private', docs: 'https://x.test' })({ a: 1 }),
  WRAPPED({}, { cause: NOT_FOUND({ id: '7' }) }),
  Object.freeze({ ...WRAPPED(), traits: Object.freeze({ status: '404' }) }),
  Object.assign(new Error('private'), { status: 404, statusCode: 404, code: 'ERR_BAD_REQUEST' }),
  Boom.notFound('private', { isResponseError: true }),
  createError(500, 'private', { expose: true }),
])('with no status that is meant for this response it is a bare 500 (%#)', (value) => {
  expect([toProblem(value, { typeBase }), statusOf(value)]).toStrictEqual([BARE, 500]);
});

test('context has the public keys alone, which never replace a member', () => {
  const shown = { status: 'paid', type: 'card', title: 'Dr', code: 'C', message: 'm', context: {} };
  const fault = define({ status: 409, public: [...Object.keys(shown), 'unset'] })({
    ...shown,
    unset: undefined,
    row: 1,
  });
  expect(toProblem(toError(fault))).toStrictEqual({ ...toProblem(define({ status: 409 })()), context: shown });
});

test('a fault or an error inside a public value shows only what its own problem would', () => {
  const errors = [NOT_FOUND({ id: '7', row: 'private' }, { cause: 'private', trace: true }), new Error('private')];
  expect(toProblem(define({ status: 400, public: ['errors'] })({ errors })).context.errors).toStrictEqual([
    { $fault: 1, code: 'NOT_FOUND', message: 'User 7 was not found', context: { id: '7' } },
    { $fault: 1, code: 'UNEXPECTED', message: 'Internal Server Error', context: {} },
  ]);
});

test('validation has errors, with the pointers of RFC 6901', () => {
  const paths = [[], ['foo', 0], [''], ['a/b'], ['c%d'], ['e^f'], ['k"l'], [' '], ['m~n'], ['~1'], ['\ud800']];
  const problem = toProblem(VALIDATION_FAILED({ issues: paths.map((path) => ({ path, message: 'Wrong' })) }));
  const pointers = '# #/foo/0 #/ #/a~1b #/c%25d #/e%5Ef #/k%22l #/%20 #/m~0n #/~01 #/%EF%BF%BD'.split(' ');
  expect([problem.status, problem.errors]).toEqual([422, pointers.map((pointer) => ({ pointer, detail: 'Wrong' }))]);
});

test('a pointer leads back to its path', () => {
  const property = fc.property(fc.array(fc.string({ unit: fc.constantFrom(...'~/01%#é😀 ') })), (path) => {
    const [{ pointer }] = toProblem(VALIDATION_FAILED({ issues: [{ path, message: 'Wrong' }] })).errors;
    const keys = decodeURIComponent(pointer).split('/').slice(1);
    expect(keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))).toEqual(path);
  });
  fc.assert(property);
});

test('a flood of issues is cut to whole ones, and detail has the count', () => {
  const issues = Array.from({ length: 50_000 }, (_, index) => ({ path: ['rows', index], message: 'Wrong' }));
  const { context, errors, detail } = toProblem(VALIDATION_FAILED({ issues }));
  expect(errors.length).toBeGreaterThan(1000);
  expect(JSON.stringify(context).length).toBeLessThanOrEqual(65_536);
  expect(context.issues).toEqual(issues.slice(0, errors.length));
  expect(detail).toContain('49997 more');
});

test('anything gives a problem that is JSON, with the status of statusOf', () => {
  const PUBLIC = define({ status: 400, public: ['value'] });
  forAnyValue((value) => {
    for (const subject of [value, PUBLIC({ value })]) {
      const problem = toProblem(subject);
      expect(JSON.parse(JSON.stringify(problem))).toEqual({ ...problem, status: statusOf(subject) });
      expect(JSON.stringify(problem)).not.toMatch(/\\n +at /);
    }
  });
});

test.each([
  [30, '30'],
  [0, '0'],
  [new Date(0), 'Thu, 01 Jan 1970 00:00:00 GMT'],
  [-1, null],
  [Infinity, null],
  ['1\r\nx: y', null],
])('a public retryAfter of %o sets Retry-After to %s', (retryAfter, header) => {
  const headerFor = (traits) =>
    toResponse(define({ status: 429, ...traits })({ retryAfter })).headers.get('retry-after');
  expect([headerFor({ public: ['retryAfter'] }), headerFor({})]).toEqual([header, null]);
});

test('toResponse takes a Result, an async Result, a fault or a rejection', async () => {
  const logger = { error: vi.fn() };
  const fault = DECLINED({ amount: 5, card: '1' });
  const inputs = [ok(1), ok(undefined), err(fault), fault, errAsync(fault), Promise.reject('bug'), ok(1n)];
  const responses = await Promise.all(inputs.map((input) => toResponse(input, { logger })));
  expect(responses.map(({ status }) => status)).toEqual([200, 204, 402, 402, 402, 500, 500]);
  expect(await responses[2].json()).toEqual(toProblem(fault));
  expect(logger.error).toHaveBeenCalledWith(
    'bug',
    expect.objectContaining({ instance: (await responses[5].json()).instance }),
  );
  expect(logger.error).toHaveBeenCalledTimes(2);
});

test('toResponse takes the options of a route and of a handler', async () => {
  const created = toResponse(ok({ id: 1 }), { status: 201, headers: { 'Content-Type': 'application/hal+json' } });
  expect([created.status, created.headers.get('content-type')]).toEqual([201, 'application/hal+json']);
  const request = new Request('http://127.0.0.1/', { headers: { 'accept-language': 'pt-BR' } });
  const messages = { pt_BR: { NOT_FOUND: { message: 'Sem {id}' } } };
  const response = toResponse(NOT_FOUND({ id: '7' }), { request, messages, instance: '/1' });
  expect(await response.json()).toMatchObject({ detail: 'Sem 7', instance: '/1' });
  expect([response.headers.get('content-language'), response.headers.get('vary')]).toEqual([
    'pt-br',
    'Accept-Language',
  ]);
});

test('undefined inside a public value is left out, and in a list is null, as in JSON', () => {
  const order = { id: 1, note: undefined, lines: [{ gift: undefined }, undefined], $kind: 'undefined' };
  const { context } = toProblem(define({ status: 409, public: ['order'] })({ order }));
  expect(context).toStrictEqual({ order: { id: 1, lines: [{}, null], $$kind: 'undefined' } });
});

test.each([{ status: 400 }, { statusCode: 400 }])('a path that a router marks with %o is a 400', (mark) => {
  const marked = (Class) => toProblem(Object.assign(new Class('Failed to decode'), mark)).status;
  expect([marked(URIError), marked(Error), toProblem(new URIError('URI malformed')).status]).toEqual([400, 500, 500]);
});

test("anything in the fields of a framework's error gives a problem with the status of statusOf", () => {
  const nest = { getStatus() {}, getResponse() {}, status: 400 };
  forAnyValue((value) => {
    const errors = [
      { ...nest, response: value, errorCode: value },
      { ...nest, response: { message: value } },
      { ...nest, response: { message: [value, { property: 'a', children: value, constraints: value }] } },
      { name: 'TRPCError', code: 'BAD_REQUEST', cause: { issues: value, errors: value, path: value } },
      { name: 'TRPCError', code: value, cause: value },
      { name: 'HTTPError', unhandled: false, statusCode: 400, data: { issues: [value] }, headers: value },
      { name: 'FastifyError', statusCode: 400, validation: [value] },
      { [Symbol.toStringTag]: 'GraphQLError', extensions: { code: value, http: value }, originalError: value },
    ];
    for (const fields of errors) {
      const error = Object.assign(new Error('Wrong'), fields);
      expect(toResponse(error, { logFrom: 600 }).status).toBe(statusOf(error));
    }
  });
});

test('a large private value or cause takes no room from the public ones, and its secrets stay hidden', () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({ id, text: 'x'.repeat(200) }));
  const order = { lines: [{ sku: 'tea', note: 'paid by 4000123412341234' }] };
  const SOLD_OUT = define({ status: 409, public: ['order'], secret: ['card'] });
  const heavy = SOLD_OUT({ rows, order, card: '4000123412341234' });
  const caused = SOLD_OUT({ order, card: '4000123412341234' }, { cause: Object.assign(new Error('x'), { rows }) });
  const context = { order: { lines: [{ sku: 'tea', note: 'paid by [redacted]' }] } };
  expect([heavy, caused].map((fault) => toProblem(fault).context)).toEqual([context, context]);
  expect(toProblem([heavy, caused]).context.errors).toMatchObject([{ context }, { context }]);
});
