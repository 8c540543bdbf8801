import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';
import fc from 'fast-check';
import { type ResolvedFrame, resolveFrames } from 'faultline/node';
import { describe, expect, test } from 'vitest';
import { resolveAt, root, textOf, write } from './resolve-frames.support.ts';

const { resolve } = createRequire(import.meta.url);
const THROW = "  throw new Error('né');";
const program = `// Lines
// that a build
// removes.
function fail() {
${THROW}
}
try { fail(); } catch (error) {
  const frames = require(${JSON.stringify(resolve('faultline/stack'))}).parseStack(error);
  console.log(JSON.stringify(require(${JSON.stringify(resolve('faultline/node'))}).resolveFrames(frames)[0]));
}`;

const run = (...args: string[]): ResolvedFrame =>
  JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }));

function expectOriginal(frame: ResolvedFrame, name: string): void {
  expect(frame).toMatchObject({ file: join(root, name), relativeFile: name, line: 5, column: 9 });
  expect(textOf(frame)).toBe(THROW);
}

describe.each<[string, BuildOptions]>([
  ['external', { sourcemap: true }],
  ['inline', { sourcemap: 'inline' }],
  ['minified, no sourcesContent', { sourcemap: true, minify: true, sourcesContent: false }],
  ['compiled in place', { sourcemap: 'inline', allowOverwrite: true }],
])('a real build: %s', (label, options) => {
  test.each([[[]], [['--enable-source-maps']]])('maps once under node %j', (flags) => {
    const name = `${label}/my src/main.cjs`;
    const outfile = join(root, options.allowOverwrite ? name : `${label}/dist/main.cjs`);
    buildSync({ entryPoints: [write(name, program)], outfile, ...options });
    expectOriginal(run(...flags, outfile), name);
  });
});

test('maps once under tsx', () => {
  expectOriginal(run('--require', resolve('tsx/cjs'), write('tsx/main.cts', program)), 'tsx/main.cts');
});

test('uses sourcesContent when the original is gone', () => {
  const entry = write('gone/main.ts', program);
  buildSync({ entryPoints: [entry], outfile: join(root, 'gone/out.cjs'), sourcemap: true });
  rmSync(entry);
  expectOriginal(run('gone/out.cjs'), 'gone/main.ts');
});

// The first column of line 1 comes from line 2 of `source`.
const mapTo = (source: string, more = {}): string =>
  JSON.stringify({ version: 3, sources: [source], sourcesContent: ['a\nb'], names: [], mappings: 'AACA', ...more });
let count = 0;
function through(map: string, code = 'f();\n//# sourceMappingURL=MAP'): ResolvedFrame | undefined {
  const name = `case${count++}.js`;
  write(`${name}.map`, map);
  return resolveAt(`${write(name, code.replace('MAP', `${name}.map`))}:1:1`);
}

test('reads sourceRoot, index maps and bundler URLs, and classifies the original', () => {
  expect(through(mapTo('a.ts', { sourceRoot: 'lib' }))?.relativeFile).toBe('lib/a.ts');
  const sections = [{ offset: { line: 0, column: 0 }, map: JSON.parse(mapTo('a.ts')) }];
  expect(textOf(through(`)]}'\n${JSON.stringify({ version: 3, sections })}`))).toBe('b');
  expect(through(mapTo('webpack://shop/./src/a.ts'))).toMatchObject({ relativeFile: 'src/a.ts', line: 2 });
  expect(through(mapTo('node_modules/@b/c/a.js'))).toMatchObject({ kind: 'package', package: '@b/c' });
  expect(through('', `f();\n//# sourceMappingURL=data:application/json,${encodeURI(mapTo('a.ts'))}`)?.line).toBe(2);
});

test('resolving twice is resolving once, and an edited map is noticed', () => {
  const frame = through(mapTo('a.ts'));
  const generated = `${frame?.generated?.file}`;
  expect(resolveFrames(frame ? [frame] : [], { root })).toEqual([frame]);
  write(`case${count - 1}.js.map`, mapTo('other.ts'));
  expect(resolveAt(`${generated}:1:1`)?.relativeFile).toBe('other.ts');
});

test.each([
  'f();\n//# sourceMappingURL=old.map\n//# sourceMappingURL=MAP\n',
  'f(); /*# sourceMappingURL=MAP */',
  'f();\r\n//# sourceMappingURL=MAP\r\n// built today\r\n',
  '//# sourceMappingURL=MAP\nf("\\"//# sourceMappingURL=fake.map");',
  '//# sourceMappingURL=MAP\nf(`\n//# sourceMappingURL=fake.map`);',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a template
  'f(/[/`]/, 1 / 2); //# sourceMappingURL=MAP\nf(`${f(`}`, {})}\n//# sourceMappingURL=fake.map\n`);',
])('the last real comment counts in %j', (code) => {
  write('fake.map', mapTo('fake.ts'));
  write('old.map', mapTo('old.ts'));
  expect(through(mapTo('real.ts'), code)?.relativeFile).toBe('real.ts');
});

test.each(['missing.map', 'http://localhost/a.map', 'data:application/json;base64,???', '.'])(
  'a map at %s leaves the position unmapped',
  (url) => {
    const frame = through('', `f();\n//# sourceMappingURL=${url}`);
    expect([frame?.line, frame?.generated, textOf(frame)]).toEqual([1, undefined, 'f();']);
  },
);

test('a broken map leaves the position unmapped', () => {
  const field = fc.constantFrom('sources', 'mappings');
  const wrong = fc
    .tuple(field, fc.constantFrom(null, 7, {}, [], ''))
    .map(([key, value]) => mapTo('a', { [key]: value }));
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), wrong), (map) => {
      const frame = through(map);
      expect([frame?.line, frame?.generated, textOf(frame)]).toEqual([1, undefined, 'f();']);
    }),
  );
});

test.each(['!!!', 'AA!A', 'AACA;é', 'AAC', 'AACg', 'AACAAA'])(
  'the mappings %j leave the position unmapped',
  (mappings) => {
    const sections = [{ offset: { line: 0, column: 0 }, map: JSON.parse(mapTo('a.ts', { mappings })) }];
    for (const map of [mapTo('a.ts', { mappings }), JSON.stringify({ version: 3, sections })]) {
      expect(through(map)).not.toHaveProperty('generated');
      expect(textOf(through(map))).toBe('f();');
    }
  },
);

test.each(['//#  sourceMappingURL=MAP', '//#\tsourceMappingURL=MAP', '/*#   sourceMappingURL=MAP */'])(
  'finds the map of %j',
  (comment) => expect(textOf(through(mapTo('a.ts'), `f();\n${comment}\n`))).toBe('b'),
);
