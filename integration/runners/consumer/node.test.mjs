import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineFault, err, ok, okAsync } from 'faultline';
import { expectErr, expectOk } from 'faultline/testing';

const NOT_FOUND = defineFault('NOT_FOUND', 'User {id} was not found');
const missing = err(NOT_FOUND({ id: '7', password: process.env.PASSWORD }, { cause: new TypeError('no row') }));

test('an Ok', () => assert.equal(expectOk(ok(1)), 1));
test('an Err', () => assert.equal(expectErr(missing, NOT_FOUND).context.id, '7'));
test('an Err for an Ok', () => expectOk(missing));
test('not awaited', () => expectErr(okAsync(1)));
