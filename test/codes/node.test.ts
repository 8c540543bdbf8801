import { EventEmitter } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline, Readable, Writable } from 'node:stream';
import vm from 'node:vm';
import { AxiosError } from 'axios';
import { attempt, fromThrown, toError } from 'faultline';
import * as node from 'faultline/codes/node';
import { afterAll, expect, test } from 'vitest';
import { thrownBy } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

const { isNodeError, nodeFaults, ...definitions } = node;

const root = mkdtempSync(join(tmpdir(), 'faultline-node-'));
afterAll(() => rmSync(root, { recursive: true }));
for (const [name, text] of Object.entries({
  'package.json': '{ "imports": {} }',
  // Vitest rewrites `import()` in a test file, so Node's own is taken from a file that Node loads.
  'load.cjs': 'module.exports = (specifier, options) => import(specifier, options)',
  'data.json': '1',
  'code.mjs': '',
  'notes.txt': '',
  'node_modules/closed/package.json': '{ "exports": { "./up": "../x.js" } }',
  'node_modules/broken/package.json': '{ "name": x }',
})) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}
const load = createRequire(import.meta.url)(join(root, 'load.cjs'));

test.each([
  ['ERR_ENCODING_NOT_SUPPORTED', () => new TextDecoder('nope')],
  ['ERR_UNKNOWN_ENCODING', () => Buffer.from('x', 'nope')],
  ['ERR_INVALID_ARG_TYPE', () => join(1)],
  ['ERR_INVALID_ARG_VALUE', () => readFileSync('a\0b')],
  ['ERR_INVALID_URL', () => new URL('nope')],
  [
    'ERR_INVALID_RETURN_VALUE',
    () =>
      pipeline(
        () => 1,
        new Writable(),
        () => {},
      ),
  ],
  ['ERR_METHOD_NOT_IMPLEMENTED', () => new Readable()._read()],
  ['ERR_UNHANDLED_ERROR', () => new EventEmitter().emit('error', 'lost')],
  ['ERR_MODULE_NOT_FOUND', () => load('./nope.js')],
  ['ERR_MODULE_NOT_FOUND', () => load('no-such-package')],
  ['ERR_INVALID_MODULE_SPECIFIER', () => load('./a%2Fb.js')],
  ['ERR_UNKNOWN_BUILTIN_MODULE', () => load('node:nope')],
  ['ERR_UNKNOWN_FILE_EXTENSION', () => load('./notes.txt')],
  ['ERR_UNKNOWN_MODULE_FORMAT', () => load('data:text/plain,x')],
  ['ERR_UNSUPPORTED_DIR_IMPORT', () => load('./node_modules')],
  ['ERR_UNSUPPORTED_ESM_URL_SCHEME', () => load('nope:x')],
  ['ERR_UNSUPPORTED_RESOLVE_REQUEST', () => load('data:text/javascript,import "./x.js"')],
  ['ERR_INVALID_PACKAGE_CONFIG', () => load('broken')],
  ['ERR_INVALID_PACKAGE_TARGET', () => load('closed/up')],
  ['ERR_PACKAGE_PATH_NOT_EXPORTED', () => load('closed/in')],
  ['ERR_PACKAGE_IMPORT_NOT_DEFINED', () => load('#nope')],
  [/^ERR_IMPORT_\w+_MISSING$/, () => load('./data.json')],
  [/^ERR_IMPORT_\w+_(FAILED|INCOMPATIBLE)$/, () => load('./code.mjs', { with: { type: 'json' } })],
  [/^ERR_IMPORT_\w+_UNSUPPORTED$/, () => load('./code.mjs', { with: { type: 'nope' } })],
])('%s from Node is recognised, and ours has the same class', async (code, cause) => {
  const thrown = await (async () => cause())().then(undefined, (error) => error);
  expect(thrown.code).toMatch(code);
  expect(isNodeError(thrown, thrown.code)).toBe(true);
  const definition = definitions[thrown.code];
  expect(fromThrown(thrown, nodeFaults)).toMatchObject({
    code: thrown.code,
    message: thrown.message,
    traits: definition.traits,
  });
  const ours = toError(definition({ input: 'x' }));
  expect(Object.getPrototypeOf(ours)).toBe(globalThis[thrown.name].prototype);
  expect(ours.name).toBe(thrown.name);
});

test('the rest have the class that Node gives them', () => {
  for (const code of ['ERR_INCOMPATIBLE_OPTION_PAIR', 'ERR_MISSING_OPTION']) {
    expect(toError(definitions[code]()).name).toBe('TypeError');
  }
  for (const code of ['ERR_NETWORK_IMPORT_DISALLOWED', 'ERR_OPERATION_FAILED']) {
    expect(toError(definitions[code]()).name).toBe('Error');
  }
});

test('the catalog has all 30, each under its code, and each message uses the keys it is given', () => {
  expect(nodeFaults).toEqual(definitions);
  expect(Object.keys(nodeFaults)).toHaveLength(30);
  for (const [code, definition] of Object.entries(nodeFaults)) {
    expect(definition().code).toBe(code);
    expect(definition().message).not.toMatch(/undefined| {2}|^ERR_/);
    for (const key of definition.spec.context.keys) expect(definition({ [key]: 'given' }).message).toContain('given');
  }
});

test('the one required field is there, or the error does not pass', () => {
  expect(attempt(() => new URL('nope'), node.ERR_INVALID_URL).error.context.input).toBe('nope');
  const bare = Object.assign(new TypeError('x'), { code: 'ERR_INVALID_URL' });
  expect(fromThrown(bare, node.ERR_INVALID_URL).code).toBe('UNEXPECTED');
});

test('isNodeError', () => {
  const outOfRange = thrownBy(() => Buffer.alloc(-1));
  const otherRealm = vm.runInNewContext('Object.assign(new TypeError("x"), { code: "ERR_INVALID_URL" })');
  const ours = toError(node.ERR_MISSING_OPTION());
  const others = [
    thrownBy(() => readFileSync('/no/such')),
    new AxiosError('x', 'ERR_NETWORK'),
    fromThrown(ours),
    new Error('x'),
  ];
  expect([outOfRange, otherRealm, ours, ...others].filter(isNodeError)).toEqual([outOfRange, otherRealm, ours]);
  expect(isNodeError(outOfRange, 'ERR_INVALID_URL')).toBe(false);
  forAnyValue((value) => void expect(isNodeError(value)).toBe(false));
});
