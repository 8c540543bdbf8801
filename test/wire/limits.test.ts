import fc from 'fast-check';
import { causes, deserialize, serialize } from 'faultline';
import { describe, expect, test } from 'vitest';
import { DATA, overTheWire, toJson, WRAPPED } from '../support/faults.ts';
import { endlessCauses, hostile } from '../support/hostile.ts';

const MiB = 1024 * 1024;
const nest = (levels, wrap, core = 'core') => Array.from({ length: levels }).reduce((inner) => wrap(inner), core);
const shared = nest(60, (inner) => ({ a: inner, b: inner }));

describe('writing', () => {
  test('leaves everything whole up to the limits', () => {
    const context = {
      text: 'é'.repeat(32_768),
      list: Array(10_000).fill(1),
      deep: nest(100, (inner) => [inner]),
      bulk: Array(58).fill('x'.repeat(65_536)),
    };
    const fault = DATA(context, { cause: nest(98, (cause) => WRAPPED({}, { cause }), WRAPPED()) });
    expect(overTheWire(fault)).toEqual(fault);
  });

  test.each([
    ['a long string', 'x'.repeat(300_000), /x\[cut: 234\d+ more characters]/],
    ['a string of emoji', '😀'.repeat(50_000), /😀\[cut: \d+ more characters]/],
    ['a large Buffer', Buffer.alloc(50 * MiB), /\[cut: Buffer of 52428800 bytes]/],
    ['a long array', Array(10_001).fill(1), /\[cut: 2 more items]/],
    ['a huge sparse array', Array(2 ** 32 - 1), /more items/],
    ['a large Map', new Map(Array.from({ length: 20_000 }, (_, i) => [i, i])), /\[cut: 10001 more items]/],
    ['a wide object', { ...Array(20_000).fill(1) }, /\[cut: 10001 more items]/],
    ['deep nesting', nest(100_000, (inner) => ({ inner })), /\[cut: nested past 100 levels]/],
    ['nested faults', nest(5000, (inner) => DATA({ inner }, { cause: inner })), /\[cut: /],
    ['a shared object', shared, /more items/],
    ['escapes', Array(999).fill('\0'.repeat(60_000)), /more items/],
    ['a huge BigInt and RegExp', [10n ** 70_000n, new RegExp(`(${'a'.repeat(70_000)})`)], /more characters/],
  ])('cuts %s, says so, and can be read', (_, value, marker) => {
    const text = toJson(DATA({ value }, { cause: WRAPPED() }));
    expect(marker.test(text)).toBe(true);
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(4 * MiB);
    expect(causes(deserialize(text)).map(({ code }) => code)).toEqual(['DATA', 'WRAPPED']);
  });

  test('cuts a long message and a long chain', () => {
    expect(Buffer.byteLength(serialize(new Error('語'.repeat(300_000))).message)).toBeLessThanOrEqual(65_536);
    const chain = causes(overTheWire(nest(5000, (cause) => new Error('x', { cause }))));
    expect(chain.map(({ message }) => message).slice(99)).toEqual(['x', '[cut: causes past 100 links]']);
    expect(overTheWire(endlessCauses()).message).toBe('again');
  });

  test('keeps to lowered limits, and never raises one', () => {
    const bulky = fc.tuple(hostile, fc.string({ unit: 'binary', minLength: 1 }), fc.nat(3000), fc.nat(40));
    fc.assert(
      fc.property(bulky, fc.integer({ min: 2048, max: 9000 }), ([make, unit, times, links], bytes) => {
        const value = make();
        const text = unit.repeat(times);
        const link = (cause) =>
          Object.assign(new Error(text, { cause }), { [text]: [new Map([[text, value]])], code: text });
        const written = toJson(nest(links, link, value), { limits: { bytes } });
        expect(Buffer.byteLength(written)).toBeLessThanOrEqual(bytes);
        expect(deserialize(written).code).not.toBe('MALFORMED');
      }),
    );
    expect(serialize(DATA({ list: Array(20_000).fill(1) }), { limits: { items: Infinity } }).context.list).toHaveLength(
      10_000,
    );
  });
});

describe('reading refuses', () => {
  const wire = (value, cause?) => ({ $fault: 1, code: 'A', message: 'm', context: { value }, cause });
  const loop = {};
  loop.loop = loop;

  test.each([
    ['over 4194304 bytes', JSON.stringify(wire(Array(100).fill('x'.repeat(60_000))))],
    ['over 4194304 bytes', wire(shared)],
    ['a string is over 65536 bytes', wire('語'.repeat(30_000))],
    ['over 10000 items', wire(Array(10_001).fill(1))],
    ['nested over 100 levels', wire(nest(101, (inner) => [inner]))],
    ['nested over 100 levels', wire(loop)],
    ['nested over 100 levels', '['.repeat(500_000) + ']'.repeat(500_000)],
    ['over 100 links', nest(101, (cause) => wire(1, cause))],
    ['over 100 links', nest(101, (cause) => ({ name: 'Error', message: 'm', cause }))],
  ])('%s (%#)', (reason, data) => {
    expect(deserialize(data).message).toContain(reason);
  });
});
