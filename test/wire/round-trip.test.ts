import { readFileSync } from 'node:fs';
import vm from 'node:vm';
import fc from 'fast-check';
import {
  deserialize,
  deserializeResult,
  err,
  errAsync,
  isFault,
  MULTIPLE,
  ok,
  serialize,
  serializeResult,
  toError,
} from 'faultline';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, overTheWire, toJson, WRAPPED } from '../support/faults.ts';
import { hostile, throwingOn } from '../support/hostile.ts';

const key = fc.oneof(
  fc.stringMatching(/^[a-e]{0,3}$/),
  fc.constantFrom(
    '$kind',
    '$$kind',
    '$fault',
    'value',
    '__proto__',
    'constructor',
    'then',
    'toJSON',
    'message',
    'stack',
  ),
);
const supported = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(
        'Date',
        'undefined',
        null,
        undefined,
        true,
        -0,
        /a\/[b]/giu,
        new URL('https://example.com/a?b=c'),
      ),
      fc.double(),
      fc.bigInt(),
      fc.date(),
      fc.uint8Array(),
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      fc.uint8Array().map((bytes) => bytes.buffer),
      fc.int32Array(),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('record'),
    tie('record').map((context) => DATA(context)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
  record: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
}));

test('any supported value comes back as it went in', () => {
  fc.assert(
    fc.property(supported.record, supported.value, (context, cause) => {
      const fault = DATA(context, { cause });
      expect(overTheWire(fault)).toEqual(fault);
      expect(deserialize(serialize(fault))).toEqual(fault);
      expect(deserializeResult(JSON.stringify(serializeResult(ok(cause)))).value).toEqual(cause);
    }),
  );
});

test('whatever is serialised is JSON data, and is read back and written again unchanged', () => {
  fc.assert(
    fc.property(hostile, fc.boolean(), (make, nested) => {
      const value = make();
      const wire = serialize(nested ? DATA({ value }) : value);
      expect(JSON.parse(JSON.stringify(wire))).toEqual(wire);
      expect(deserialize(wire)).toMatchObject({ code: wire.code, message: wire.message });
      expect(serialize(deserialize(wire)).message).toBe(wire.message);
    }),
  );
});

test('reading never throws', () => {
  const marked = fc.record({
    $kind: fc.constantFrom('Map', 'Set', 'Date', 'URL', 'RegExp', 'bigint', 'Int16Array'),
    value: fc.jsonValue(),
  });
  const damaged = marked.map((value) => ({ $fault: 1, code: 'A', message: '', context: { value } }));
  fc.assert(
    fc.property(
      fc.oneof(
        hostile,
        fc.oneof(damaged, fc.json(), fc.string()).map((data) => () => data),
      ),
      (make) => {
        const data = make();
        expect(isFault(deserialize(data)) && Object.isFrozen(deserialize(data))).toBe(true);
        expect(deserialize(data, DECLINED).code).toBe('UNEXPECTED');
        expect(deserializeResult({ ok: false, error: data }).isErr()).toBe(true);
        expect(deserializeResult({ ok: true, value: data })).toHaveProperty('isOk');
      },
    ),
  );
});

test('plain JSON stays as it is, under the same names', () => {
  const context = { a: [1, 'x', null, { b: true }], lookalike: { code: 'A', message: 'm', context: {}, more: 1 } };
  expect(serialize(DATA(context, { cause: WRAPPED() }))).toEqual({
    $fault: 1,
    code: 'DATA',
    message: 'Data',
    context,
    cause: { $fault: 1, code: 'WRAPPED', message: 'Import failed', context: {} },
  });
});

test('a serialised fault inside a context stays data', () => {
  const inner = serialize(NOT_FOUND({ id: '7', at: new Date(0) }));
  expect(overTheWire(DATA({ inner })).context.inner).toEqual(inner);
});

test('an error under any key comes back as a fault', () => {
  const { context } = overTheWire(DATA({ map: new Map([['k', [new RangeError('deep')]]]) }));
  expect(context.map.get('k')[0]).toMatchObject({ code: 'UNEXPECTED', name: 'RangeError', message: 'deep' });
  expect(overTheWire(MULTIPLE({ errors: [WRAPPED()] }), MULTIPLE).context.errors).toEqual([WRAPPED()]);
});

test('values of another realm, and subarrays, keep their contents', () => {
  const context = vm.runInNewContext(
    '({ at: new Date(5), set: new Set([1]), bytes: new Uint8Array([1, 2, 3]).subarray(1) })',
  );
  expect(overTheWire(DATA(context)).context).toEqual({
    at: new Date(5),
    set: new Set([1]),
    bytes: new Uint8Array([2, 3]),
  });
});

test('what cannot be carried says so, and the rest survives', () => {
  const loop = { name: 'a' };
  loop.self = loop;
  const badJson = { kept: 1, toJSON: () => JSON.parse('') };
  const context = {
    loop,
    getter: throwingOn({ kept: 1 }, 'lost'),
    badJson,
    symbol: Symbol('s'),
    own: { toJSON: () => 'own' },
  };
  expect(serialize(DATA(context)).context).toEqual({
    loop: { name: 'a', self: '[circular]' },
    getter: { kept: 1, lost: '[unreadable]' },
    badJson: { kept: 1, toJSON: '[function]' },
    symbol: 'Symbol(s)',
    own: 'own',
  });
});

test('a thrown fault keeps the stack of its throw, unless stacks are off', () => {
  const error = toError(WRAPPED());
  expect(serialize(error).stack).toBe(error.stack);
  expect(toJson(WRAPPED({}, { cause: error }), { stack: false })).not.toContain('stack');
});

describe('a Result', () => {
  test('goes there and back', async () => {
    expect(serializeResult(ok({ a: 1 }))).toEqual({ ok: true, value: { a: 1 } });
    const wire = await serializeResult(errAsync(NOT_FOUND({ id: '7' })));
    expect(wire).toEqual({ ok: false, error: serialize(NOT_FOUND({ id: '7' })) });
    expect(deserializeResult(wire, NOT_FOUND)).toEqual(err(NOT_FOUND({ id: '7' })));
  });

  test('has an Ok value that is never redacted or cut', () => {
    let deep = 'end';
    for (let i = 0; i < 500; i++) deep = { deep };
    const value = { password: 'p', url: 'a://u:p@h', text: 'x'.repeat(5e6), list: Array(20_000).fill(1), deep };
    expect(deserializeResult(JSON.stringify(serializeResult(ok(value)))).value).toEqual(value);
  });

  test('is an Err if its Ok value cannot be written whole, or if it is junk', () => {
    const loop = [];
    loop.push(loop);
    expect(deserializeResult(serializeResult(ok(loop))).error.message).toContain('cannot be written whole: [circular]');
    for (const junk of ['<html>', null, { ok: 1 }, { ok: false }, { ok: true, value: loop }]) {
      expect(deserializeResult(junk).error.code).toBe('MALFORMED');
    }
  });
});

test('format version 1 opens whole, and is what is written today', () => {
  const text = readFileSync(new URL('../fixtures/fault-v1.json', import.meta.url), 'utf8');
  const fault = deserialize(text);
  expect(fault).toStrictEqual({
    code: 'IMPORT_FAILED',
    message: 'Import failed',
    traits: { status: 503, level: 'warn', secret: ['card'] },
    stack: 'IMPORT_FAILED: Import failed\n    at run (/srv/app.js:1:1)',
    timestamp: 1700000000000,
    context: {
      card: '[redacted]',
      $kind: 'mine',
      values: [undefined, Number.NaN, -0, -Infinity, 12n, new Date(0), /a+/g, new URL('https://example.com/')],
      map: new Map([[1, new Set(['a'])]]),
      bytes: [Buffer.from('hi'), new Uint16Array([1])],
    },
    cause: { code: 'UNEXPECTED', message: 'boom', context: {}, name: 'TypeError', cause: 42 },
  });
  expect(serialize(fault)).toEqual(JSON.parse(text));
});
