import fc from 'fast-check';
import { fromThrown, serialize } from 'faultline';
import { toReport } from 'faultline/report';
import { parseStack } from 'faultline/stack';
import { expect, test } from 'vitest';
import { folderWith, show, withFrames } from './support.ts';

const failingIn = (root, name, place = '1:1') => withFrames(new Error('x'), `f (${root}/${name}:${place})`);

function excerptAt(code, index) {
  const above = code.slice(0, index).split('\n');
  const place = `${above.length}:${above.at(-1).length + 1}`;
  const { lines, caret } = toReport(failingIn(folderWith({ 'a.js': code }), 'a.js', place)).excerpt;
  const pointed = lines.find(({ line }) => line === above.length).text.slice(caret);
  return { text: lines.map(({ text }) => text).join('\n'), pointed };
}

// What is between « and » must be hidden, and nothing else.
test.for([
  'const h = { authorization: auth.header(), accept: 1 };',
  "const password = process.env.P ?? '«hunter2»', user = 'me';",
  "const password: string = process.env['P'] || env('P', \"«hunter2»\");",
  "const apiKey =\n  process.env.KEY ??\n  '«hunter2»';",
  "let token = next()\nsay('hello');",
  "headers['x-api-key'] = live ? '«a1»' : '«b2»';",
  "connect('postgres://u:«pw123»@h/db');",
  'connect(`postgres://$\u007buser}:«pw123»@h/db?token=$\u007btoken}`);',
  'send({ authorization: `«Bearer »$\u007btoken}` });',
  'const privateKey = `«BEGIN»\n«abc»`;',
  "const jwt = require('jsonwebtoken'), secret = Buffer.from('«abc»');",
  "if (typeof token === 'string' && password !== '«abc»') fail('Invalid token: ' + token + '!');",
  "/* don't use db://u:«pw»@h */ login({ \"password\": '«it\\'s»' });",
  'run("SET password = \'«abc»\'");',
])('redacts only strings in %j', (marked) => {
  const code = `${marked.replace(/[«»]/g, '')} boom();`;
  expect(excerptAt(code, code.indexOf('boom'))).toEqual({
    text: `${marked.replace(/«.*?»/g, '[redacted]')} boom();`,
    pointed: 'boom();',
  });
});

test('a caret inside what is hidden points at the marker', () => {
  expect(excerptAt("token = 'abcdef';", 12).pointed).toBe("[redacted]';");
  expect(excerptAt("token = ' abcdef';", 13).pointed).toBe("[redacted]';");
  expect(excerptAt('token = `abc\n  def`;', 17).pointed).toBe('[redacted]`;');
});

test('the caret stays on its word, whatever is before it', () => {
  const piece = fc.constantFrom("'", '"', '`', '${', '}', '\\', 'token', '=', ' ', '(', ')', ',', 'a://u:p@h', '\n');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const code = `${pieces.join('')} boom`;
      expect(excerptAt(code, code.length - 4).pointed).toMatch(/^(boom|\[redacted\])$/);
    }),
  );
});

test('only a script is excerpted', () => {
  const files = { 'a.json': 'private', '.env': 'private', key: 'private', job: '#!/bin/sh\nprivate' };
  const root = folderWith({ ...files, cli: '#!/usr/bin/env node\nboom();' });
  for (const name of Object.keys(files)) expect(show(failingIn(root, name))).not.toContain('private');
  expect(show(failingIn(root, 'cli', '2:1'))).toContain('boom');
});

test('a replaced message leaves no excerpt, since its lines may pass for frames', () => {
  const root = folderWith({ 'a.js': 'private' });
  const said = `upstream said: Error: r\n    at x (${root}/a.js:1:1)`;
  for (const message of ['Upstream failed', `${said} (twice)`]) {
    expect(toReport(Object.assign(withFrames(new Error(said)), { message })).excerpt).toBeUndefined();
  }
  for (const message of ['While saving: x', 'x (twice)']) {
    expect(show(Object.assign(failingIn(root, 'a.js'), { message }))).toContain('private');
  }
});

test('an error that was given the fields of a serialised one is remote', () => {
  const copy = Object.assign(new Error(), serialize(failingIn(folderWith({ 'a.js': 'private' }), 'a.js')));
  for (const value of [copy, fromThrown(copy)]) {
    expect(show(value)).toMatch(/\(remote\)\n.*a\.js:1:1$/);
    expect(show(value)).not.toContain('private');
    expect(parseStack(value)[0].isRemote).toBe(true);
  }
});
