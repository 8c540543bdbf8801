import fc from 'fast-check';
import { annotate, unwrap } from 'faultline';
import { INVALID_THEME, parseTheme } from 'faultline/report';
import { expect, test } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { lines, served, show } from './support.ts';

const themed = (text, value = served(), options = {}) => show(value, { theme: unwrap(parseTheme(text)), ...options });
const painted = (text, value?) => themed(`* { color: none; style: none } ${text}`, value, { color: true });

test('text and objects are one theme', () => {
  const theme = {
    rules: [{ selector: 'frame.app', color: 'gray', style: ['bold'], padBefore: 2 }],
    icons: { error: '!' },
  };
  expect(unwrap(parseTheme('frame.app { color: gray; style: bold; pad-before: 2 } $icon(error, !)'))).toEqual(theme);
});

test('rules apply in file order, however specific', () => {
  expect(painted('name.heading:error { color: red } name { color: blue }')).toContain('\x1b[34mTypeError');
  expect(painted('name { color: blue } name.heading:error { color: red }')).toContain('\x1b[31mTypeError');
  expect(painted('file { color: blue } frame { color: red }')).toContain('\x1b[31msrc/users.js');
  expect(painted('frame { color: red } file { color: blue }')).toContain('\x1b[34msrc/users.js');
});

test('each part of a selector narrows it', () => {
  expect(painted('message:warn { background: bright-red }', NOT_FOUND({ id: '7' }))).toContain('\x1b[101mUser 7');
  expect(painted('message:warn { background: bright-red }')).not.toContain('\x1b');
  expect(painted('message.cause { style: dim italic }', WRAPPED({}, { cause: 'why' })).match(/\[2;3m\w+/g)).toEqual([
    '[2;3mwhy',
  ]);
  expect(themed('.app { bullet: "* " }')).toContain('\n  * at load            src/users.js:3:9\n');
});

test('display: none hides an element, and a hidden frame is not counted in a fold', () => {
  expect(themed('frame.package, icon, position { display: none }')).toBe(
    lines(
      'TypeError: no user',
      '',
      '  at load            src/users.js',
      '  … 1 frame in the runtime',
      '  at async new Shop  src/my shop.js',
    ),
  );
});

test('padding, margins and bullets take room from the text', () => {
  const theme =
    'heading { margin: 1 3 1 1; bullet: "> "; pad-before: "|" } code { pad-before: 1; pad-after: "!" } report { margin-top: 1 }';
  expect(themed(theme, WRAPPED(), { width: 30 })).toBe(lines('', ' > |✖  WRAPPED!: Import', '   |  failed', ''));
});

test('no margin breaks the promise of line or grep', () => {
  for (const layout of ['line', 'grep']) {
    expect(themed('report, heading { margin: 2 }', served(), { layout })).toBe(show(served(), { layout }));
  }
});

test('the built-in themes', () => {
  expect(show(served(), { theme: 'minimal' })).toBe(
    lines('TypeError: no user', '  at load            src/users.js:3:9', '  at async new Shop  src/my shop.js:20:11'),
  );
  expect(show(served(), { theme: 'plain', color: true })).toBe(show(served(), { ascii: true }));
  expect(show(served(), { theme: ['plain', { icons: { error: 'E' } }], color: true })).toMatch(/^E TypeError/);
  for (const theme of ['default', 'minimal']) {
    const at = (level) =>
      show(annotate(WRAPPED(), { traits: { level } }), { theme, color: true }).match(/;(\d+)mWRAPPED/)[1];
    expect(['debug', 'info', 'warn', 'error', 'fatal'].map(at)).toEqual(['90', '34', '33', '31', '35']);
  }
});

test.for([
  ['fram { }', 1, 1, 'frame'],
  ['\r\nframe.pakage { }', 2, 7, 'package'],
  ['frame.app:warning { }', 1, 11, 'warn'],
  ['* {\n  colour: red }', 2, 3, 'color'],
  ['* { color: gary }', 1, 12, 'gray'],
  ['* { color: rde }', 1, 12, 'red'],
  ['* { style: bold italics }', 1, 17, 'italic'],
  ['* { padBefore: 1 }', 1, 5, 'pad-before'],
  ['$set(accent, red) * { color: %acent }', 1, 30, '%accent'],
  ['$set(a, blu)\n* { color: %a }', 2, 12, 'blue'],
  ['$inclde(a)', 1, 1, '$include'],
  ['$icon(eror, x)', 1, 7, 'error'],
])('%j is wrong at %i:%i, and %s is suggested', ([text, line, column, suggestion]) => {
  const fault = parseTheme(text)._unsafeUnwrapErr();
  expect(fault.context).toMatchObject({ file: '<theme>', line, column, suggestion });
  expect(fault.message).toContain(`Did you mean "${suggestion}"?`);
});

test.for([
  ['* { color: red', '1:15: Expected ";" or "}", but found the end of the file.'],
  ['* { color: red\n style: bold }', '2:2: A ";" is missing before this property.'],
  ['* { color: red blue }', '1:16: color takes one value.'],
  ['* { color: #12 }', '1:12: "#12" is not a hex colour.'],
  ['* { color: }', '1:12: Expected a value, but found "}".'],
  ['* { color: %a }', '1:12: %a is not set.'],
  ['* { pad-after: wide }', '1:16: "wide" is not a count.'],
  ['* { margin-top: 999999999 }', '1:17: "999999999" is not a count.'],
  ['* { bullet: "a }\n"', '1:13: This string has no closing "'],
  ['* { bullet: "\x1b[2J" }', '1:13: Expected text of at most 80 characters, with no control character.'],
  ['frame file { }', '1:7: Expected "{" or ","'],
  ['a.b.c { }', '1:1: "a.b.c" is not a selector.'],
  ['$include(other.theme)', '1:10: The file "other.theme" was not found. Only loadTheme reads files.'],
  [`$set(a, x x)${'$set(a, %a %a)'.repeat(40)}`, 'at most 4 words'],
  [' '.repeat(300_000), 'at most 262144 characters'],
  [Buffer.from('* {}'), 'A theme is text.'],
])('mistake %# says what is wrong', ([text, message]) => {
  expect(parseTheme(text)._unsafeUnwrapErr().message).toContain(message);
});

test('any text gives a theme that can be used, or a place in the text', () => {
  const piece = fc.constantFrom(
    ...'* frame .app :warn { } ; : , ( ) " \\ // \n color style margin bullet red bold 2 #fff $set( $icon( $source( a %a error'.split(
      ' ',
    ),
    ' ',
    'frame{',
    'margin:',
    '$set(a,1)',
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece).map((pieces) => pieces.join('')),
  );
  fc.assert(
    fc.property(text, (written) => {
      const result = parseTheme(written);
      if (result.isOk()) return void expect(show(served(), { theme: result.value })).not.toContain('left out');
      const { line, column } = result.error.context;
      expect(INVALID_THEME.is(result.error)).toBe(true);
      expect(written.split(/\r\n|[\r\n]/)[line - 1].length + 1).toBeGreaterThanOrEqual(column);
    }),
  );
});

test('rules read back as they were written, whatever the spacing', () => {
  const words = fc.string({ maxLength: 20 });
  const rule = fc.record(
    {
      selector: fc.constantFrom('*', '.app', ':warn', 'frame.package', 'code-block', 'message.cause:info'),
      color: fc.constantFrom('none', 'bright-cyan', '#aBc', '#001122'),
      style: fc.subarray(['bold', 'dim', 'italic', 'underline']),
      padAfter: fc.oneof(fc.nat(80), words),
      marginLeft: fc.nat(80),
      bullet: words,
    },
    { requiredKeys: ['selector'] },
  );
  const gap = fc.constantFrom('', ' ', '\r\n\t', '// note; }\n', '\xa0');
  fc.assert(
    fc.property(fc.array(rule), gap, (rules, space) => {
      const write = ([key, value]) => {
        const text = key === 'style' ? value.join(' ') || 'none' : key === 'color' ? value : JSON.stringify(value);
        return [key.replace(/[A-Z]/, '-$&').toLowerCase(), ':', text, ';'];
      };
      const pieces = rules.flatMap(({ selector, ...rest }) => [
        selector,
        '{',
        ...Object.entries(rest).flatMap(write),
        '}',
      ]);
      expect(unwrap(parseTheme(pieces.join(space))).rules).toEqual(rules);
    }),
  );
});

test('* pads and marks each item once', () => {
  const fault = NOT_FOUND({ id: '7' }, { cause: served() });
  const padded = themed('* { pad-before: "<"; pad-after: ">" }', fault);
  expect(padded.split('\n').slice(0, 3)).toEqual(['<▲> <NOT_FOUND>: <User 7 was not found>', '', "  <id>  <'7'>"]);
  expect(padded).toContain('  <… 3 frames in express, router and the runtime>\n');
  expect(padded).not.toMatch(/<<|>>/);
  expect(themed(':warn { bullet: "#" }', fault)).not.toMatch(/# *#/);
  expect(themed('heading { pad-before: "<" } * { pad-before: 0 }')).toMatch(/^✖/);
});

test.for(['pretty', 'explain', 'line', 'grep'])('a background has no gaps in %s', (layout) => {
  const fault = annotate(NOT_FOUND({ id: '7' }, { cause: served() }), { traits: { hint: 'Use `a` or *b*' } });
  const text = themed('* { background: blue }', fault, { color: true, layout });
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colour sequences
  const blue = /\x1b\[[\d;]*44m([^\x1b]*)\x1b\[0m/g;
  expect(text.replace(blue, '')).toMatch(/^\n*$/);
  const widths = new Set(text.split('\n').map((line) => line.replace(blue, '$1').length));
  if (layout !== 'grep') expect(widths.size).toBe(1);
});

test("a block's background fills only that block", () => {
  expect(painted('heading { background: blue } message { background: none }').split('\n', 2)).toEqual([
    '\x1b[44m✖\x1b[0m\x1b[44m \x1b[0m\x1b[44mTypeError\x1b[0m\x1b[44m: no user\x1b[0m',
    '',
  ]);
});

test.for(['grey', 'bright-black'])('%s is gray', (name) => {
  expect(painted(`name { color: ${name}; background: ${name} }`)).toContain('\x1b[90;100mTypeError');
});

test.for([
  ['padding', 'pad-before', 'padBefore'],
  ['padding-right', 'pad-after', 'padAfter'],
  ['background-color', 'background', 'background'],
  ['font-weight', 'style', 'style'],
  ['list-style', 'bullet', 'bullet'],
])('for the %s of CSS, %s is suggested', ([css, inText, inObject]) => {
  expect(parseTheme(`* { ${css}: 1 }`)._unsafeUnwrapErr().context.suggestion).toBe(inText);
  const key = css.replace(/-(.)/, (_, letter) => letter.toUpperCase());
  expect(show('x', { theme: { rules: [{ selector: '*', [key]: 1 }] } })).toContain(`Did you mean "${inObject}"?`);
});
