import fc from 'fast-check';
import { annotate, defineFault, deserialize, serialize } from 'faultline';
import { type CleanOptions, cleanStack, type FilterOptions, filterFrames, parseStack } from 'faultline/stack';
import { expect, test } from 'vitest';

const message = "cannot open '/srv/app/data.json' in '/srv/app', /srv/app2/x or /old/srv/app/x";
const stack = `Error: ${message}
    at load (/srv/app/src/load.js:1:2)
    at file:///srv/app/src/main.js:3:4
    at next (/srv/app/node_modules/express/route.js:5:6)
    at parse (/srv/app/node_modules/@babel/core/a.js:7:8)
    at tick (node:internal/timers:9:10)`;
const frames = Object.freeze(parseStack(stack).map((frame) => Object.freeze(frame)));

test.each<[FilterOptions, number[]]>([
  [{}, [1, 3, 5, 7, 9]],
  [{ keep: 'app' }, [1, 3]],
  [{ drop: ['runtime', 'anonymous'] }, [1, 5, 7]],
  [{ drop: { package: 'express' } }, [1, 3, 7, 9]],
  [{ keep: [{ package: '@babel' }, { package: 'expr' }] }, [7]],
  [{ keep: { path: '/srv/app/src' } }, [1, 3]],
  [{ keep: [{ path: 'src/main.js' }, { path: 'src/lo' }] }, [3]],
  [{ keep: /node_modules/g }, [5, 7]],
  [{ keep: (frame, index) => frame.fn === 'tick' || index === 0 }, [1, 9]],
  [{ drop: { range: [1, -1] } }, [1, 9]],
  [{ keep: { kind: 'package', range: [3] } }, [7]],
  [{ keep: ['app', 'package'], drop: /load/, limit: 2 }, [3, 5]],
])('filterFrames with %o', (options, lines) => {
  expect(filterFrames(frames, options).map(({ line }) => line)).toEqual(lines);
});

test('shortens by the longest prefix, then rewrites', () => {
  const aliases = { '/srv/app/node_modules/': '$&npm' };
  const result = filterFrames(frames, {
    root: '/srv/app',
    aliases,
    limit: 3,
    rewrite: (f) => ({ ...f, fn: `${f.file}` }),
  });
  expect(result.map(({ fn }) => fn)).toEqual(['src/load.js', 'src/main.js', '$&npm/express/route.js']);
});

test('says what is wrong with an option', () => {
  // @ts-expect-error
  expect(() => filterFrames([], { drop: 'express' })).toThrow(/"express" does not select.*\{ package: 'express' \}/);
  // @ts-expect-error
  expect(() => filterFrames([], { drop: { file: 'a' } })).toThrow('"file" does not select');
  expect(() => filterFrames([], { limit: -1 })).toThrow('limit is -1');
});

test('cleanStack trims the root from frames and from the message', () => {
  expect(cleanStack({ message, stack }, { keep: 'app', root: '/srv/app/' })).toBe(
    `Error: cannot open 'data.json' in '.', /srv/app2/x or /old/srv/app/x
    at load (src/load.js:1:2)
    at src/main.js:3:4`,
  );
});

test('cleanStack drops runtime frames unless told what to keep', () => {
  expect(cleanStack(stack)).toBe(stack.slice(0, stack.lastIndexOf('\n')));
  expect(cleanStack(stack, { drop: { package: 'express' } })).not.toMatch(/express|node:/);
  expect(cleanStack(stack, { keep: {} })).toBe(stack);
  expect(cleanStack(stack, { keep: 'runtime', heading: false })).toBe('    at tick (node:internal/timers:9:10)');
});

test('a Windows root matches paths and URLs', () => {
  const text =
    'Error\n    at c:\\my app\\a.js:1:2\n    at file:///C:/my%20app/b.js:1:2\n    at C:\\my app (2)\\c.js:1:2';
  expect(cleanStack(text, { root: 'C:\\my app' })).toBe(
    'Error\n    at a.js:1:2\n    at b.js:1:2\n    at C:\\my app (2)\\c.js:1:2',
  );
});

test('cleanStack adds a missing heading, keeps other lines, and marks a cut', () => {
  expect(cleanStack({ name: 'TypeError', message: 'no', stack: 'f@/a.js:1:2\n' })).toBe('TypeError: no\nf@/a.js:1:2');
  expect(cleanStack({ code: 'GONE', message: 'no', context: {} })).toBe('GONE: no');
  const chained = 'Error: a\n    at /a.js:1:2\nCaused by: Error: b\n    at /b.js:1:2';
  expect(cleanStack(chained)).toBe(chained);
  expect(cleanStack('    at /a.js:1:2\n'.repeat(10_001))).toMatch(/more frames left out$/);
});

test("a rewritten frame is written in its engine's syntax", () => {
  const options: CleanOptions = { rewrite: (frame) => ({ ...frame, fn: 'g', line: 7 }) };
  expect(cleanStack('  at async new F (/a.js:1:2)', options)).toBe('  at async new g (/a.js:7:2)');
  expect(cleanStack('async*f@/a.js:1:2', options)).toBe('async*g@/a.js:7:2');
});

test("cleanStack redacts a fault's secrets", () => {
  const DENIED = defineFault('DENIED', {
    message: (context: { pin: string }) => `Not ${context.pin}`,
    secret: ['pin'],
  });
  expect(cleanStack(DENIED({ pin: 'hunter2' }, { trace: true }), { limit: 0 })).toBe('DENIED: Not [redacted]');
});

test('cleanStack redacts credentials, and keeps positions', () => {
  const text = (word) =>
    `Error: db://u:${word}@h\n    at f (https://u:${word}@h/a.js?token=${word}:1:2)\nSee db://u:${word}@h`;
  expect(cleanStack(text('pw123'))).toBe(text('[redacted]'));
  expect(cleanStack(text('[redacted]'))).toBe(text('[redacted]'));
});

test('root may be a file URL', () => {
  expect(cleanStack(stack, { root: new URL('file:///srv/app/') })).toBe(cleanStack(stack, { root: '/srv/app' }));
  expect(() => cleanStack(stack, { root: 5 })).toThrow('root is 5');
});

test('cleaning twice is cleaning once', () => {
  const selector = fc.constantFrom('app', 'runtime', 'anonymous', { path: '/srv/app/src' }, { path: '/srv/app' });
  const options = fc.record(
    {
      keep: selector,
      drop: selector,
      limit: fc.nat(6),
      heading: fc.boolean(),
      root: fc.constantFrom('/srv', '/srv/app'),
      aliases: fc.constant({ '/srv/app': '~' }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(options, (chosen) => {
      const once = cleanStack(stack, chosen);
      expect(cleanStack(once, chosen)).toBe(once);
    }),
  );
});

test("a fault's stack has the fault's own heading, whenever it was captured", () => {
  const LATE = defineFault('LATE', 'No answer');
  const heading = (value) => cleanStack(value).split('\n    at ')[0];
  for (const trace of [new Error(), new TypeError('two\nlines'), true])
    expect(heading(LATE({}, { trace }))).toBe('LATE: No answer');
  expect(heading(deserialize(serialize(LATE({}, { trace: new Error() }), { stack: true })))).toBe('LATE: No answer');
  expect(heading(annotate(new TypeError('no'), { message: 'Loading' }))).toBe('TypeError: Loading: no');
  expect(cleanStack(LATE({}, { trace: new Error() }))).toContain('filter.test.ts');
  expect(heading({ ...LATE(), stack: 'Traceback:\n  File "a.py"' })).toBe('Traceback:\n  File "a.py"');
});
