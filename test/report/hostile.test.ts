import assert from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { annotate, fromThrown, MULTIPLE } from 'faultline';
import { render, toReport } from 'faultline/report';
import { expect, test } from 'vitest';
import { DATA, DECLINED, thrownBy, WRAPPED } from '../support/faults.ts';
import { endlessCauses, forAnyValue, hostile, throwingOn } from '../support/hostile.ts';
import { bare, lines, show, withFrames } from './support.ts';

const LAYOUTS = ['pretty', 'explain', 'line', 'grep'];

test.for(LAYOUTS)('%s draws any value without falling back', (layout) => {
  forAnyValue((value) => {
    const text = show(value, { layout });
    expect(text).not.toMatch(/^$|left out an option/);
    // The last resort reads the same as an error whose message cannot be read.
    if (text === 'Error: [unreadable]') expect(fromThrown(value).message).toBe('[unreadable]');
  });
});

test('never throws, whatever the options', () => {
  const key = fc.constantFrom('layout', 'parts', 'theme', 'stream', 'color', 'width', 'source', 'frames', 'caught');
  fc.assert(
    fc.property(key, hostile, (name, make) => {
      expect(render(bare('boom'), { [name]: make() })).toContain('boom');
      expect(render(bare('boom'), make())).toContain('boom');
    }),
  );
});

test('keeps the rest where a part cannot be read', () => {
  expect(show(throwingOn(bare('boom'), 'detail'))).toBe(lines('✖ Error: boom', '', '  detail  [unreadable]'));
});

test('shows a message that the stack lacks', () => {
  expect(show(Object.assign(withFrames(new Error('old'), 'f (/app/a.js:1:1)'), { message: 'new' }))).toBe(
    lines('✖ Error: new', '', '  at f  a.js:1:1'),
  );
});

test('never splits a URL or a path', () => {
  const url = `https://a.test/${'long-part/日本'.repeat(9)}?q=1`;
  const path = "'C:\\Program Files\\My Shop\\some long name.json'";
  for (const layout of LAYOUTS) {
    for (const color of [false, true]) {
      const fault = annotate(bare(`Cannot get ${url} for ${path} today`), { traits: { hint: `See ${url} now` } });
      const text = stripVTControlCharacters(show(fault, { layout, color, width: 30 }));
      expect(text.split(url).length - 1).toBe(layout === 'line' ? 1 : 2);
      expect(text).toContain(path);
    }
  }
});

test('keeps the layout of a message', () => {
  expect(show(bare('let x = ; // and a comment\r\n        ^\n\n\tdone'), { width: 20 })).toBe(
    lines('✖ Error', '  let x = ; // and a comment', '          ^', '', '          done'),
  );
});

test.for([
  ['日本', 4],
  ['🫠', 2],
  ['👩🏽‍💻', 2],
  ['🇯🇵', 2],
  ['❤️', 2],
  ['1️⃣', 2],
  ['e\u0301', 1],
  ['น้ำ'.slice(0, 2), 1],
  ['한'.normalize('NFD'), 2],
  ['©', 1],
])('%s is %i columns wide', ([key, width]) => {
  expect(show(DATA({ [key]: 1, abcdef: 2 }))).toContain(`  ${key}${' '.repeat(8 - width)}1\n`);
});

test('wraps text that has no spaces by its width, and carries colour over', () => {
  expect(show(bare('設定ファイルが見つかりません。もう一度。'), { width: 21 })).toBe(
    lines('✖ Error: 設定ファイル', '  が見つかりません。', '  もう一度。'),
  );
  expect(show(bare('one two three four five'), { width: 20, color: true })).toContain('one two\x1b[0m\n  \x1b[1mthree');
});

test('no text can steer the terminal or forge a line', () => {
  const piece = fc.constantFrom(
    '\x1b[2J',
    '\x1b]0;t\x07',
    '\x1b[8m',
    '\x9b',
    '\r',
    '\n',
    '\b',
    '\0',
    '\u2028',
    '\u202e',
    '&#x202e;',
    '&#10;',
    'FORGED',
    ' ',
    '`',
    '[a](b)',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), fc.constantFrom(...LAYOUTS), (pieces, layout) => {
      const text = `a${pieces.join('')}`;
      const stack = `x\n    at ${text} (/app/node_modules/${text}/${text}:1:1)`;
      const traits = { title: text, hint: text, explain: text, docs: text };
      const inner = {
        code: text,
        name: text,
        message: `b${text}`,
        stack,
        traits,
        context: { [text]: [text, { [text]: new Error(text) }], path: text },
      };
      const output = show(
        { ...inner, message: text, cause: inner, context: { ...inner.context, errors: [inner] } },
        { layout },
      );
      expect(output).not.toMatch(/(?!\n)[\p{Cc}\u2028\u202e]|^FORGED/mu);
      if (layout === 'line') expect(output).not.toContain('\n');
    }),
  );
});

test('drops colours from a message, and spells other sequences out', () => {
  expect(show(bare('\x1b[31mred\x1b[0m \x1b[2J %s {id} $&'))).toBe('✖ Error: red \\x1b[2J %s {id} $&');
});

test.for(LAYOUTS)('%s redacts', (layout) => {
  const card = ['4242', '1111'].join('');
  const word = ['hunter', '2'].join('');
  const differs = thrownBy(() => assert.deepStrictEqual({ password: word }, { password: 'other' }));
  const cause = Object.assign(bare(`No card ${card} at db://me:${word}@host`, { cause: differs }), {
    headers: { cookie: word },
    card,
  });
  const fault = MULTIPLE({ errors: [DECLINED({ amount: 1, card, token: word }, { cause })] });
  const options = { layout, parts: { context: true } };
  for (const value of [fault, fault.context.errors[0]])
    expect(show(value, options)).not.toMatch(new RegExp(`${card}|${word}`));
  expect(show(fault.context.errors[0], { ...options, redact: false })).toMatch(new RegExp(`${card}.*${word}`, 's'));
});

test('cuts a long chain, and keeps its root', () => {
  let fault = bare('root');
  for (let index = 0; index < 5000; index++) fault = WRAPPED({}, { cause: fault, message: `step ${index}!` });
  expect(show(fault).split('\n').slice(-2)).toEqual(['  … 4901 more causes', '  ↳ caused by Error: root']);
  expect(show(endlessCauses())).toContain('too long to follow');
});

test('bounds whatever is vast, and says so', () => {
  let shared = WRAPPED();
  for (let depth = 0; depth < 30; depth++) shared = MULTIPLE({ errors: Array(30).fill(shared) });
  const numbers = (offset) => Array.from({ length: 3000 }, (_, at) => at + offset);
  const cases = [
    [shared, 'more errors'],
    [bare('word '.repeat(200_000)), 'more characters]'],
    [DATA({ bytes: Buffer.alloc(50_000_000) }), '[cut: Buffer of 50000000 bytes]'],
    [DATA({ ...numbers(0) }), '[cut: 2950 more keys]'],
    [
      Object.assign(bare('no'), { name: 'AssertionError', actual: numbers(0), expected: numbers(0.5) }),
      'more differences',
    ],
  ];
  for (const [value, marker] of cases) {
    const text = show(value, { width: 80 });
    expect(text).toContain(marker);
    expect(text.length).toBeLessThan(300_000);
  }
});

test('ends on an aggregate that holds itself', () => {
  const error = withFrames(new AggregateError([], 'loop'));
  error.errors.push(error);
  expect(toReport(error).members[0]).toMatchObject({ members: [], omittedMembers: 1 });
});
