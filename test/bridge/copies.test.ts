// What a fault means does not depend on the copy of the package that made it, or on what was said about it since.
import { createRequire } from 'node:module';
import { TRPCError } from '@trpc/server';
import * as esm from 'faultline';
import { statusOf, toProblem, toResponse } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { levelOf, log } from 'faultline/log';
import { toReport } from 'faultline/report';
import createError from 'http-errors';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const require = createRequire(import.meta.url);
const cjs = require('faultline');

describe.each([
  ['this copy', esm],
  ['another copy', cjs],
])('a fault from %s', (_, { annotate, defineFault, fromThrown, toError }) => {
  const FORMS = {
    'as it is': (fault) => fault,
    annotated: (fault) => annotate(annotate(fault, { message: 'private' }), { context: { id: 7 } }),
    translated: (fault) => localize(fault, { de: { UNEXPECTED: { message: 'private' } } }, 'de'),
    'annotated and thrown': (fault) => toError(annotate(fault, { message: 'private' })),
  };

  test.each(Object.entries(FORMS))("has its framework's status, %s", (_, change) => {
    const fault = change(fromThrown(createError(429, 'Slow down', { headers: { 'retry-after': '7' } })));
    expect([statusOf(fault), levelOf(fault), toProblem(fault).detail]).toEqual([429, 'warn', 'Slow down']);
    expect(toResponse(fault).headers.get('retry-after')).toBe('7');
  });

  test('is answered as what a framework wrapped, and logged with its annotation', () => {
    const wrapper = new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause: createError(404) });
    const error = vi.fn();
    const fault = annotate(fromThrown(wrapper), { message: 'Loading' });
    expect(toResponse(fault, { logger: { error }, logFrom: 400 }).status).toBe(404);
    expect(error.mock.calls[0][0]).toBe('Loading: Not Found');
  });

  test('has the status that an annotation gives it', () => {
    expect(statusOf(annotate(fromThrown(createError(404)), { traits: { status: 502 } }))).toBe(502);
  });

  test('gives its error back, is logged once, and has a local stack', () => {
    const native = new Error('disk');
    expect(esm.toError(fromThrown(native))).toBe(native);
    const error = vi.fn();
    require('faultline/log').log(fromThrown(native), { error });
    log(native, { error }, { once: true });
    expect(error).toHaveBeenCalledOnce();
    expect(toReport(defineFault('A', 'a')({}, { trace: true })).excerpt).toBeDefined();
  });

  test('passes for its own definition, though its context is none that the schema would take', () => {
    const context = z.object({ size: z.string().transform((text) => text.length) });
    for (const traits of [{}, { status: 400 }]) {
      const SIZED = defineFault('SIZED', { message: 'Sized', context, ...traits });
      for (const fault of [SIZED({ size: 3 }), annotate(SIZED({ size: 3 }), { message: 'Measuring' })]) {
        expect(esm.fromThrown(toError(fault), SIZED)).toBe(fault);
      }
    }
  });
});
