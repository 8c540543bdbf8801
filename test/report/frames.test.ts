import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { toError } from 'faultline';
import { render, toReport } from 'faultline/report';
import { expect, test } from 'vitest';
import { NOT_FOUND, overTheWire, WRAPPED } from '../support/faults.ts';
import { folderWith, served, show, withFrames } from './support.ts';

const rows = (value, frames?) =>
  show(value, { frames })
    .split('\n')
    .slice(2)
    .map((line) => line.trim().replace(/ +/g, ' '));

test('folds runs of package and runtime frames', () => {
  expect(rows(served())).toEqual([
    'at load src/users.js:3:9',
    '… 3 frames in express, router and the runtime',
    'at async new Shop src/my shop.js:20:11',
  ]);
  expect(rows(served(), { fold: false })[1]).toBe('at handle node_modules/express/lib/layer.js:95:5');
});

test('folds frames shared with a cause, and recursion', () => {
  const cause = withFrames(new Error('in'), 'b (/app/a.js:2:1)', 'a (/app/a.js:5:1)', 'main (/app/a.js:9:1)');
  const outer = withFrames(new Error('out', { cause }), 'a (/app/a.js:6:1)', 'main (/app/a.js:9:1)');
  expect(rows(outer).slice(2, 6)).toEqual(['at a a.js:6:1', '… 1 frame shared with the cause', '', 'stack of Error']);
  expect(show(outer, { parts: { causes: false } })).toContain('a.js:9:1');
  expect(rows(withFrames(new Error('deep'), ...Array(10).fill('f (/app/a.js:1:1)')))).toEqual([
    'at f a.js:1:1',
    '… repeated 9 more times',
  ]);
});

test.for([
  [{ keep: { package: 'router' } }, ['at next node_modules/router/index.js:12:1']],
  [{ drop: ['package', 'runtime', /Shop/] }, ['at load src/users.js:3:9']],
  [{ keep: { range: [-1] }, paths: 'full' }, ['at async new Shop /app/src/my shop.js:20:11']],
  [{ keep: 'app', aliases: { '/app/src': '~' } }, ['at load ~/users.js:3:9', 'at async new Shop ~/my shop.js:20:11']],
  [{ limit: 1, rewrite: (frame) => ({ ...frame, fn: 'x\n' }) }, ['at x\\n src/users.js:3:9']],
  [{ limit: 1, fields: ['file', 'line'], prefix: '- ' }, ['- src/users.js:3']],
  [{ keep: /layer/, fields: ['fn', 'package'] }, ['at handle [express]']],
  [{ limit: 1, packageDirs: ['app'], fields: ['package'] }, ['at [src]']],
  [
    { drop: 'app', highlight: /layer|router/, fields: ['fn'] },
    ['→ at handle', '→ at next', '… 1 frame in the runtime'],
  ],
])('the frame options %j', ([options, expected]) => {
  expect(rows(served(), options)).toEqual(expected);
});

test('adds the place where an error was caught, only if it has no app frame', () => {
  const foreign = withFrames(new Error('refused'), 'afterConnect (node:net:1:1)');
  function catcher(value) {
    return render(value, { caught: true, color: false, source: false });
  }
  expect(catcher(foreign)).toMatch(/at afterConnect +node:net:1:1\n\n {2}caught\n {2}at catcher +test.report.frames/);
  expect(catcher(WRAPPED())).toContain('at catcher');
  expect(catcher(served())).not.toContain('caught');
  expect(show(foreign, { caught: served() })).toContain('src/users.js:3:9');
});

function failingAt(code, line, column, more = {}) {
  const root = folderWith({ 'a.js': code, ...more });
  return {
    root,
    error: withFrames(new Error('x'), 'p (/app/node_modules/p/i.js:1:1)', `f (${root}/a.js:${line}:${column})`),
  };
}

function excerpt(code, line, column, options = {}) {
  const { root, error } = failingAt(code, line, column);
  return show(error, { frames: { root }, ...options })
    .split('\n')
    .filter((row) => row.includes('│'))
    .map((row) => row.slice(row.indexOf('│') + 2));
}

test('puts the caret under its column, past tabs and wide characters', () => {
  expect(excerpt("\tif (a)\r\n\t\tsay('日本🫠', boom);", 2, 15)).toEqual([
    'if (a)',
    "    say('日本🫠', boom);",
    `${' '.repeat(18)}^^^^`,
  ]);
  expect(excerpt('a\nb\nc\nd\ne', 3, 1, { source: 0 })).toEqual(['c', '^']);
  expect(excerpt('a', 1, 1, { source: false })).toEqual([]);
});

test('survives a file that has changed', () => {
  expect(excerpt('a', 9, 1)).toEqual([]);
  expect(excerpt('a', 1, 50)).toEqual(['a']);
});

test('shows a short window of a minified line', () => {
  const [text, carets, ...rest] = excerpt(
    `other\n${'a=1;'.repeat(50_000)}boom();${'b=2;'.repeat(50_000)}`,
    2,
    200_001,
    { width: 60 },
  );
  expect(text).toMatch(/^….{20,30}boom\(\);.{10,30}…$/);
  expect(carets).toBe(`${' '.repeat(text.indexOf('boom'))}^^^^`);
  expect(rest).toEqual([]);
});

test('escapes and redacts source', () => {
  const code = "login({ password: 'hunter2', t: '\x1b]0;x\x07' }, boom)";
  const [text, carets] = excerpt(code, 1, code.indexOf('boom') + 1);
  expect(text).toBe("login({ password: '[redacted]', t: '\\x1b]0;x\\x07' }, boom)");
  expect(carets.indexOf('^')).toBe(text.indexOf('boom'));
});

test('colours source without changing it', () => {
  const [text] = excerpt("return 'if' // new", 1, 1, {
    color: true,
    theme: { rules: [{ selector: 'source', style: [] }] },
  });
  expect(text).toContain("\x1b[35mreturn\x1b[0m \x1b[32m'if'\x1b[0m // new");
});

test('follows the last real source map comment', async () => {
  const source =
    "type Id = string;\nconst decoy = '\\n//# sourceMappingURL=no.map';\nexport const make = (id: Id) => new Error(id + decoy.length);";
  const { code, map } = transformSync(source, {
    loader: 'ts',
    sourcemap: true,
    sourcefile: 'src/a.ts',
    minifyWhitespace: true,
  });
  const { root, error } = failingAt(`${code}//# sourceMappingURL=a.map`, 1, code.indexOf('new Error') + 1, {
    'a.map': map,
  });
  const { excerpt } = toReport(error, { frames: { root } });
  expect(excerpt.frame).toMatchObject({ file: 'src/a.ts', line: 3, column: 33 });
  expect(excerpt.lines.at(-1).text.slice(excerpt.caret)).toMatch(/^new Error/);
});

test.for([{}, { 'a.map': '{"version":3,' }])('a missing or broken map leaves the position unmapped', (files) => {
  const { root, error } = failingAt('boom();\n//# sourceMappingURL=a.map', 1, 1, files);
  expect(show(error, { frames: { root } })).toMatch(/^✖ Error: x\n[\s\S]*a\.js:1:1\n.*boom\(\);/);
});

test('reads no file for a stack that arrived as data', () => {
  const root = folderWith({ 'private.js': 'top secret' });
  const url = pathToFileURL(join(root, 'private.js'));
  const local = withFrames(new Error('x'), `f (${url}:1:1)`);
  expect(show(local)).toContain('top secret');
  const remote = overTheWire(local);
  const forged = new Error(`x\n    at f (${url}:1:1)`);
  const parsed = { message: 'x', stack: local.stack };
  for (const value of [
    remote,
    toError(remote),
    parsed,
    NOT_FOUND({ id: '1' }, { cause: remote }),
    WRAPPED({ errors: [remote] }),
    forged,
  ]) {
    expect(toReport(value).excerpt?.frame.file ?? '').not.toContain('private.js');
  }
  expect(show(remote)).toMatch(/\(remote\)\n.*private\.js:1:1$/);
  expect(show(WRAPPED(), { caught: remote })).not.toContain('top secret');
});

test('a highlighted frame is in line with the others', () => {
  expect(
    show(served(), { frames: { highlight: /Shop/ } })
      .split('\n')
      .slice(2),
  ).toEqual([
    '    at load            src/users.js:3:9',
    '    … 3 frames in express, router and the runtime',
    '  → at async new Shop  src/my shop.js:20:11',
  ]);
  expect(show(served(), { frames: { highlight: /nothing/ } })).toBe(show(served()));
});
