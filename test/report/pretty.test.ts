import assert from 'node:assert';
import { defineFault, MULTIPLE, toError } from 'faultline';
import { toReport } from 'faultline/report';
import { expect, test } from 'vitest';
import { DATA, NOT_FOUND, overTheWire, thrownBy, WRAPPED } from '../support/faults.ts';
import { bare, folderWith, lines, show, withFrames } from './support.ts';

const NO_STACK = { parts: { stack: false } };

test('has its sections in order', () => {
  const root = folderWith({ 'a.js': 'function save() {\n  throw new Error(text);\n}\n' });
  const SAVE = defineFault('SAVE', {
    message: 'Cannot save {id}',
    hint: 'Free some *space*.',
    docs: 'https://a.test/save',
  });
  const cause = withFrames(
    Object.assign(new Error('disk full'), { code: 'ENOSPC' }),
    `save (${root}/a.js:2:9)`,
    'run (node:vm:1:1)',
  );
  expect(show(SAVE({ id: 7, errors: [NOT_FOUND({ id: '1' })] }, { cause }), { frames: { root } })).toBe(
    lines(
      '✖ SAVE: Cannot save 7',
      '',
      '  id  7',
      '',
      '  ↳ caused by ENOSPC: disk full',
      '',
      "  ╰─ NOT_FOUND: User 1 was not found  id='1'",
      '',
      '      ╭─ a.js:2:9',
      '    1 │ function save() {',
      '  → 2 │   throw new Error(text);',
      '      │         ^^^^^^^^^',
      '    3 │ }',
      '',
      '  stack of ENOSPC',
      '  at save  a.js:2:9',
      '  … 1 frame in the runtime',
      '',
      '  hint  Free some space.',
      '  docs  https://a.test/save',
    ),
  );
});

test('a fault without a stack is complete, also after the wire or a throw', () => {
  const fault = NOT_FOUND({ id: '7' }, { cause: WRAPPED() });
  const text = lines('▲ NOT_FOUND: User 7 was not found', '', "  id  '7'", '', '  ↳ caused by WRAPPED: Import failed');
  expect(show(fault)).toBe(text);
  expect(show(overTheWire(fault))).toBe(text);
  expect(show(toError(fault), NO_STACK)).toBe(text);
});

test('names an error by what says most', () => {
  const coded = (Class) => withFrames(Object.assign(new Class('E_X: no'), { code: 'E_X' }));
  expect(show(bare('no'))).toBe('✖ Error: no');
  expect(show(coded(Error))).toBe('✖ E_X: no');
  expect(show(coded(TypeError))).toBe('✖ TypeError [E_X]: no');
  expect(show(null)).toBe('✖ Non-error value: null');
  expect(show({ reply: { status: 500 } })).toContain('value  { reply: { status: 500 } }');
});

test('does not say twice what a wrapper repeats', () => {
  expect(show(bare('boom', { cause: bare('boom') }))).toBe('✖ Error: boom');
  expect(show(bare('Load failed: boom', { cause: withFrames(new RangeError('boom')) }))).toBe(
    lines('✖ Error: Load failed: boom', '', '  ↳ caused by RangeError'),
  );
});

test('writes context values as literals', () => {
  const context = {
    big: 1n,
    when: new Date(0),
    map: new Map([['a', new Set([NaN])]]),
    bytes: Buffer.from('hi'),
    nested: { $kind: 'x', 'a b': undefined, error: new TypeError('no') },
    long: { first: 'a'.repeat(30), second: ['b'.repeat(30)] },
  };
  expect(show(DATA(context)).split('\n').slice(2)).toEqual([
    '  big     1n',
    '  when    1970-01-01T00:00:00.000Z',
    "  map     Map { 'a' => Set { NaN } }",
    '  bytes   <Buffer 68 69>',
    "  nested  { $kind: 'x', 'a b': undefined, error: [TypeError: no] }",
    '  long    {',
    `            first: '${'a'.repeat(30)}',`,
    `            second: ['${'b'.repeat(30)}'],`,
    '          }',
  ]);
});

test('draws members as a tree, without the summary of them', () => {
  const inner = withFrames(new AggregateError([withFrames(new Error('a'), 'f (/app/a.js:1:2)'), 'b'], ''));
  const fault = MULTIPLE({ errors: [WRAPPED({}, { cause: inner }), WRAPPED()] });
  const text = lines(
    '✖ MULTIPLE: 2 failed',
    '',
    '  ├─ WRAPPED: Import failed',
    '  │  ↳ caused by AggregateError: 2 errors',
    '  │    ├─ Error: a  a.js:1:2',
    '  │    ╰─ b',
    '  ╰─ WRAPPED: Import failed',
  );
  expect(show(fault)).toBe(text);
  expect(show(overTheWire(fault))).toBe(text);
  expect(show(DATA({ errors: ['too short'] }))).toContain("errors  ['too short']");
});

test('shows an assertion as a diff', () => {
  const error = thrownBy(() => assert.deepStrictEqual({ b: [1], a: 1 }, { a: 2, b: [1] }));
  const text = lines(
    '✖ AssertionError [ERR_ASSERTION]: Expected values to be strictly deep-equal',
    '',
    '  - expected  + actual',
    '    {',
    '  -   a: 2,',
    '  +   a: 1,',
    '      b: [',
    '        1,',
    '      ],',
    '    }',
  );
  expect(show(error, NO_STACK)).toBe(text);
  expect(show(overTheWire(error), NO_STACK)).toBe(text);
});

test('diffs text by line, and skips what is equal', () => {
  const text = Array.from({ length: 30 }, (_, at) => `line ${at}`).join('\n');
  const { diff, message } = toReport(thrownBy(() => assert.strictEqual(`${text}!`, text, 'Differs')));
  expect(message).toBe('Differs');
  expect(diff.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'gap 26 equal lines',
    'same line 26',
    'same line 27',
    'same line 28',
    'expected line 29',
    'actual line 29!',
  ]);
});

test('has no diff for an assertion that is not about equality', () => {
  for (const check of [
    () => assert.ok(0),
    () => assert.notStrictEqual(1, 1),
    () => assert.match('a', /b/),
    () => assert.fail('no'),
  ]) {
    expect(toReport(thrownBy(check)).diff).toBeUndefined();
  }
});

test('the model is data for other renderers', () => {
  const report = toReport(NOT_FOUND({ id: '7' }, { cause: withFrames(new TypeError('no'), 'f (/app/a.js:1:2)') }), {
    frames: { root: '/app' },
  });
  expect(JSON.parse(JSON.stringify(report))).toMatchObject({
    level: 'warn',
    code: 'NOT_FOUND',
    context: [{ key: 'id', value: "'7'" }],
    cause: { name: 'TypeError', message: 'no', frames: [{ fn: 'f', file: 'a.js', line: 1, kind: 'app' }] },
  });
});
