import fc from 'fast-check';
import { defineFault, deserialize, serialize, shape } from 'faultline';
import { toProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { expect, test } from 'vitest';
import { WRAPPED } from '../support/faults.ts';

const define = (publicMessage) =>
  defineFault('GONE', {
    message: 'Gone {id}',
    context: shape(),
    status: 410,
    public: ['id', 'note', 'token'],
    publicMessage,
  });

test.each([
  ['Order {id} is gone', { id: 7 }, 'Order 7 is gone'],
  ['{shard} {note} {{id}} {a b}', { id: 7, shard: 3 }, '{shard} {note} {id} {a b}'],
  ['{id} {note}', { id: '{note}', note: 'n' }, '{note} n'],
  ['{token}', { token: 'USDC' }, 'USDC'],
  ['{id} {note}', { id: new Error('private'), note: WRAPPED() }, '... ...'],
])('publicMessage %j is a template over the public keys', (template, context, detail) => {
  expect(toProblem(define(template)(context)).detail).toBe(detail);
});

test('a value is put in once, however often the fault is translated or relayed', () => {
  const id = fc.array(fc.constantFrom('{', '}', 'note', '{note}', ' ')).map((parts) => parts.join(''));
  const cases = [
    [define('Order {id}'), { publicMessage: 'Auftrag {id}' }, 'Auftrag'],
    [define('Order {id}'), { title: 'Weg' }, 'Order'],
    [define(undefined), { message: 'Weg {shard}' }, 'Gone'],
  ];
  fc.assert(
    fc.property(id, fc.constantFrom(...cases), (id, [GONE, texts, word]) => {
      const once = localize(GONE({ id, note: 'n', shard: 3 }), { de: { GONE: texts } }, 'de');
      const twice = localize(once, { de: { GONE: { title: 'Weg' } } }, 'de');
      expect([once, twice].map((fault) => toProblem(fault).detail)).toEqual([`${word} ${id}`, `${word} ${id}`]);
    }),
  );
  const GONE = define('Order {id}');
  expect(toProblem(deserialize(serialize(GONE({ id: 7 })), [GONE])).detail).toBe('Order 7');
});
