import { deserialize, toError } from 'faultline';
import * as codes from 'faultline/codes';
import { expect, test } from 'vitest';
import { overTheWire } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

const { describeType, formatList, ...definitions } = codes;
const call = { name: 'port', expected: ['a number', 'a path'], actual: true, scope: 'listen' };
const details = 'in listen: expected a number or a path, got the boolean true';

// biome-ignore format: one code to a line
const cases = [
  ['UNAUTHENTICATED', 401, { reason: 'expired' }, 'Authentication is required: the login has expired'],
  ['FORBIDDEN', 403, { action: 'delete', resource: 'order 7' }, 'No permission to delete order 7'],
  ['NOT_FOUND', 404, { resource: 'Order', id: 0 }, 'Order 0 was not found'],
  ['NOT_ALLOWED', 405, { action: 'DELETE', allowed: ['GET', 'PUT'] }, 'DELETE is not allowed; use GET or PUT'],
  ['NOT_ACCEPTABLE', 406, { available: ['text/csv'] }, 'No acceptable form of the answer is available; ask for text/csv'],
  ['CONFLICT', 409, { id: 7, reason: 'shipped' }, 'Resource 7 is in conflict with the request: shipped'],
  ['PRECONDITION_FAILED', 412, { condition: 'If-Match' }, 'A precondition does not hold: If-Match'],
  ['TOO_LARGE', 413, { size: 9, limit: 5 }, 'The content is too large at 9 bytes; the limit is 5 bytes'],
  ['URI_TOO_LONG', 414, { length: 9, limit: 5 }, 'The URI is too long at 9 characters; the limit is 5'],
  ['UNSUPPORTED', 415, { name: 'BMP', supported: ['PNG'] }, 'BMP is not supported; use PNG'],
  ['RATE_LIMITED', 429, { limit: 9, retryAfter: 5 }, 'The rate limit of 9 is reached; try again in 5 s'],
  ['INVALID_JSON', 400, { line: 3, column: 1, reason: 'a comma' }, 'The JSON is not valid at line 3, column 1: a comma'],
  ['INVALID_URI', 400, { uri: '%zz' }, 'The URI is not valid: %zz'],
  ['OUT_OF_RANGE', 400, { name: 'page', actual: 0, min: 1, max: 5 }, 'page is out of range: expected 1 to 5, got 0'],
  ['OUT_OF_RANGE', 400, { min: 0 }, 'The value is out of range: expected at least 0'],
  ['OUT_OF_RANGE', 400, { max: 0 }, 'The value is out of range: expected at most 0'],
  ['BUSY', 503, { retryAfter: 5 }, 'The service is busy; try again in 5 s'],
  ['CONNECTION_FAILED', 503, { target: 'payments' }, 'The connection to payments failed'],
  ['IO_FAILED', 500, { operation: 'write', path: 'a' }, 'I/O failed in write at a'],
  ['DATABASE_FAILED', 500, { kind: 'deadlock', operation: 'save' }, 'The database failed in save (deadlock)'],
  ['FATAL', 500, { reason: 'no journal' }, 'The program cannot go on: no journal'],
  ['FILE_NOT_FOUND', 404, { path: 'a' }, 'There is no file at a'],
  ['FILE_UNLOADABLE', 500, { path: 'a', line: 3, reason: 'bad' }, 'Cannot load a:3: bad'],
  ['DIRECTORY_NOT_FOUND', 404, { path: 'a' }, 'There is no directory at a'],
  ['DIRECTORY_UNLOADABLE', 500, { path: 'a', reason: 'bad' }, 'Cannot load the directory a: bad'],
  ['MISSING_ARGUMENT', 500, { name: 'port' }, '"port" is missing'],
  ['UNDEFINED_VALUE', 500, { name: 'port', actual: undefined }, '"port" is undefined: got undefined'],
  ['INVALID_ARGUMENT', 500, call, `"port" is not valid ${details}`],
  ['WRONG_TYPE', 500, call, `"port" has the wrong type ${details}`],
  ['IMMUTABLE', 500, call, `"port" cannot be changed ${details}`],
  ['NOT_A_METHOD', 500, call, `"port" is not a method ${details}`],
  ['SOCKET_UNAVAILABLE', 500, call, `"port" is not an available socket ${details}`],
];

test.each(cases)('%s has status %i, says what happened, and survives the wire', (code, status, context, message) => {
  const fault = definitions[code](context);
  expect(fault).toMatchObject({ code, message, traits: { status, level: expect.any(String) } });
  expect(fault.traits.retryable).toBe(['RATE_LIMITED', 'BUSY', 'CONNECTION_FAILED'].includes(code));
  expect(overTheWire(fault, definitions[code])).toEqual(fault);
});

test('every code has a case above', () => {
  expect(new Set(cases.map(([code]) => code))).toEqual(new Set(Object.keys(definitions)));
});

test('what a client sees of a 4xx names no private key', () => {
  for (const [code, status, context] of cases) {
    const { publicMessage, public: shown = [] } = definitions[code].traits;
    if (status < 500 && !publicMessage) expect(shown).toEqual(expect.arrayContaining(Object.keys(context)));
  }
  expect(codes.UNAUTHENTICATED.traits).toMatchObject({ publicMessage: 'Authentication is required' });
  expect(codes.UNAUTHENTICATED.traits.public).toBeUndefined();
});

test.each([
  ['UNAUTHENTICATED', { reason: 'constructor' }, 'expected missing or user'],
  ['FILE_UNLOADABLE', {}, 'expected string (at path)'],
  ['NOT_ALLOWED', { allowed: [1] }, 'expected list (at allowed)'],
  ['NOT_FOUND', { id: ['7'] }, 'expected string or number (at id)'],
])('%s from the wire is checked against its context', (code, context, reason) => {
  const fault = deserialize({ $fault: 1, code, message: 'x', context }, definitions[code]);
  expect(fault.code).toBe('UNEXPECTED');
  expect(fault.message).toContain(reason);
});

test('they extend and throw like any definition', () => {
  const NO_ORDER = codes.NOT_FOUND.extend('NO_ORDER', { defaults: { resource: 'Order' } });
  expect(NO_ORDER({ id: 7 })).toMatchObject({ message: 'Order 7 was not found', traits: { status: 404 } });
  expect(toError(codes.WRONG_TYPE(call))).toBeInstanceOf(TypeError);
  expect(toError(codes.OUT_OF_RANGE())).toBeInstanceOf(RangeError);
});

test.each([
  [null, 'null'],
  [undefined, 'undefined'],
  [-0, 'the number -0'],
  [7n, 'the bigint 7'],
  [Symbol('s'), 'the symbol Symbol(s)'],
  ['a\n"', 'the string "a\\n\\""'],
  [`x${'😀'.repeat(99)}`, `the string "x${'😀'.repeat(15)}..."`],
  [Math.max, 'the function max'],
  [() => {}, 'a function'],
  [[1], 'an array'],
  [{ constructor: Map, password: 'x' }, 'an object'],
  [Object.create(null), 'an object'],
  [new Map(), 'an instance of Map'],
])('describeType (%#)', (value, words) => {
  expect(describeType(value)).toBe(words);
});

test('a credential is redacted before the cut can hide what marks it', () => {
  const actual = `postgres://user:SEKRET${'x'.repeat(20)}@h/db`;
  expect(codes.WRONG_TYPE({ name: 'config', actual }).message).toContain('"postgres://user:[redacted]@h/db"');
});

test('describeType is short for anything', () => {
  forAnyValue((value) => void expect(describeType(value).length).toBeLessThan(220));
});

test.each([
  ['and', 'conjunction'],
  ['or', 'disjunction'],
])('formatList with "%s" agrees with Intl', (word, type) => {
  for (const items of [[], ['a'], ['a', 'b'], ['a', 'b', 'c'], ['a', 'b', 'c', 'd']]) {
    expect(formatList(new Set(items), word)).toBe(new Intl.ListFormat('en', { type }).format(items));
  }
});

test.each([
  [{ scope: new Map() }, '"port" is missing in an instance of Map'],
  [{ scope: Object.create(null) }, '"port" is missing in an object'],
  [{ scope: class Server {} }, '"port" is missing in Server'],
  [{ expected: [Number, 'a path'] }, '"port" is missing: expected Number or a path'],
  [{ name: Symbol('port') }, '"the symbol Symbol(port)" is missing'],
])('a wrong call describes what is no text (%#)', (context, message) => {
  expect(codes.MISSING_ARGUMENT({ name: 'port', ...context }).message).toBe(message);
});
