require('./suite.cjs')({ describe, test, expect, fn: jest.fn }, require('faultline'), require('faultline/testing'));
