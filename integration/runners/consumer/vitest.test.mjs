import * as faultline from 'faultline';
import * as testing from 'faultline/testing';
import * as runner from 'vitest';
import suite from './suite.cjs';

suite({ ...runner, fn: runner.vi.fn }, faultline, testing);

runner.test('a label', () =>
  runner.expect([faultline.ok({ password: process.env.PASSWORD })], 'the users').toEqual([]),
);
