import { readFileSync } from 'node:fs';
import { cleanStack, parseStack, topAppFrame } from 'faultline/stack';
import { describe, expect, test } from 'vitest';

type Captured = { name: string; message: string; stack: string };

const read = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const engines: Record<string, { file: string; errors: Record<string, Captured> }> = JSON.parse(read('engines.json'));
const lineOf = (name: string): number =>
  read('scenarios.js')
    .split('\n')
    .findIndex((line) => line.endsWith(`// @${name}`)) + 1;
const framesOf = (engine: string, name: string) =>
  parseStack(Object.assign(new Error(), engines[engine]?.errors[name]));

const V8 = ['node', 'node-esm', 'deno', 'chromium'];
const EVERYWHERE = 'plain anonymous construct alias oddName native json message empty deep awaited'.split(' ');

describe.each(Object.entries(engines))('%s', (engine, { file, errors }) => {
  test.each(EVERYWHERE)('finds the top app frame of "%s"', (name) => {
    const written = engine === 'deno' ? decodeURI(file) : file;
    expect(topAppFrame(errors[name])).toMatchObject({ file: written, line: lineOf(name), column: expect.any(Number) });
  });

  test('makes a frame of every line below the heading', () => {
    for (const error of Object.values(errors)) {
      const heading = error.message ? `${error.name}: ${error.message}` : error.name;
      const lines = error.stack.replace(heading, '').split('\n');
      expect(parseStack(error).map(({ raw }) => raw)).toEqual(
        lines.filter((line) => line && !line.includes('skipping')),
      );
    }
  });

  test('reads names', () => {
    expect(framesOf(engine, 'plain')[0]?.fn).toBe('plain');
    expect(framesOf(engine, 'construct')[0]?.fn).toBe('Widget');
    expect(framesOf(engine, 'oddName')[0]?.fn).toMatch(/^(Object\.)?get \/a@b \(c\)$/);
    expect(framesOf(engine, 'anonymous')[0]?.fn).toBe(engine === 'hermes' ? 'anonymous' : undefined);
  });

  test('cleans twice as once', () => {
    const options = { root: '/home/dev/my app (v2)', aliases: { 'http://localhost:8080': '~' } };
    for (const error of Object.values(errors)) {
      const stack = cleanStack(error, options);
      expect(stack).not.toMatch(/\/home\/dev|localhost/);
      expect(cleanStack({ ...error, stack }, options)).toBe(stack);
      expect(cleanStack(stack, options)).toBe(stack);
    }
  });
});

test.each([...V8, 'firefox'])('%s: an eval frame has the call and the inner position', (engine) => {
  for (const [name, line] of Object.entries({ evaluated: 2, nestedEval: 1, built: 3 })) {
    const { file } = framesOf(engine, 'plain')[0] ?? {};
    expect(framesOf(engine, name)[0]).toMatchObject({ file, line: lineOf(name), evalPosition: { line } });
  }
});

test.each([...V8, 'bun', 'firefox'])('%s: async frames', (engine) => {
  const frames = framesOf(engine, 'awaited');
  expect(frames[0]).toMatchObject({ fn: 'later', isAsync: false });
  expect(frames.find(({ fn }) => fn === 'gather')?.isAsync).toBe(true);
});

test.each(V8)('%s: constructor, alias, Promise.all and WebAssembly frames', (engine) => {
  expect(
    framesOf(engine, 'construct')
      .map((frame) => frame.isConstructor)
      .slice(0, 2),
  ).toEqual([true, false]);
  expect(framesOf(engine, 'alias')[0]?.fn).toBe('Object.original [as alias]');
  const [, all, , nameless] = framesOf(engine, 'awaited');
  expect(all).toStrictEqual({ fn: 'Promise.all', kind: 'runtime', isAsync: true, isConstructor: false, raw: all?.raw });
  expect([nameless?.fn, nameless?.isAsync, nameless?.kind]).toEqual([undefined, true, 'app']);
  const [wasm] = framesOf(engine, 'wasm');
  expect(wasm?.file).toMatch(/^wasm:\/\/wasm\/\w+$/);
  expect(wasm).not.toHaveProperty('line');
});

test.each([...V8, 'bun', 'jsc', 'hermes'])('%s: a native frame is the runtime', (engine) => {
  expect(framesOf(engine, 'native')[1]).toMatchObject({ fn: expect.stringMatching(/map$/), kind: 'runtime' });
});
