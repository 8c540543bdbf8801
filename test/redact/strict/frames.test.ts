import { runInNewContext } from 'node:vm';
import { annotate, defineFault, redact, toError } from 'faultline';
import { cleanStack } from 'faultline/stack';
import { expect, test } from 'vitest';
import { thrownBy } from '../../support/faults.ts';
import { inStrictMode } from './support.ts';

inStrictMode();

const REAL = '    at pay (/app/pay.js:1:2)';
const framesOf = (stack, message = 'No') =>
  (redact(Object.assign(new Error(), { message, stack })).stack ?? '').split('\n').slice(1);

test.each([
  'async Shop.#pay (/app/My Shop (old)/[id]/(auth)/pay.ts:1:2)',
  'new Cart (C:\\Program Files (x86)\\shop\\cart.js:1:2)',
  'get total (file:///home/jürgen/node_modules/@a/b/c.mjs:1:2)',
  'Object.<anonymous> (https://cdn.example:8443/assets/main-4f2a.js:1:2)',
  'load (webpack-internal:///(rsc)/./src/page.tsx:1:2)',
  'process.processTicksAndRejections (node:internal/process/task_queues:95:5)',
  'JSON.parse (<anonymous>)',
  'async Promise.all (index 0)',
  '/app/bin/shop:1:2',
  'src/pay.ts:1:2',
])('the frame %s stays', (frame) => {
  expect(framesOf(`Error: No\n    at ${frame}`)).toEqual([`    at ${frame}`]);
});

test.each([
  ['pay (https://a.example/pay.js?user=ann#ann:1:2)', 'pay (https://a.example/pay.js:1:2)'],
  ['Object.pay [as ann] (/app/pay.js:1:2)', 'Object.pay (/app/pay.js:1:2)'],
  ['job for ann@a.example (/app/pay.js:1:2)', '/app/pay.js:1:2'],
  ['order_4242424242 (/app/pay.js:1:2)', '/app/pay.js:1:2'],
  ['job (/ann) (/app/pay.js:1:2)'],
  ['pay (data:text/javascript,ann.js:1:2)'],
  ['pay (https://a.example/users/ann:1:2)'],
  ['pay (https://ann:pw@a.example/pay.js:1:2)'],
  ['eval (eval at ann (/app/pay.js:1:2), <anonymous>:1:1)'],
  ['noon, Ann paid 12:30'],
])('of the frame %s, only this stays: %s', (frame, ...kept) => {
  expect(framesOf(`Error: No\n    at ${frame}\n${REAL}`)).toEqual([...kept.map((each) => `    at ${each}`), REAL]);
});

const FAKE = '    at ann (/ann.js:1:2)';

test.each([
  ['the whole message', `Error: No\n${FAKE}\n${REAL}`, `No\n${FAKE}`, [REAL]],
  ["Node's heading", `TypeError [ERR_X]: No\n${REAL}`, 'No', [REAL]],
  ['a bare name', `Error\n${REAL}`, 'No', [REAL]],
  ['a name of several lines', `Error\n${FAKE}\nAnn: No\n${REAL}`, 'No', []],
  ['an earlier message', `error: No\n${FAKE}\n${REAL}`, `insert - No\n${FAKE}`, [REAL]],
  ['another message', `Error: Ann\n${FAKE}\n${REAL}`, 'No', []],
  ['another message that starts with a line break', `Error: \n${FAKE}\n${REAL}`, 'No', []],
  ['more after the first run', `Error: No\n${REAL}\nCaused by: Ann\n${FAKE}`, 'No', [REAL]],
  [
    "Firefox's",
    'pay/<@https://a.example/a.js?ann:1:2\nasync*@https://a.example/b.js:3:4\n',
    'No',
    ['    at pay (https://a.example/a.js:1:2)', '    at https://a.example/b.js:3:4'],
  ],
  [
    "Safari's",
    'map@[native code]\nmodule code@https://a.example/a.js:1:2',
    'No',
    ['    at map (native)', '    at https://a.example/a.js:1:2'],
  ],
])('a stack with %s', (_, stack, message, frames) => {
  expect(framesOf(stack, message)).toEqual(frames);
});

test("this engine's own stacks keep their frames, under a new heading", () => {
  const GONE = defineFault('GONE', 'No {who}');
  const traced = GONE({ who: 'Ann' }, { trace: true });
  const failures = {
    'TypeError: TypeError': new TypeError('Ann'),
    'SyntaxError: SyntaxError': thrownBy(() => runInNewContext('Ann Ann')),
    'GONE: No [redacted]': annotate(traced, { message: 'For Ann' }),
  };
  for (const [heading, failure] of [
    ...Object.entries(failures),
    ['GONE: No [redacted]', toError(GONE({ who: 'Ann' }))],
  ]) {
    expect(cleanStack(failure).split('\n')[0]).toBe(heading);
    expect(cleanStack(failure)).toContain('frames.test.ts');
  }
});

test('a text has no frames, since nothing says where its message ends', () => {
  expect([`TypeError: No\n${REAL}`, 'Ann: No', ''].map((text) => cleanStack(text))).toEqual([
    'TypeError: TypeError',
    'Error: Error',
    '',
  ]);
});
