import assert from 'node:assert';
import { MULTIPLE } from 'faultline';
import { toReport } from 'faultline/report';
import { expect, test } from 'vitest';
import { thrownBy, WRAPPED } from '../support/faults.ts';
import { bare, lines, show, withFrames } from './support.ts';

test('text after the frames is shown, and the frames below it are not the error’s', () => {
  const error = withFrames(new Error('e'), 'f (/app/a.js:1:1)');
  error.stack += '\nQuery: SELECT 1\nCaused by: Error: db://u:pw@h closed\x07\n    at z (/app/z.js:1:1)\n';
  expect(show(error)).toBe(
    lines(
      '✖ Error: e',
      '',
      '  at f  a.js:1:1',
      '',
      '  Query: SELECT 1',
      '  Caused by: Error: db://u:[redacted]@h closed\\x07',
      '  at z  z.js:1:1',
    ),
  );
  expect(toReport(error)).toMatchObject({ frames: [{ fn: 'f' }], appended: [{ frames: [{ fn: 'z' }] }] });
});

test("another language's traceback is shown, and a message is not repeated", () => {
  const traceback = ['Traceback (most recent call last):', '  File "a.py", line 3, in f', 'ValueError: m'];
  expect(show({ message: 'm', stack: lines(...traceback) })).toBe(
    lines('✖ Error: m', '', ...traceback.map((line) => `  ${line}`)),
  );
  expect(toReport({ message: 'a\n\nb', stack: 'Error: a\n\nb\nQuery: 1\n    at /a.js:1:1' }).stackText).toBe(
    'Query: 1',
  );
});

test('marks the stacks that are past the limit on frames', () => {
  const deep = (cause) => withFrames(new Error('deep', { cause }), ...Array(10_001).fill('f (/app/a.js:1:1)'));
  const text = show(deep(deep(deep(undefined))));
  expect(text).toContain('... more frames left out');
  expect(text).toMatch(/stack of Error\n {2}\[cut: frames past 20000\]$/);
});

test("a cause's stack does not read as a second cause", () => {
  const text = show(WRAPPED({}, { cause: withFrames(new Error('x'), 'f (/app/a.js:1:1)') }));
  expect(text).toMatch(/caused by Error: x\n\n {2}stack of Error\n {2}at f/);
});

test.for([{ layout: 'line' }, { layout: 'explain' }, { parts: { context: false, stack: false } }])(
  'with %j an assertion says what differs',
  (options) => {
    expect(
      show(
        thrownBy(() => assert.strictEqual(1, 2)),
        options,
      ),
    ).toContain('1 !== 2');
    const text = show(
      thrownBy(() => assert.deepStrictEqual({ a: 1, token: 1234 }, { a: 2, token: 5678 })),
      options,
    );
    expect(text).toMatch(/- a: 2,\s+\+ a: 1,/);
    expect(text).not.toMatch(/1234|5678/);
  },
);

test('a line names the members of an aggregate, once', () => {
  const members = ['a', 'b\nc', 'd', 'e'].map((message) => bare(message));
  const line = (value, parts?) => show(value, { layout: 'line', parts });
  const many = new AggregateError(members, 'many');
  expect(line(many)).toBe('AggregateError: many (4 errors: a; b c; d (and 1 more))');
  expect(line(many, { causes: false })).toBe('AggregateError: many (4 errors)');
  expect(line(new AggregateError(members))).toBe('AggregateError: a; b c; d (and 1 more)');
  expect(line(MULTIPLE({ errors: [WRAPPED()] }))).toBe(`MULTIPLE: 1 failed: ${WRAPPED().message}`);
});
