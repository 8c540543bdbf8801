import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineFault, deserialize, fromThrown, serialize, toError } from 'faultline';
import { resolveFrames } from 'faultline/node';
import { parseStack } from 'faultline/stack';
import { expect, test } from 'vitest';
import { resolveAt, root, textOf, write } from './resolve-frames.support.ts';

function expectUntouched(place: string): void {
  const frames = parseStack(`    at f (${place})`);
  expect(frames).toHaveLength(1);
  expect(resolveFrames(frames)[0]).toBe(frames[0]);
}

test('adds the relative path and the lines around the frame', () => {
  const path = write('src/a.js', '\uFEFFone\r\ntwo\r\nthree\r\nfour\r\nfive\r\n');
  expect(resolveAt(`${path}:2:1`)).toMatchObject({
    file: path,
    relativeFile: 'src/a.js',
    source: ['one', 'two', 'three', 'four'].map((text, index) => ({ line: index + 1, text })),
  });
  expect(resolveAt(`${path}:5:1`, { source: 1 })?.source?.map(({ line }) => line)).toEqual([4, 5]);
  expect(resolveAt(`${path}:2:1`, { source: false })).not.toHaveProperty('source');
  expect(resolveAt(`${path}:6:1`)).not.toHaveProperty('source');
  expect(() => resolveFrames([], { source: -1 })).toThrow('source is -1');
});

test("finds a file by URL, by Deno's decoded URL and by a path relative to the root", () => {
  const path = write('100% #1/a.js', 'found');
  const { href } = pathToFileURL(path);
  for (const file of [href, `${href}?t=1`, decodeURIComponent(href), '100% #1/a.js']) {
    expect(textOf(resolveAt(`${file}:1:1`))).toBe('found');
  }
});

test('notices an edit, and reads a file again once it has left the cache', () => {
  const path = write('edited.js', 'before');
  expect(textOf(resolveAt(`${path}:1:1`))).toBe('before');
  write('edited.js', 'and after');
  expect(textOf(resolveAt(`${path}:1:1`))).toBe('and after');
  for (let index = 0; index < 300; index++) resolveAt(`${write(`many/${index}.js`, 'x')}:1:1`);
  expect(textOf(resolveAt(`${path}:1:1`))).toBe('and after');
});

test('leaves a frame alone unless it names a regular, local file of at most 32 MiB', () => {
  const path = write('big.js', 'x');
  expectUntouched(`file://localhost${path}:1:1`);
  expectUntouched(`http://localhost${path}:1:1`);
  truncateSync(path, 32 * 1024 * 1024 + 1);
  for (const file of [path, root, join(root, 'missing.js'), 'node:fs', '/a\0b']) expectUntouched(`${file}:1:1`);
});

test.skipIf(process.platform === 'win32')('does not wait on a pipe', () => {
  execFileSync('mkfifo', [join(root, 'pipe.js')]);
  expectUntouched(`${join(root, 'pipe.js')}:1:1`);
});

test('reads source for local errors and faults, but not for a stack from the wire', () => {
  const error = new Error('x');
  const traced = defineFault('BAD', { message: 'Bad', trace: true })();
  const hasSource = (value: unknown): boolean => resolveFrames(parseStack(value)).some(({ source }) => source);
  expect([error, fromThrown(error), traced].map(hasSource)).toEqual([true, true, true]);
  const received = deserialize(serialize(error));
  expect(parseStack(received)[0]).toMatchObject({ file: import.meta.filename, isRemote: true });
  const thrown = toError(defineFault('OUTER', 'Outer')({}, { cause: received }));
  expect([received, serialize(error), thrown.cause, thrown].map(hasSource)).toEqual([false, false, false, true]);
});
