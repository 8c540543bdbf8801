import { Logger as NestLogger } from '@nestjs/common';
import { createConsola } from 'consola';
import fc from 'fast-check';
import { defineFault } from 'faultline';
import { log, toLog } from 'faultline/log';
import { Logger as Tslog } from 'tslog';
import { Logger as Tslog4 } from 'tslog-4';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { consoleOutput, loggers } from './loggers.ts';

const STEP = defineFault('STEP', { message: 'Step {step} failed', status: 409 });
const TEMPLATE_TEXT = 'GET /caf%c3%a9 is 100%% %s %d %o {id} {{id}} {*} $& "quoted"';

/** Deeper than any logger inspects an object. */
function chainOver(root) {
  let cause = root;
  for (let step = 7; step > 0; step--) cause = STEP({ step }, { cause });
  return cause;
}

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(loggers))('%s', (_, make) => {
  test.each(['debug', 'info', 'warn', 'error', 'fatal'])('writes one entry at %s', (level) => {
    const { logger, entries, levels } = make();
    log(STEP({ step: 1 }), logger, { level });
    expect(entries()).toMatchObject([{ level: levels?.[level] ?? level, message: 'Step 1 failed' }]);
  });

  test.each([
    ['a fault', chainOver(new RangeError(TEMPLATE_TEXT))],
    ['an error with a stack', new TypeError('outer', { cause: chainOver(new RangeError('root')) })],
  ])('keeps the whole chain of %s, and the fields', (_, value) => {
    const { logger, entries } = make();
    log(value, logger, { fields: { job: 7, token: 'hunter22' } });
    expect(entries()).toMatchObject([{ job: 7, token: '[redacted]' }]);
    expect(entries()[0].err).toEqual(toLog(value));
  });

  test('text stays text', () => {
    const { logger, entries } = make();
    const piece = fc.constantFrom(...TEMPLATE_TEXT.split(' '), '%', '%c', '%j', '{', '}', '{err}', '\\', ' ', 'a');
    const texts = fc.sample(fc.string({ unit: piece, maxLength: 6 }), 60).map((text) => `<${text}>`);
    for (const text of [TEMPLATE_TEXT, '}}', ...texts]) log(new Error(text), logger);
    expect(entries().map(({ message, err }) => [message, err.message])).toEqual(
      [TEMPLATE_TEXT, '}}', ...texts].map((text) => [text, text]),
    );
  });

  test('an error without a message is still an entry', () => {
    const { logger, entries } = make();
    log(new RangeError(), logger);
    expect(entries()).toMatchObject([{ message: 'RangeError', err: { type: 'RangeError' } }]);
  });
});

test.each([
  ['tslog 4', Tslog4],
  ['tslog', Tslog],
])("%s's pretty output has the text and the end of the chain", (_, Class) => {
  const { writes } = consoleOutput();
  log(chainOver(new RangeError('root')), new Class({ type: 'pretty' }), { message: TEMPLATE_TEXT });
  expect(writes).toHaveLength(1);
  expect(writes[0]).toContain(TEMPLATE_TEXT);
  expect(writes[0]).toContain('RangeError: root');
});

test("a level that a Nest application's own logger lacks goes to error", () => {
  const service = { log: vi.fn(), warn: vi.fn(), error: vi.fn() };
  NestLogger.overrideLogger(service);
  log(STEP({ step: 1 }), new NestLogger('Shop'), { level: 'fatal' });
  expect(service.error.mock.calls).toEqual([[expect.stringMatching(/^Step 1 failed \{"err":/), undefined, 'Shop']]);
});

test("bunyan's serialisers still serve the user's own calls", () => {
  const { logger, entries } = loggers.bunyan();
  log(new Error('ours'), logger);
  logger.error({ err: new Error('theirs') });
  expect(entries().map(({ err }) => err.$fault)).toEqual([1, undefined]);
});

test("consola's fancy reporter leaves the data as it is", () => {
  const write = vi.fn();
  const error = new Error('Unknown column `name` in _users_ table, 100%c');
  log(error, createConsola({ fancy: true, level: 3, stderr: { write }, formatOptions: { date: false } }));
  expect(write).toHaveBeenCalledOnce();
  expect(JSON.parse(/\{"err".*\}/.exec(write.mock.calls[0][0])[0]).err).toEqual(toLog(error));
});
