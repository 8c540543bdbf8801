import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unwrap } from 'faultline';
import { loadTheme } from 'faultline/node';
import { parseTheme } from 'faultline/report';
import { expect, test } from 'vitest';
import { folderWith, lines, served, show } from '../report/support.ts';

test('opens the first version of the format', () => {
  const theme = unwrap(loadTheme(new URL('../report/fixtures/theme-v1/main.theme', import.meta.url)));
  const loud = { color: '#ff8800', background: 'bright-white', style: ['bold', 'underline'] };
  expect(theme.icons).toEqual({ error: '!!', cause: 'because (of)' });
  expect(theme.rules).toEqual([
    ...unwrap(parseTheme('$include(minimal)')).rules,
    { selector: 'frame.package', display: 'none' },
    { selector: '.app', color: '#ff8800', bullet: '"' },
    { selector: 'position', display: 'none' },
    { selector: '*', background: 'none' },
    { selector: 'heading', marginTop: 1, marginRight: 0, marginBottom: 0, marginLeft: 2, bullet: '> ' },
    { selector: 'code:error', ...loud },
    { selector: 'name:error', ...loud },
    { selector: 'message:warn', color: '#0af', style: ['italic', 'dim'] },
    { selector: 'icon.heading', display: 'auto', style: [] },
    { selector: 'key', padBefore: '// ', padAfter: 1, color: 'gray' },
    { selector: 'context', marginTop: 1, marginBottom: 1, marginLeft: 4, marginRight: 2, bullet: '' },
    { selector: ':fatal', color: 'bright-red' },
  ]);
  expect(show(Object.assign(served(), { id: 7, cause: 'why' }), { theme })).toBe(
    lines(
      '  > !! TypeError: no user',
      '',
      '    // id   7',
      '',
      '  because (of) why',
      '  "at load            src/users.js',
      '  "at async new Shop  src/my shop.js',
    ),
  );
});

const TEXT = '$icon(error, ✘)\n// é\nframe { bullet: "→" }\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.for([
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
])('reads a file, and an included one, with %s', ([, content]) => {
  const folder = folderWith({ 'in/a b.theme': content, main: '$include(in\\a b.theme)' });
  for (const name of ['in/a b.theme', 'main']) expect(loadTheme(join(folder, name))).toEqual(parseTheme(TEXT));
});

function mistakeIn(files) {
  const folder = folderWith(files);
  return loadTheme(join(folder, 'a'))._unsafeUnwrapErr().message.replaceAll(join(folder, '/'), '');
}

test('names the file that has the mistake', () => {
  expect(mistakeIn({ a: '$source(b)', b: '\n* { color: gren }' })).toBe(
    'b:2:12: Unknown colour "gren". Did you mean "green"?',
  );
  expect(mistakeIn({ a: '\n$include(b)' })).toMatch(/^a:2:10: The file "b" was not found/);
  expect(mistakeIn({ a: '$source(b)', b: Buffer.from('// é', 'latin1') })).toMatch(/^a:1:9: .*b:1: .*Save it as UTF-8/);
  expect(mistakeIn({ a: '$include(b)', 'b/c': '' })).toContain('not a regular file');
  expect(mistakeIn({})).toBe('There is no file at a');
});

test('refuses a cycle, but not a file that is included twice', () => {
  expect(mistakeIn({ a: '$include(b)', b: '$source(./a)' })).toMatch(/^b:1:9: .* cycle: a -> b -> a\./);
  const folder = folderWith({ a: '$include(b) $include(b)', b: '* {}', c: '$include(link/c)' });
  symlinkSync(folder, join(folder, 'link'), 'junction');
  expect(unwrap(loadTheme(join(folder, 'a'))).rules).toHaveLength(2);
  expect(loadTheme(join(folder, 'c'))._unsafeUnwrapErr().message).toContain('cycle');
});

test('refuses includes that multiply', () => {
  const levels = Array.from({ length: 30 }, (_, at) => [`f${at}`, `$source(f${at + 1})`.repeat(2)]);
  expect(mistakeIn({ a: '$include(f0)', ...Object.fromEntries(levels) })).toContain('at most 64 files');
});
