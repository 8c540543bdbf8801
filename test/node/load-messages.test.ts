import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { unwrap } from 'faultline';
import { loadMessages } from 'faultline/node';
import { afterAll, expect, test } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'faultline-messages-'));
afterAll(() => rmSync(root, { recursive: true }));

function folder(files) {
  const dir = mkdtempSync(join(root, 'dir-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}
const failure = (dir) => loadMessages(dir)._unsafeUnwrapErr();
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('opens version 1 of the format', () => {
  expect(unwrap(loadMessages(new URL('../i18n/fixtures/messages-v1', import.meta.url)))).toEqual({
    pt: {
      NOT_FOUND: {
        message: 'Utilizador {id} não encontrado',
        publicMessage: '{id} não existe',
        title: 'Não encontrado',
        explain: 'Não há ninguém com este **id**.\n\nPode ter sido apagado.',
        hint: 'Verifique o id.',
      },
      TypeError: { title: 'Erro de tipo' },
      'billing/declined': { message: 'Recusado' },
    },
    'pt-BR': { NOT_FOUND: { message: 'Usuário {id} não encontrado' } },
  });
});

test('a later directory wins, text by text', () => {
  const first = folder({ 'zh-Hant-TW/A.yaml': 'message: one\nhint: one\ntitle: one' });
  const second = folder({ 'zh_hant_tw/A.json': '{"hint":"two","title":""}' });
  expect(unwrap(loadMessages([first, second]))).toEqual({
    'zh-Hant-TW': { A: { message: 'one', hint: 'two', title: 'one' } },
  });
});

const sample = 'title: Größe 😀\nhint: |\n  eins\n  zwei\n';
test.each([
  ['a BOM', `\ufeff${sample}`],
  ['CRLF', sample.replaceAll('\n', '\r\n')],
  ['CR', sample.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16(`\ufeff${sample}`)],
  ['UTF-16BE', utf16(`\ufeff${sample}`).swap16()],
  ['unmarked UTF-16LE', utf16(sample)],
  ['unmarked UTF-16BE', utf16(sample).swap16()],
])('reads a file with %s', (_, content) => {
  expect(unwrap(loadMessages(folder({ 'de/A.yaml': content }))).de.A).toEqual({
    title: 'Größe 😀',
    hint: 'eins\nzwei',
  });
});

test('reads JSON with comments', () => {
  const text = '// "de"\n{ /* a\nb */ "title": "a // b /* c */ \\" //", // it\'s\n"hint": "https://a.test", }\n// end';
  expect(unwrap(loadMessages(folder({ 'de/A.json': text }))).de.A).toEqual({
    title: 'a // b /* c */ " //',
    hint: 'https://a.test',
  });
});

test('takes texts as they are written, and skips what is no message file', () => {
  const dir = folder({
    'README.md': '#',
    '.git/config': '[',
    '_drafts/A.yaml': '[',
    'de/notes.txt': '[',
    'de/._A.yaml': '[',
    'de/A.YAML': 'title: 1.10\nmessage: &m true\npublicMessage: *m\nhint:',
    'de/__proto__.yaml': 'title: Proto',
    'en/EMPTY.yaml': '# nothing yet',
  });
  const messages = unwrap(loadMessages(dir));
  expect(Object.entries(messages.de)).toEqual([
    ['A', { title: '1.10', message: 'true', publicMessage: 'true' }],
    ['__proto__', { title: 'Proto' }],
  ]);
  expect(messages.en).toEqual({ EMPTY: {} });
});

test.each([
  ['A.yaml', 'title: a\nmessage: {id} fehlt', 2, 'Put quotes'],
  ['A.yaml', 'title: a\nmessage: Fehler: {id}', 2, 'Put quotes'],
  ['A.yaml', 'message: {id}', 1, 'must be text'],
  ['A.yaml', 'title: a\n\nhint:\n  - eins', 3, 'must be text'],
  ['A.yaml', 'title: a\r\nmesage: b', 2, '"mesage" is not a key. Use one of message,'],
  ['A.yaml', 'readableName: a', 1, '"readableName" is not a key. Use "title"'],
  ['A.yaml', 'title: a\nhints:\n  - b', 2, '"hints" is not a key. Use "hint"'],
  ['A.yaml', 'public_message: a', 1, 'Use "publicMessage"'],
  ['A.yaml', 'code: A', 1, '"code" is not a key. Remove it: the file\'s name says'],
  ['A.yaml', 'hint:\n  - a', 1, 'Write a list as one text of Markdown'],
  ['A.yaml', 'title: a\n// why\nhint: b', 2, 'a comment in YAML starts with "#"'],
  ['A.json', '/* a\nb */ {\n"titel": "a" }', 3, '"titel" is not a key'],
  ['A.yaml', 'title: a\ntitle: b', 2, 'twice'],
  ['A.yaml', 'title: !Achtung hier', 1, 'tag'],
  ['A.yaml', 'title: a\n---\ntitle: b', 2, 'second document'],
  ['A.yaml', '# x\nnur Text', 2, 'expected keys and texts'],
  ['A.yaml', '['.repeat(60_000), 1, ''],
  ['A.json', '{\n"title": "a"\n"hint": "b"\n}', 3, 'not valid JSON'],
  ['A.yaml', Buffer.from('hint: a\ntitle: Größe', 'latin1'), 2, 'Save it as UTF-8'],
  ['A.yaml', Buffer.from('fffe000074000000', 'hex'), 1, 'Save it as UTF-8'],
])('a broken %s gives its path and line (%#)', (name, content, line, reason) => {
  const dir = folder({ [`de/${name}`]: content });
  const path = join(dir, 'de', name);
  expect(failure(dir)).toMatchObject({ code: 'FILE_UNLOADABLE', context: { path, line } });
  expect(failure(dir).message).toContain(`${path}:${line}: `);
  expect(failure(dir).context.reason).toContain(reason);
});

test.each([
  [{ 'de/A.yaml': '', 'de/A.json': '{}' }, 'Keep one of the two'],
  [{ 'de.yaml': 'A: {}' }, 'each code has a file of its own'],
  [{ 'german/A.yaml': '' }, 'its name is no locale'],
  [{ 'de/A.yaml/B': '' }, 'not a regular file'],
  [{ 'de/A.yaml': '#'.repeat(65_537) }, 'the limit is 65536'],
])('refuses a wrong layout (%#)', (files, reason) => {
  expect(failure(folder(files)).message).toContain(reason);
});

test('a missing directory is an Err', () => {
  const path = join(root, 'nowhere');
  expect(failure([folder({}), path])).toMatchObject({ code: 'DIRECTORY_NOT_FOUND', context: { path } });
});

test.skipIf(process.platform === 'win32')('does not wait for a pipe', () => {
  const dir = folder({ 'de/A.yaml': '' });
  execFileSync('mkfifo', [join(dir, 'de/B.yaml')]);
  expect(failure(dir).message).toContain('not a regular file');
});

test('any content gives texts, or an Err with a line', () => {
  const dir = folder({ 'de/A.yaml': '' });
  const pieces = ['title', 'hint', ': ', '\n', ' ', '{', '}', '[', '"', '&a ', '*a', '? ', '- ', '|', '!!binary ', 'x'];
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...pieces) })), (content) => {
      writeFileSync(join(dir, 'de/A.yaml'), content);
      loadMessages(dir).match(
        ({ de }) => expect(Object.values(de.A).filter((text) => typeof text !== 'string')).toEqual([]),
        ({ context }) => expect(context.line).toBeGreaterThan(0),
      );
    }),
  );
});
