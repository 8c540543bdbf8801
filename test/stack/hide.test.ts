import { defineFault, guard, toError } from 'faultline';
import { hideFrames, parseStack } from 'faultline/stack';
import { expect, test } from 'vitest';

const BAD = defineFault('BAD', 'Bad');
const top = (value: unknown): string | undefined => parseStack(value)[0]?.fn;

function caller(helper: () => unknown): unknown {
  try {
    return helper();
  } catch (thrown) {
    return thrown;
  }
}

function fail(): never {
  throw new RangeError('one\n    at fake (/fake.js:1:2)');
}

test.each<[string, () => unknown]>([
  ['a traced fault', () => BAD({}, { trace: true })],
  ['toError', () => toError(BAD())],
  ['guard', () => guard(false, BAD())],
  ['a native error', fail],
])('%s starts at the caller of the outermost hidden helper', (_, helper) => {
  const hidden = hideFrames(helper);
  expect(top(caller(helper))).not.toBe('caller');
  expect(top(caller(hidden))).toBe('caller');
  expect(top(caller(hideFrames(() => hidden())))).toBe('caller');
  // Nothing is left switched on.
  expect(top(caller(() => toError(BAD())))).not.toBe('caller');
  expect(parseStack(toError(BAD())).length).toBeGreaterThan(0);
});

test('the heading stays', () => {
  expect(caller(hideFrames(fail))).toHaveProperty(
    'stack',
    expect.stringMatching(/^RangeError: one\n.*fake.*\n.*caller/),
  );
});

test('an older error, a frozen one and a value that is no error pass through unchanged', () => {
  const older = caller(fail);
  const rethrow = (make: () => unknown): unknown =>
    caller(
      hideFrames(() => {
        throw make();
      }),
    );
  expect(top(rethrow(() => older))).toBe('fail');
  expect(top(rethrow(() => Object.freeze(caller(fail))))).toBe('fail');
  expect(rethrow(() => null)).toBe(null);
});

test('the wrapper stands in for the function', () => {
  const add = hideFrames(function plus(this: { base: number }, more: number) {
    return this.base + more;
  });
  expect([add.call({ base: 1 }, 2), add.name, add.length]).toEqual([3, 'plus', 1]);
  // @ts-expect-error
  expect(() => hideFrames(undefined)).toThrow('hideFrames(helper)');
});

test("trace: a function starts the stack at that function's caller", () => {
  const helper = (): unknown => BAD({}, { trace: helper });
  expect(top(caller(helper))).toBe('caller');
});

test('trace: an error made earlier lends its stack to a fault raised in a callback', async () => {
  function start(): Promise<unknown> {
    const trace = new Error();
    return new Promise((resolve) => setTimeout(() => resolve(BAD({}, { trace }))));
  }
  expect(top(await start())).toBe('start');
});
