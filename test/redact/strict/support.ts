import { setRedaction } from 'faultline';
import { log, winstonFormat } from 'faultline/log';
import * as mini from 'faultline/mini';
import { cleanStack } from 'faultline/stack';
import { afterEach, beforeEach } from 'vitest';
import winston from 'winston';
import { loggers } from '../../log/support.ts';
import { EXITS, everything } from '../exits.ts';

export function inStrictMode() {
  beforeEach(() => setRedaction({ strict: true }));
  afterEach(() => setRedaction({}));
}

const through = (write) => (value) => {
  const { logger, text } = loggers.winston({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
  write(logger, value);
  return text();
};
const orNothing = (read) => {
  try {
    return read();
  } catch {
    // winston itself runs a getter that throws.
    return '';
  }
};

const RECORDS = /^(toLog|log|recordFault|render as \w+|toReport|cleanStack|fullMessage|fullStack|.* of redact)$/;

/** The exits that strict mode covers. The last of them writes to its value, as winston does. */
export const COVERED = {
  ...Object.fromEntries(Object.entries(EXITS).filter(([name]) => RECORDS.test(name))),
  "an error among log's fields": (value) => {
    const calls = [];
    log(new Error(), { error: (...args) => calls.push(args) }, { fields: { other: { errors: [value] } } });
    return everything(calls);
  },
  'cleanStack of a text': (value) => cleanStack(orNothing(() => `${value.stack}`)),
  "mini's fullMessage": mini.fullMessage,
  "mini's fullStack": mini.fullStack,
  'winston, after a text': through((logger, value) => orNothing(() => logger.error('Failed', value))),
  'winston, under a key': through((logger, value) => logger.error('Failed', { a: { b: { c: { d: { value } } } } })),
  'winston, in a child': through(
    (logger, value) => value instanceof Error && orNothing(() => logger.child({}).error(value)),
  ),
  'winston, alone': through((logger, value) => value instanceof Error && orNothing(() => logger.error(value))),
};
