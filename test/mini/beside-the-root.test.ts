// One program that loads both entry points.
import { createRequire } from 'node:module';
import express from 'express';
import * as root from 'faultline';
import { problemHandler, route } from 'faultline/express';
import * as mini from 'faultline/mini';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listen, urlOf } from '../http/support.ts';
import { EXITS, everything, exitsShowing } from '../redact/exits.ts';

const load = createRequire(import.meta.url);
const SPEC = { message: 'Declined by {bank}', status: 402, secret: ['card'], public: ['bank'] };
const CONTEXT = { card: '4242-4242', bank: 'Nord' };

describe.each([
  ['mini', 'the root', mini, root],
  ['the root', 'mini', root, mini],
  ['CommonJS mini', 'the CommonJS root', load('faultline/mini'), load('faultline')],
  ['the CommonJS root', 'CommonJS mini', load('faultline'), load('faultline/mini')],
])('what %s makes, for %s', (_, __, maker, other) => {
  const [DECLINED, TWIN] = [maker, other].map(({ defineFault }) => defineFault('DECLINED', SPEC));
  const fault = DECLINED(CONTEXT);

  test('is the same value', () => {
    expect(maker.attempt).not.toBe(other.attempt);
    expect(fault).toStrictEqual(TWIN(CONTEXT));
    expect([TWIN.is(fault), other.isFault(fault, DECLINED), other.TIMEOUT.is(fault)]).toEqual([true, true, false]);
    expect(other.match(maker.err(fault), { ok: () => '', DECLINED: ({ context }) => context.bank })).toBe('Nord');
  });

  test('comes back from its error', () => {
    const quoting = DECLINED(CONTEXT, { message: 'Card 4242-4242 was declined by Nord' });
    const error = maker.toError(quoting);
    expect(error.message).toBe('Card [redacted] was declined by Nord');
    for (const expected of [undefined, DECLINED, TWIN]) expect(other.fromThrown(error, expected)).toBe(quoting);
  });

  test('gives back the native error that it describes', () => {
    const error = new RangeError('Too far');
    expect(other.toError(maker.fromThrown(error))).toBe(error);
  });

  test('is a built-in fault of the same definition', async () => {
    const { error } = await maker.timeout(() => new Promise(() => {}), 1);
    expect(other.fromThrown(maker.toError(error), other.TIMEOUT)).toBe(error);
    expect(other.UNEXPECTED.is(maker.fromThrown(1, DECLINED))).toBe(true);
    expect(other.MULTIPLE.is(maker.collect([maker.err(fault), other.err(fault)]).error)).toBe(true);
  });

  test('is heard once by onFault', () => {
    const heard = [];
    onTestFinished(other.onFault((each) => heard.push(each)));
    const made = [DECLINED(CONTEXT), maker.fromThrown(1, DECLINED)];
    expect(heard).toEqual(made);
  });

  test('is traced by setTracing', () => {
    onTestFinished(() => other.setTracing(false));
    expect(DECLINED(CONTEXT).stack).toBeUndefined();
    other.setTracing(true);
    expect(DECLINED(CONTEXT).stack).toContain('beside-the-root.test.ts');
  });
});

// Only the whole policy finds this: it is in a text, or under a key that is a credential's only by a guess.
const PASSWORD = ['Zq7', 'hush', '41x'].join('');
const refusal = () =>
  Object.assign(new Error(`Cannot reach postgres://app:${PASSWORD}@db.example/shop`), {
    code: 'ECONNREFUSED',
    command: `psql --password ${PASSWORD}`,
  });
const fail = () => {
  throw refusal();
};
const FAILED = mini.defineFault('FAILED', { message: 'Failed at {url}', status: 400, public: ['url'] });
const CAUGHT = mini.defineFault('CAUGHT', { message: 'No database', catches: { code: 'ECONNREFUSED' } });

describe.each([
  ['a definition', () => FAILED({ url: `https://app:${PASSWORD}@api.example/` })],
  ['attempt', () => mini.attempt(fail).error],
  ['attempt with a list', () => mini.attempt(fail, FAILED).error],
  ['an expected CONNECTION_FAILED', () => mini.attempt(fail, mini.CONNECTION_FAILED).error],
  ['catches', () => mini.attempt(fail, CAUGHT).error],
  ['fromThrown', () => mini.fromThrown(refusal())],
  ['annotate', () => mini.annotate(refusal(), { message: 'Starting' })],
  ['collect', () => mini.collect([mini.attempt(fail), mini.attempt(fail)]).error],
])('a fault that mini made by %s meets the whole policy', (how, make) => {
  test('at every exit', async () => {
    expect(everything(make())).toContain(PASSWORD);
    // These hand back as it is a native error that the fault describes, or that is the cause of one of its members.
    const handsBack = ['fromThrown', 'collect'].includes(how) ? ['toError', 'guard', 'unwrap'] : [];
    const exits = Object.keys(EXITS).filter((exit) => !handsBack.includes(exit));
    expect(await exitsShowing(make, [PASSWORD], exits)).toEqual([]);
  });

  test.each([
    ['returned', () => mini.err(make())],
    ['thrown', () => mini.unwrap(mini.err(make()))],
  ])('when it is %s in a route', async (_, handler) => {
    const logged = [];
    const logger = { error: (...entry) => logged.push(entry) };
    const url = await urlOf(listen(express().get('/', route(handler)).use(problemHandler({ logger }))));
    const problem = await (await fetch(url)).json();
    expect(problem.status).toBe(make().traits?.status ?? 500);
    expect(logged).toHaveLength(problem.status >= 500 ? 1 : 0);
    expect(everything([problem, logged])).not.toContain(PASSWORD);
  });
});

test("the root's setRedaction holds for mini's faults", () => {
  onTestFinished(() => root.setRedaction({}));
  root.setRedaction({ keys: ['url'] });
  expect(root.serialize(FAILED({ url: '/orders/7' })).context).toEqual({ url: '[redacted]' });
});
