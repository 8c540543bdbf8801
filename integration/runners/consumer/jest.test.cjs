require('./suite.cjs')({ describe, test, expect }, require('faultline'), require('faultline/testing'));
