import { createServer } from 'node:net';
import * as faultline from 'faultline';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, overTheWire, WRAPPED } from '../support/faults.ts';
import { endlessCauses, forAnyValue } from '../support/hostile.ts';

const { annotate, causes, findCause, fromThrown, fullCode, fullContext, fullMessage, fullStack } = faultline;
const { MULTIPLE, rootCause, toError } = faultline;

const native = Object.assign(new TypeError('disk full'), { code: 'ENOSPC', id: 'inner', device: 'sda' });
const local = WRAPPED({}, { cause: toError(NOT_FOUND({ id: '7' }, { cause: native })) });

describe.each([
  ['as it was made', local],
  ['after the wire', overTheWire(local)],
])('a chain %s', (_, chain) => {
  test('is a list of faults', () => {
    expect(causes(chain)[0]).toBe(chain);
    expect(fullCode(chain)).toBe('WRAPPED ← NOT_FOUND ← ENOSPC');
    expect(rootCause(chain).name).toBe('TypeError');
  });

  test('has a full message, context and stack', () => {
    expect(fullMessage(chain)).toBe('Import failed: User 7 was not found: disk full');
    expect(fullContext(chain)).toEqual({ id: '7', device: 'sda' });
    expect(fullStack(chain)).toMatch(
      /^WRAPPED: Import failed\nCaused by: NOT_FOUND: User 7.*\n +at .*\nCaused by: TypeError: disk full\n +at /s,
    );
  });

  test('is searched by definition, code, name or test', () => {
    expect(findCause(chain, NOT_FOUND).context.id).toBe('7');
    for (const by of ['ENOSPC', 'TypeError', ({ context }) => context.device]) {
      expect(findCause(chain, by).message).toBe('disk full');
    }
    expect(findCause(chain, [DECLINED, { NOT_FOUND }]).code).toBe('NOT_FOUND');
    expect(findCause(chain, DECLINED)).toBeUndefined();
  });
});

test("findCause looks into an aggregate's members", () => {
  expect(findCause(MULTIPLE({ errors: [DATA(), fromThrown(new AggregateError([1, local]))] }), 'ENOSPC')).toBeDefined();
});

test('every kind of cause is followed, and the walk ends', () => {
  const messages = (value) => causes(value).map(({ message }) => message);
  const loop = new Error('loop');
  loop.cause = loop;
  expect(messages(loop)).toEqual(['loop']);
  expect(messages(fromThrown(loop))).toEqual(['loop']);
  expect(messages(new Error('a', { cause: 0 }))).toEqual(['a', 'Non-error value: 0']);
  expect(messages(fromThrown(42))).toEqual(['Non-error value: 42']);
  expect(messages(Object.assign(new Error('a'), { cause: () => new Error('b') }))).toEqual(['a', 'b']);
  expect(rootCause(endlessCauses()).message).toContain('too long to follow');
});

test('a chain of 50,000 is followed to its end', () => {
  let chain = NOT_FOUND({ id: 'root' });
  for (let i = 0; i < 50_000; i++) chain = DATA({ [i]: i }, { cause: chain, message: `${i}` });
  expect(rootCause(chain).code).toBe('NOT_FOUND');
  expect(fullMessage(chain).split(': ')).toHaveLength(50_001);
  expect(Object.keys(fullContext(chain))).toHaveLength(50_001);
});

test('fullMessage says nothing twice, but does not take a part of a word for a repeat', () => {
  const chain = (...messages) => messages.reduceRight((cause, message) => new Error(message, { cause }), undefined);
  expect(fullMessage(chain('Saving: no disk', 'no disk', 'no disk'))).toBe('Saving: no disk');
  expect(fullMessage(chain('cannot', 'no'))).toBe('cannot: no');
  expect(fullMessage(fromThrown(native, []))).toBe('disk full');
});

test('fullMessage shows why a real fetch failed', async () => {
  const server = createServer();
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  expect(await fetch(`http://127.0.0.1:${port}`).catch(fullMessage)).toMatch(/^fetch failed: connect ECONNREFUSED/);
});

test('no chain function throws', () => {
  const functions = [causes, rootCause, fullCode, fullContext, fullMessage, fullStack];
  forAnyValue((value) => {
    for (const each of functions) expect(each(value)).toBeDefined();
    expect(findCause(value, NOT_FOUND)).toBeUndefined();
    expect(annotate(value, { message: 'm' }).message).toMatch(/^m: /);
  });
});

describe('annotate', () => {
  const fault = NOT_FOUND({ id: '7' }, { cause: native });

  test('gives a new frozen fault of the same code', () => {
    const annotated = annotate(annotate(fault, { message: 'a', context: { cart: 1 } }), { message: 'b' });
    expect(annotated).toMatchObject({ code: 'NOT_FOUND', message: 'b: a: User 7 was not found', cause: native });
    expect(annotated.context).toEqual({ id: '7', cart: 1 });
    expect([annotated, annotated.context, annotated.traits].every(Object.isFrozen)).toBe(true);
    expect(overTheWire(annotated, NOT_FOUND).traits).toEqual({ ...NOT_FOUND.traits, annotation: 'b: a' });
    expect(annotate(fault, { context: { a: 1 } }).traits).toBe(fault.traits);
  });

  test('replaces or removes the cause, and adds traits but drops no secret', () => {
    expect(annotate(fault, { cause: 1 }).cause).toBe(1);
    expect(annotate(fault, { cause: undefined })).not.toHaveProperty('cause');
    const { traits } = annotate(DECLINED({ amount: 1, card: 'x' }), { traits: { level: 'info', secret: ['pin'] } });
    expect(traits).toEqual({ status: 402, level: 'info', secret: ['card', 'pin'] });
  });

  test('takes a thrown error, and keeps its stack', () => {
    const error = toError(fault);
    expect(annotate(error, { message: 'a' }).stack).toBe(error.stack);
    expect(toError(annotate(native, { message: 'a' })).message).toBe('a: disk full');
  });
});
