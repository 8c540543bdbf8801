import { annotate, defineFault } from 'faultline';
import { render } from 'faultline/report';
import { afterEach, expect, test, vi } from 'vitest';
import { NOT_FOUND, overTheWire, WRAPPED } from '../support/faults.ts';
import { bare, lines, served, show } from './support.ts';

afterEach(() => vi.unstubAllEnvs());

const NO_CONFIG = defineFault('NO_CONFIG', {
  message: 'There is no configuration',
  title: 'Missing configuration',
  explain: lines(
    'The program needs a **configuration file** before it can *start*.',
    '',
    '1. Make one with `shop init --yes`.',
    '   - See [the guide](https://a.test/g).',
    '2. Try again.',
    '',
    '```',
    'port: 80  # a line of code is never wrapped, however long',
    '```',
    '',
    '> Quoted',
    '',
    '| key | 意味 |',
    '|-|-|',
    '| 日本語 | x |',
  ),
  hint: 'Pass `--config`.',
});
const missing = NO_CONFIG({}, { cause: Object.assign(served(), { path: '/etc/shop.yaml' }) });

test.for([missing, overTheWire(missing)])(
  'explain has a title, prose, hints, code and path, and no frames',
  (fault) => {
    expect(show(fault, { layout: 'explain', width: 40 })).toBe(
      lines(
        '── Missing configuration ───────────────',
        '',
        '  There is no configuration',
        '',
        '  The program needs a configuration file',
        '  before it can start.',
        '',
        '  1. Make one with `shop init --yes`.',
        '     • See the guide (https://a.test/g).',
        '  2. Try again.',
        '',
        '    port: 80  # a line of code is never wrapped, however long',
        '',
        '  │ Quoted',
        '',
        '  key     意味',
        '  日本語  x',
        '',
        '  hint  Pass `--config`.',
        '',
        '  code  NO_CONFIG',
        '  path  /etc/shop.yaml',
      ),
    );
  },
);

test('explain styles Markdown, and falls back on the code and the causes', () => {
  const coloured = show(missing, { layout: 'explain', color: true });
  expect(coloured).toContain('\x1b[1mconfiguration file\x1b[0m');
  expect(coloured).toContain('\x1b[3mstart\x1b[0m');
  expect(coloured).toContain('\x1b[36m--config\x1b[0m');
  const text = show(NOT_FOUND({ id: '7' }, { cause: WRAPPED() }), { layout: 'explain' });
  expect(text).toMatch(/^── Not found ─{67}\n/);
  expect(text).toContain('caused by WRAPPED: Import failed');
  expect(show(missing, { layout: 'explain', parts: { context: false } })).not.toContain('shop.yaml');
});

const chain = NOT_FOUND({ id: '7' }, { cause: served() });

test.for([
  [{}, 'NOT_FOUND: User 7 was not found ← TypeError: no user'],
  [{ causes: false }, 'NOT_FOUND: User 7 was not found'],
  [{ code: false, name: false }, 'User 7 was not found ← no user'],
  [{ message: false }, 'NOT_FOUND ← TypeError'],
  [{ name: false }, 'NOT_FOUND: User 7 was not found ← no user'],
  [{ context: true, stack: true }, "NOT_FOUND: User 7 was not found id='7' ← TypeError: no user (src/users.js:3:9)"],
])('line with the parts %j', ([parts, text]) => {
  expect(show(chain, { layout: 'line', parts, width: 20 })).toBe(text);
});

test('pretty leaves out each part that is switched off', () => {
  const marks = {
    name: 'TypeError',
    code: 'NOT_FOUND',
    message: 'not found',
    context: "'7'",
    causes: 'no user',
    stack: 'users.js',
  };
  for (const [part, mark] of Object.entries(marks)) {
    expect(show(chain)).toContain(mark);
    expect(show(chain, { parts: { [part]: false } })).not.toContain(mark);
  }
});

test('grep starts every line with the level and the code', () => {
  const [first, ...rest] = show(annotate(chain, { message: 'One\nTwo' }), { layout: 'grep' }).split('\n');
  expect(first).toBe('WARN NOT_FOUND: One');
  expect(rest[0]).toBe('WARN NOT_FOUND | Two: User 7 was not found');
  expect(rest.join('\n')).toContain('src/users.js:3:9');
  expect(rest.filter((line) => !line.startsWith('WARN NOT_FOUND | '))).toEqual([]);
  expect(show(served(), { layout: 'grep' })).toMatch(/^ERROR TypeError: no user\n/);
});

function inEnvironment(variables, value, options) {
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'TERM', 'LC_ALL', 'LC_CTYPE', 'LANG'])
    vi.stubEnv(name, variables[name]);
  return render(value, options);
}

const TTY = { isTTY: true, columns: 30 };

test.for([
  [{}, { stream: TTY }, true],
  [{}, { stream: {} }, false],
  [{ NO_COLOR: '1' }, { stream: TTY }, false],
  [{ NO_COLOR: '' }, { stream: TTY }, true],
  [{ TERM: 'dumb' }, { stream: TTY }, false],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, { stream: {} }, true],
  [{ FORCE_COLOR: '0' }, { stream: TTY }, false],
  [{ FORCE_COLOR: '1' }, { color: false }, false],
  [{ NO_COLOR: '1' }, { color: true }, true],
])('colour with %j and %j', ([variables, options, coloured]) => {
  expect(inEnvironment(variables, chain, options).includes('\x1b[')).toBe(coloured);
});

test.for([
  ['1', '\x1b[1;91m'],
  ['2', '\x1b[1;38;5;202m'],
  ['3', '\x1b[1;38;2;255;85;0m'],
])('a hex colour at FORCE_COLOR=%s', ([FORCE_COLOR, sequence]) => {
  const theme = { rules: [{ selector: 'code', color: '#f50' }] };
  expect(inEnvironment({ FORCE_COLOR }, chain, { theme })).toContain(`${sequence}NOT_FOUND`);
});

test('the width is the terminal’s, and a pipe has none', () => {
  const error = bare('word '.repeat(40).trim());
  expect(
    Math.max(
      ...show(error, { stream: TTY })
        .split('\n')
        .map((line) => line.length),
    ),
  ).toBe(28);
  expect(show(error)).toBe(`✖ Error: ${error.message}`);
});

test.for(['pretty', 'explain', 'line', 'grep'])('%s falls back on ASCII', (layout) => {
  const fault = WRAPPED({ errors: [chain, new Error('here')] }, { cause: new Error('there') });
  const theme = { rules: [{ selector: 'frame', bullet: '\u2605' }], icons: { error: '\u{1f4a5}' } };
  expect(inEnvironment({ LANG: 'C' }, fault, { layout, theme, stream: {} })).toMatch(/^[ -~\n]+$/);
  expect(inEnvironment({ LANG: 'en_GB.UTF-8' }, fault, { layout, stream: {} })).not.toMatch(/^[ -~\n]+$/);
});

test.for([
  [{ layout: 'prety' }, 'Did you mean "pretty"?'],
  [{ parts: { stak: false } }, 'Did you mean "stack"?'],
  [{ theme: 'minimum' }, 'Did you mean "minimal"?'],
  [{ theme: { rules: [{ selector: 'code', colour: 'red' }] } }, 'Did you mean "color"?'],
  [{ frames: { drop: 'express' } }, '"express" does not select frames'],
  [{ frames: { rewrite: () => JSON.parse('') } }, 'JSON'],
  [{ width: NaN }, 'width is NaN'],
  [{ source: -1 }, 'source is -1'],
])('a bad option %j costs nothing but a note', ([options, note]) => {
  const text = show(chain, options);
  expect(text).toContain('caused by TypeError: no user');
  expect(text).toContain('users.js:3:9');
  expect(text.split('\n').at(-1)).toContain(note);
});
