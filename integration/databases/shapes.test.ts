// Errors made with the libraries' own classes, from the fields that their servers are documented to send.
import { PrismaClientKnownRequestError } from '@prisma/client/runtime/client';
import { fromThrown } from 'faultline';
import * as codes from 'faultline/codes/database';
import { toLog } from 'faultline/log';
import { MongoServerError } from 'mongodb';
import { expect, test } from 'vitest';

const ALL = Object.values(codes);
const prisma = (code, meta) => new PrismaClientKnownRequestError('Failed', { code, meta, clientVersion: '6.0.0' });
const duplicate = new MongoServerError({
  code: 11000,
  errmsg: 'E11000 duplicate key error collection: shop.users index: email_1 dup key: { email: "ann@a.example" }',
  keyPattern: { email: 1 },
  keyValue: { email: 'ann@a.example' },
});

test.each([
  ['UNIQUE_VIOLATION', { column: 'email' }, prisma('P2002', { modelName: 'User', target: ['email'] })],
  ['UNIQUE_VIOLATION', { constraint: 'User_email_key' }, prisma('P2002', { target: 'User_email_key' })],
  ['UNIQUE_VIOLATION', {}, prisma('P2002', { target: ['team', 'email'] })],
  ['FOREIGN_KEY_VIOLATION', { constraint: 'User_team_fkey' }, prisma('P2003', { constraint: 'User_team_fkey' })],
  ['NOT_NULL_VIOLATION', { column: 'email' }, prisma('P2011', { constraint: ['email'] })],
  ['SERIALIZATION_FAILURE', {}, prisma('P2034', {})],
  ['DEADLOCK', {}, prisma('P2010', { code: '40P01', message: 'deadlock detected' })],
  ['UNEXPECTED', {}, prisma('P2025', {})],
  ['UNIQUE_VIOLATION', { constraint: 'email_1', table: 'users', column: 'email' }, duplicate],
  ['CHECK_VIOLATION', {}, new MongoServerError({ code: 121, errmsg: 'Document failed validation' })],
  ['SERIALIZATION_FAILURE', {}, new MongoServerError({ code: 112, errmsg: 'Write conflict' })],
])('%s with %j (%#)', (code, context, error) => {
  const fault = fromThrown(error, ALL);
  expect([fault.code, fault.context]).toEqual([code, context]);
});

test('what they call transient is retryable', () => {
  const transient = new MongoServerError({
    code: 251,
    errmsg: 'No such transaction',
    errorLabels: ['TransientTransactionError'],
  });
  const errors = [transient, prisma('P2024', {}), duplicate, prisma('P2025', {})];
  expect(errors.map((error) => !!fromThrown(error, []).traits?.retryable)).toEqual([true, true, false, false]);
});

test("the value of MongoDB's duplicate key is not logged, and the index is", () => {
  expect(JSON.stringify(toLog(duplicate))).not.toContain('ann@');
  expect(toLog(duplicate).message).toContain('index: email_1');
});
