import fc from 'fast-check';
import { annotate, collect, defineFault, err, MULTIPLE, Result, shape, toError, VALIDATION_FAILED } from 'faultline';
import { fromProblem, statusOf, toProblem, toResponse } from 'faultline/http';
import { levelOf } from 'faultline/log';
import createError from 'http-errors';
import { expect, test, vi } from 'vitest';
import { DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { BARE } from './support.ts';

const missing = (id) => NOT_FOUND({ id, row: 'private' }, { cause: new Error('private') });
const withStatus = (status) => defineFault('X', { message: 'private', publicMessage: 'No', status })();
const invalid = (key) => VALIDATION_FAILED({ issues: [{ path: [key], message: 'Wrong' }] });

test.each([
  ['collect', (results) => collect(results).error],
  ['combineWithAllErrors', (results) => Result.combineWithAllErrors(results).error],
  ['a thrown MULTIPLE', (results) => toError(collect(results).error)],
  ['an annotated one', (results) => annotate(collect(results).error, { message: 'private' })],
])("two 404s from %s are a 404, with each one's own public view", (_, combine) => {
  expect(toProblem(combine([err(missing('7')), err(missing('8'))]))).toStrictEqual({
    type: 'about:blank',
    title: 'Not Found',
    status: 404,
    detail: 'User 7 was not found; User 8 was not found',
    code: 'MULTIPLE',
    context: {
      errors: [
        { $fault: 1, code: 'NOT_FOUND', message: 'User 7 was not found', context: { id: '7' } },
        { $fault: 1, code: 'NOT_FOUND', message: 'User 8 was not found', context: { id: '8' } },
      ],
    },
  });
});

test('the status is the common one, 400 if they differ, or else a bare 500, and the level follows it', () => {
  const status = fc.constantFrom(400, 404, 404, 422, 500, 503);
  const size = { minLength: 1, maxLength: 3 };
  const groups = fc.array(fc.array(status, size), size);
  const property = fc.property(groups, fc.boolean(), (lists, isBare) => {
    const group = (errors) => (isBare ? errors : MULTIPLE({ errors }));
    const value = group(lists.map((list) => group(list.map(withStatus))));
    const all = lists.flat();
    const expected = Math.max(...all) >= 500 ? 500 : new Set(all).size === 1 ? all[0] : 400;
    const problem = toProblem(value);
    expect([problem.status, statusOf(value)]).toEqual([expected, expected]);
    expect(levelOf(value)).toBe(expected < 500 ? 'warn' : 'error');
    if (expected === 500) expect(problem).toStrictEqual(BARE);
    else expect(problem.context.errors).toHaveLength(all.length);
    expect(JSON.stringify(problem)).not.toContain('private');
  });
  fc.assert(property);
});

const endless = [];
endless.push(endless);

test.each([
  ['no members', MULTIPLE({ errors: [] })],
  ['an empty list', []],
  ['a member with no status', [missing('7'), WRAPPED()]],
  ["an upstream's 404", [missing('7'), Object.assign(new Error('private'), { status: 404 })]],
  ['a member that is no error', [missing('7'), 404]],
  ['a hole', Object.assign([missing('7')], { length: 2 })],
  ['a vast sparse list', Object.assign([missing('7')], { length: 2 ** 32 - 1 })],
  ['a list that holds itself', endless],
  ['a MULTIPLE that is only a cause', WRAPPED({}, { cause: MULTIPLE({ errors: [missing('7')] }) })],
])('with %s it is a bare 500', (_, value) => {
  expect([toProblem(value), statusOf(value)]).toStrictEqual([BARE, 500]);
});

test("a member may be a framework's own error, and no member's secret is shown", () => {
  const card = '4000123412341234';
  const quoting = DECLINED({ amount: 5, card }, { message: `Card ${card} declined` });
  const problem = toProblem([createError(403, 'No entry'), quoting]);
  expect(problem).toMatchObject({ status: 400, detail: 'No entry; Card [redacted] declined' });
  expect(JSON.stringify(problem)).not.toContain(card);
});

test("the members' validation issues are its errors, and a client reads the members as faults", () => {
  const problem = toProblem(MULTIPLE({ errors: [invalid('name'), missing('7'), invalid('age')] }));
  expect(problem.errors.map(({ pointer }) => pointer)).toEqual(['#/name', '#/age']);
  expect(fromProblem(problem).context.errors[1]).toMatchObject({ code: 'NOT_FOUND', context: { id: '7' } });
});

test("a flood is cut, and a member's private context takes no room from the others", () => {
  const HEAVY = defineFault('HEAVY', { message: 'No', context: shape(), status: 404 });
  const problem = toProblem(Array(20_000).fill(HEAVY({ row: 'x'.repeat(20_000) })));
  expect(problem.detail).toBe('No; No; No (and 19997 more)');
  expect(problem.context.errors.length).toBeGreaterThan(100);
  expect(JSON.stringify(problem.context).length).toBeLessThanOrEqual(65_536);
});

test('a member that is cut off from the reading of a large group still hides its own secret', () => {
  const CARD = defineFault('CARD', {
    message: 'No',
    context: shape(),
    status: 402,
    public: ['note'],
    secret: ['card'],
  });
  const inner = MULTIPLE({ errors: [CARD({ card: '4000123412341234', note: 'by 4000123412341234' })] });
  const rows = Array.from({ length: 8 }, () => Array(9000).fill(0));
  const problem = toProblem([CARD({ ...rows }), MULTIPLE({ errors: [inner] })]);
  expect(problem.context.errors[1].context).toEqual({ note: 'by [redacted]' });
});

test('a bare list is logged as a MULTIPLE, and catches is tried on each member', async () => {
  const logger = { error: vi.fn() };
  const OLD = defineFault('OLD', { message: 'Old', status: 404, catches: { type: 'missing' } });
  const list = [missing('7'), { type: 'missing' }];
  expect(toResponse(err(list), { logger, catches: OLD }).status).toBe(404);
  expect(toResponse(err([missing('7'), new Error('db-3 is down')]), { logger }).status).toBe(500);
  expect(logger.error.mock.calls).toMatchObject([
    [expect.stringMatching(/User 7.*db-3/), { err: { code: 'MULTIPLE' } }],
  ]);
});
