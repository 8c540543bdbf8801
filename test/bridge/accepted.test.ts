// A fault that its definition has made or accepted is accepted again, and its schema's output is not read twice.
import { annotate, defineFault, deserialize, fromThrown, redact, serialize, toError } from 'faultline';
import { expect, test } from 'vitest';
import { z } from 'zod';

const LATE = defineFault('LATE', {
  message: 'Late',
  context: z.object({ due: z.string().transform((text) => new Date(text)) }),
});
const LOW = defineFault('LOW', { message: 'Low', context: z.object({ cents: z.number().transform((n) => n * 100) }) });
const rethrown = (fault, definition) => fromThrown(toError(fault), [definition]);

test('after the wire', () => {
  const fault = deserialize({ $fault: 1, code: 'LATE', message: 'Late', context: { due: '2020-01-01' } }, [LATE]);
  expect(rethrown(fault, LATE)).toMatchObject({ code: 'LATE', context: { due: new Date('2020-01-01') } });
});

test('after the wire, annotated and without its secret', () => {
  const context = z.object({ card: z.string().length(16) });
  const DECLINED = defineFault('DECLINED', { message: 'Declined', status: 402, secret: ['card'], context });
  const sent = serialize(annotate(DECLINED({ card: '4242424242424242' }), { message: 'While paying' }));
  expect(rethrown(deserialize(sent, [DECLINED]), DECLINED).code).toBe('DECLINED');
});

test("after it was another library's error", () => {
  const fault = fromThrown(Object.assign(new Error('Low'), { code: 'LOW', cents: 5 }), [LOW]);
  expect([fault.context, rethrown(fault, LOW).context]).toEqual([{ cents: 500 }, { cents: 500 }]);
});

test('as a copy', () => {
  expect(fromThrown(structuredClone(LOW({ cents: 500 })), [LOW]).context).toEqual({ cents: 500 });
  expect(fromThrown(redact(LATE({ due: new Date(0) })), [LATE]).code).toBe('LATE');
});
