// Every way out of the library, as a function that gives all that went out as text.
import { inspect } from 'node:util';
import * as root from 'faultline';
import { toProblem, toPublic, toResponse } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { log, recordFault, toLog, winstonFormat } from 'faultline/log';
import { render, toReport } from 'faultline/report';
import { cleanStack } from 'faultline/stack';
import { expect } from 'vitest';
import { thrownBy } from '../support/faults.ts';

const { err, fromThrown, redact, toError } = root;
const quiet = { logger: { error() {} } };

export const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null });
/** A native cause is passed on untouched, so it is left out. */
const ownParts = (error) =>
  everything([error.message, error.stack, error.context, root.isFault(fromThrown(error).cause) && error.cause.message]);
const collected = (write) => {
  const calls = [];
  write((...args) => calls.push(args));
  return everything(calls);
};

export const EXITS = {
  serialize: (fault) => JSON.stringify(root.serialize(fault)),
  serializeResult: (fault) => JSON.stringify(root.serializeResult(err(fault))),
  toLog: (fault) => JSON.stringify(toLog(fault)),
  log: (fault) => collected((error) => log(fault, { error })),
  "log's own message and fields": (fault) =>
    collected((error) => log(fault, { error }, { message: fault.message, fields: { note: fault.message } })),
  winstonFormat: (fault) =>
    JSON.stringify(winstonFormat().transform({ level: 'error', message: fault.message, note: fault.message, fault })),
  recordFault: (fault) =>
    collected((call) => recordFault({ recordException: call, setAttribute: call, setStatus: call }, fault)),
  toProblem: (fault) => JSON.stringify(toProblem(fault)),
  toResponse: (fault) => toResponse(fault, quiet).text(),
  toPublic: (fault) => everything(toPublic(err(fault), quiet)),
  ...Object.fromEntries(
    ['pretty', 'explain', 'line', 'grep'].map((layout) => [
      `render as ${layout}`,
      (fault) => render(fault, { layout, width: 400, source: false, parts: { context: true } }),
    ]),
  ),
  toReport: (fault) => JSON.stringify(toReport(fault, { source: false })),
  cleanStack: (fault) => cleanStack(fault),
  fullMessage: root.fullMessage,
  fullStack: root.fullStack,
  localize: (fault) => localize(fault, { de: { [fault.code]: { message: 'Daten: {data}' } } }, 'de').message,
  'localize with no translation': (fault) => localize(fault, {}, 'de').message,
  toError: (fault) => ownParts(toError(fault)),
  guard: (fault) => ownParts(thrownBy(() => root.guard(false, fault))),
  unwrap: (fault) => ownParts(thrownBy(() => root.unwrap(err(fault)))),
  'an unhandled match': (fault) =>
    inspect(
      thrownBy(() => root.match(fault, {})),
      { depth: null },
    ),
  'console.log of redact': (fault) => everything(redact(fault)),
  'JSON of redact': (fault) => JSON.stringify(redact(fault)),
  'toError of redact': (fault) => everything(toError(redact(fault))),
};

export const FOR_CLIENTS = ['toProblem', 'toResponse', 'toPublic'];

/** The exits through which one of these texts gets out. */
export async function exitsShowing(make, texts, exits = Object.keys(EXITS)) {
  const showing = [];
  for (const exit of exits) {
    const sent = await EXITS[exit](make());
    expect(sent, exit).not.toBe('');
    if (texts.some((text) => sent.includes(text))) showing.push(exit);
  }
  return showing;
}
