// An Ok's value arrives whole, or is MALFORMED.
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { deserializeResult, ok, serializeResult } from 'faultline';
import { expect, test } from 'vitest';
import { DECLINED, WRAPPED } from '../support/faults.ts';
import { throwingOn } from '../support/hostile.ts';

const sent = (value) => deserializeResult(JSON.stringify(serializeResult(ok(value))));

test('a row with the keys of a fault arrives as it is', () => {
  const member = fc.constantFrom('', 'text', 7, null, undefined, new Date(0), { status: 'open' }, { status: 404 }, [1]);
  const others = fc.dictionary(fc.constantFrom('name', 'stack', 'timestamp', 'traits', 'cause', 'id'), member, {
    noNullPrototype: true,
  });
  const text = fc.constantFrom('', 'text');
  fc.assert(
    fc.property(text, text, others, (code, message, more) => {
      const row = { code, message, context: { id: 1 }, ...more };
      expect(sent([row]).value).toStrictEqual([row]);
    }),
  );
});

test('a fault inside it loses its secrets, also as part of a row', () => {
  const fault = DECLINED({ amount: 1, card: '4242' });
  const { value } = sent([fault, { ...fault, at: new Date(0) }]);
  const context = { amount: 1, card: '[redacted]' };
  expect(value).toEqual([
    { ...fault, context },
    { ...fault, context, at: new Date(0) },
  ]);
});

test('an object that emits or pipes is data like any other', () => {
  const document = Object.assign(new EventEmitter(), { toJSON: () => ({ name: 'Ann' }) });
  class Piped {
    id = 7;
    pipe() {}
  }
  expect(sent([document, new Piped()]).value).toEqual([{ name: 'Ann' }, { id: 7 }]);
});

test.each([
  ['it holds a Promise', Promise.resolve(1)],
  ['it holds a Response', new Response('text')],
  ['it holds a stream', Readable.from(['text'])],
  ['it holds a Generator', (function* () {})()],
  ['[unreadable]', throwingOn({}, 'id')],
  ['[unreadable]', { toJSON: () => JSON.parse('') }],
])('what cannot be written says why: %s', (reason, value) => {
  expect(sent({ value }).error.message).toBe(`Malformed data: the Ok value cannot be written whole: ${reason}`);
});

test.each([
  ['arrays', (inner) => [inner], (outer) => outer[0]],
  ['objects', (inner) => ({ inner }), (outer) => outer.inner],
  ['Sets', (inner) => new Set([inner]), (outer) => [...outer][0]],
  ['Maps', (inner) => new Map([[1, inner]]), (outer) => outer.get(1)],
  ['causes', (cause) => WRAPPED({}, { cause }), (outer) => outer.cause],
])('1,000 levels of %s arrive, and a few more are refused', (_, wrap, open) => {
  const times = (count, step, start) => Array.from({ length: count }).reduce((value) => step(value), start);
  expect(times(1000, open, sent(times(1000, wrap, 'end')).value)).toBe('end');
  expect(sent(times(1002, wrap, 'end')).error.message).toContain('past 1000');
});

test("an error in an Ok is written as it is anywhere else, without its client's insides", () => {
  const client = Object.assign(new (class Pool extends EventEmitter {})(), { options: { host: 'db' } });
  const error = Object.assign(new Error('Down'), { client, response: new Response('', { status: 500 }) });
  expect(serializeResult(ok([error])).value[0].context).toMatchObject({ client: '[Pool]', response: '[Response] 500' });
});

test('a chain whose links have their cause in two fields does not double with each', () => {
  const size = (links) => {
    const wrap = (inner) => Object.assign(new Error('Failed'), { original: inner, parent: inner });
    const chain = Array.from({ length: links }).reduce(wrap, new Error('Root'));
    return JSON.stringify(serializeResult(ok(chain), { stack: false })).length;
  };
  expect(size(20)).toBeLessThan(2.5 * size(10));
});
