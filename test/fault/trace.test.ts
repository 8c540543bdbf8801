import { execFileSync } from 'node:child_process';
import { defineFault, onFault, setTracing } from 'faultline';
import { afterEach, expect, test } from 'vitest';
import { NOT_FOUND, WRAPPED } from '../support/faults.ts';

afterEach(() => setTracing(false));

test('tracing gives a stack that starts at the caller, and a timestamp', () => {
  setTracing(true);
  const before = Date.now();
  const fault = (function findUser() {
    return NOT_FOUND({ id: '7' });
  })();
  expect(fault.stack).toMatch(/^NOT_FOUND: User 7 was not found\n\s+at findUser /);
  expect(fault.timestamp).toBeGreaterThanOrEqual(before);
  expect(WRAPPED({}, { trace: false })).not.toHaveProperty('stack');
  setTracing(false);
  expect(WRAPPED()).not.toHaveProperty('stack');
});

test('a definition or a call can ask for a trace, and say where it starts', () => {
  expect(defineFault('A', { message: 'a', trace: true })().stack).toContain('trace.test.ts');
  const helper = () => WRAPPED({}, { trace: helper });
  const fault = (function outer() {
    return helper();
  })();
  expect(fault.stack.split('\n')[1]).toContain('outer');
});

test.each([
  ['1', 'string'],
  ['0', 'undefined'],
])('FAULTLINE_TRACE=%s', (FAULTLINE_TRACE, type) => {
  const script = 'console.log(typeof require("faultline").UNEXPECTED().stack)';
  expect(`${execFileSync(process.execPath, ['-e', script], { env: { FAULTLINE_TRACE } })}`.trim()).toBe(type);
});

test('onFault reports each fault until it is stopped', () => {
  const seen = [];
  const stop = onFault((fault) => seen.push(fault));
  const fault = WRAPPED();
  stop();
  WRAPPED();
  expect(seen).toHaveLength(1);
  expect(seen[0]).toBe(fault);
});

test('a listener that throws, rejects or makes a fault breaks nothing', () => {
  const seen = [];
  const stops = [
    onFault(() => {
      throw new Error('listener');
    }),
    onFault(() => Promise.reject(new Error('listener'))),
    onFault(() => WRAPPED()),
    onFault(({ code }) => seen.push(code)),
  ];
  NOT_FOUND({ id: '1' });
  NOT_FOUND({ id: '2' });
  for (const stop of stops) stop();
  expect(seen).toEqual(['NOT_FOUND', 'NOT_FOUND']);
});
