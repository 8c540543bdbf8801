import * as runner from '@jest/globals';
import * as faultline from 'faultline';
import 'faultline/jest';
import * as testing from 'faultline/testing';
import suite from './suite.cjs';

suite({ ...runner, fn: runner.jest.fn }, faultline, testing);
