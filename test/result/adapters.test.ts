import { readFile } from 'node:fs';
import { defineFault, fromCallback, ok, ResultAsync, validate } from 'faultline';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

test('fromCallback wraps a real Node function', async () => {
  const ENOENT = defineFault('ENOENT', 'No file {path}');
  const read = fromCallback(readFile, ENOENT);
  expect(await read('LICENSE', 'utf8').map((text) => text.slice(0, 3))).toEqual(ok('MIT'));
  expect((await read('missing')).error).toMatchObject({ code: 'ENOENT', context: { path: 'missing' } });
  expect((await read({})).error).toMatchObject({ code: 'UNEXPECTED', cause: { code: 'ERR_INVALID_ARG_TYPE' } });
});

test('fromCallback keeps `this`, and the first call of the callback counts', async () => {
  const client = {
    name: 'db',
    ping: fromCallback(function (done) {
      done(null, this.name);
      done(new Error('again'));
    }),
  };
  expect(await client.ping()).toEqual(ok('db'));
});

const even = async (n) => n % 2 === 0;

describe.each([
  ['Zod', z.object({ items: z.array(z.object({ n: z.string().transform(Number) })) }), z.number().refine(even, 'odd')],
  [
    'Valibot',
    v.object({ items: v.array(v.object({ n: v.pipe(v.string(), v.transform(Number)) })) }),
    v.pipeAsync(v.number(), v.checkAsync(even, 'odd')),
  ],
])('validate with %s', (_, schema, asyncSchema) => {
  test('gives the output, or the issues with plain paths', () => {
    expect(validate(schema, { items: [{ n: '1' }] })).toEqual(ok({ items: [{ n: 1 }] }));
    const { error } = validate(schema, { items: [{ n: '1' }, { n: 2 }] });
    expect(error.context).toEqual({
      issues: [{ path: ['items', 1, 'n'], message: expect.stringContaining('string') }],
    });
    expect(error.message).toMatch(/^Validation failed: .* \(at items\.1\.n\)$/);
  });

  test('gives a ResultAsync for an async schema', async () => {
    expect(validate(asyncSchema, 2)).toBeInstanceOf(ResultAsync);
    expect(await validate(asyncSchema, 2)).toEqual(ok(2));
    expect((await validate(asyncSchema, 1)).error.context.issues).toEqual([{ path: [], message: 'odd' }]);
  });
});

test('validate does not let an issue quote a credential', () => {
  const { error } = validate(v.object({ password: v.pipe(v.string(), v.regex(/\d/)) }), { password: 'letmein' });
  expect(error.context.issues[0].message).toContain('received [redacted]');
  expect(JSON.stringify(error)).not.toContain('letmein');
});
