import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { parseStack } from 'faultline/stack';
import { expect, test } from 'vitest';

const places = (value: unknown) => parseStack(value).map(({ fn, file, line, column }) => [fn, file, line, column]);
const files = (value: unknown) => parseStack(value).map(({ file }) => file);

test.each([
  'C:\\Program Files (x86)\\my app\\a.js',
  '\\\\server\\share\\a.js',
  '/srv/one (two/a.js',
  '/srv/one) two/a.js',
  '/srv/me@work/a.js',
  'file:///C:/100%/%E0%A4%A.js',
  'http://localhost:5173/@fs/srv/@/a.ts?t=1',
  'webpack-internal:///(rsc)/./app/(shop)/page.tsx',
  'blob:https://example.com/0b1c',
  'index.android.bundle',
])('keeps the path %s as written', (file) => {
  expect(places(`Error\n    at run (${file}:3:4)\n    at ${file}:5:6`)).toEqual([
    ['run', file, 3, 4],
    [undefined, file, 5, 6],
  ]);
  expect(files(`run@${file}:3:4\n@${file}:5:6\n${file}:7:8`)).toEqual([file, file, file]);
});

test('splits generated names from generated paths', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab1 ()@[].<>$%-é漢'), maxLength: 8 }).map((text) => `x${text}y`);
  const root = fc.constantFrom('/', 'C:\\', 'file:///', 'https://example.com:8080/', 'webpack:///./');
  const path = fc.tuple(root, fc.array(word, { minLength: 1, maxLength: 4 })).map(([to, rest]) => to + rest.join('/'));
  fc.assert(
    fc.property(word, path, fc.nat(), fc.nat(), (fn, file, line, column) => {
      const at = `${file}:${line}:${column}`;
      const both = [
        [fn, file, line, column],
        [undefined, file, line, column],
      ];
      expect(places(`Error\n    at async ${fn} (${at})\n    at async ${at}`)).toEqual(both);
      expect(places(`${fn}@${at}\n@${at}`)).toEqual(both);
      expect(files(`Error\n    at f (eval at ${fn} (${at}), <anonymous>:1:2)`)).toEqual([file]);
    }),
  );
});

test('reads names that look like something else', () => {
  const stack = ['GET (/users) (/a.js:1:2)', 'async (/a.js:1:2)', 'new <anonymous> (/a.js:1:2)', 'async load'];
  expect(parseStack(stack.map((line) => `    at ${line}`).join('\n'))).toMatchObject([
    { fn: 'GET (/users)', file: '/a.js' },
    { fn: 'async', isAsync: false },
    { isConstructor: true },
    { fn: 'load', isAsync: true, kind: 'runtime' },
  ]);
  expect(parseStack('setTimeout handler*start@/a.js:1:2\nGET *@/a.js:1:2')).toMatchObject([
    { fn: 'start', isAsync: true },
    { fn: 'GET *', isAsync: false },
  ]);
  expect(places('    at f (address at index.bundle:1:452)')).toEqual([['f', 'index.bundle', 1, 452]]);
});

test('no message adds a frame, even after text is put in front of it', () => {
  const line = fc.oneof(fc.string(), fc.constantFrom('    at f (/fake.js:1:2)', 'f@/fake.js:1:2', 'a: b', '\r'));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const message = `first\n${lines.join('\n')}`;
      const stack = `TypeError [ERR_X]: ${message}\n    at real (/real.js:1:2)`;
      expect(files({ message, stack })).toEqual(['/real.js']);
      expect(files({ message: `Loading: ${message}`, stack })).toEqual(['/real.js']);
      expect(files({ message, stack: stack.replaceAll('\n', '\r\n') })).toEqual(['/real.js']);
    }),
  );
});

test.each([
  '',
  'Error',
  'Error: connect ECONNREFUSED 127.0.0.1:5432',
  'Error: see main@/srv/a.js:1:2',
  'Error: no\nat least one (1)\n  at most two items\n  at 12:30:45\nme@example.com:25\nlocalhost:80\nsee a.js:1:2',
])('finds no frame in %j', (stack) => {
  expect(parseStack(stack)).toEqual([]);
});

test('reads on past odd lines, and takes CRLF', () => {
  const stack = 'Error\r\n    at a (/a.js:1:2)\r\n    ... skipping 9 frames\r\n???\r\n    at b (/b.js:3:4)\r\n';
  expect(parseStack(stack).map(({ raw }) => raw)).toEqual(['    at a (/a.js:1:2)', '    at b (/b.js:3:4)']);
});

test('takes any value', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const hostile = Object.defineProperty(new Error('x'), 'stack', { get: () => JSON.parse('{') });
  for (const value of [null, undefined, 1, Symbol(), proxy, hostile, { stack: 7 }])
    expect(parseStack(value)).toEqual([]);
  expect(files(runInNewContext('new TypeError("x")', {}, '/other.js'))[0]).toBe('/other.js');
});

test('takes any text, and every frame is one of its lines', () => {
  const unit = fc.constantFrom('    at ', 'eval at ', ' line 1 > ', 'async ', ':1', ...'()@/\n :a,');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 60, size: 'max' }), (text) => {
      for (const { raw } of parseStack(text)) expect(text.split('\n')).toContain(raw);
    }),
  );
});

test('leaves Error.prepareStackTrace alone', () => {
  const error = new Error('x');
  const before = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace') ?? { value: undefined, writable: true };
  const { prepareStackTrace } = Error;
  let writes = 0;
  Object.defineProperty(Error, 'prepareStackTrace', {
    configurable: true,
    get: () => prepareStackTrace,
    set: () => writes++,
  });
  const frames = parseStack(error);
  Object.defineProperty(Error, 'prepareStackTrace', before);
  expect([writes, frames.length > 0]).toEqual([0, true]);
});

test('stops at 10,000 frames, and skips a line of over 16,384 characters', () => {
  expect(parseStack('    at f (/a.js:1:2)\n'.repeat(10_001))).toHaveLength(10_000);
  const line = (length: number): string => `    at /${'a'.repeat(length - 12)}:1:2\n`;
  expect(parseStack(line(16_385) + line(16_384)).map(({ raw }) => raw.length)).toEqual([16_384]);
});

test("keeps Safari's frames that are only a name", () => {
  const stack = 'inner\nouter@https://a.test/a.js:1:2\nget size\nglobal code@https://a.test/a.js:3:4\nlast';
  const names = ['inner', 'outer', 'get size', 'global code', 'last'];
  for (const value of [stack, { message: 'boom', stack }, `TypeError: boom\n${stack.replace('inner', 'inner@')}`])
    expect(parseStack(value).map(({ fn }) => fn)).toEqual(names);
});

test.each([
  ['Error\nf@https://a.test/a.js:1:2', ['f']],
  ['Error: two\nlines\nf@https://a.test/a.js:1:2', ['f']],
  [{ message: 'boom', stack: 'boom\nf@https://a.test/a.js:1:2' }, ['f']],
  ['Error: x\n    at f (/a.js:1:2)\nword', ['f']],
  ['only\nwords', []],
])('a word in %j is no frame', (value, names) => {
  expect(parseStack(value).map(({ fn }) => fn)).toEqual(names);
});
