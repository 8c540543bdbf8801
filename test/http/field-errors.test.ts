import fc from 'fast-check';
import { collect, err, toError, VALIDATION_FAILED, validateSync } from 'faultline';
import { fieldErrors, fromProblem, fromPublic, fromResponse, toProblem, toPublic, toResponse } from 'faultline/http';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { NOT_FOUND, overTheWire } from '../support/faults.ts';
import { forAnyValue, revoked, throwingOn } from '../support/hostile.ts';

const Order = z
  .object({
    email: z.string().min(3, 'Too short').includes('@', 'Needs an @'),
    items: z.array(z.object({ quantity: z.number().positive('Must be positive') })),
  })
  .refine(() => false, 'Not today');
const invalid = validateSync(Order, { email: 'a', items: [{ quantity: 1 }, { quantity: 0 }] }).error;
const FIELDS = { email: ['Too short', 'Needs an @'], 'items.1.quantity': ['Must be positive'], '': ['Not today'] };

test.each([
  ['a fault', () => invalid],
  ['its error', () => toError(invalid)],
  ['its copy from the wire', () => overTheWire(invalid)],
  ['its problem', () => toProblem(invalid)],
  ['what fromProblem read', () => fromProblem(toProblem(invalid))],
  ['what fromProblem expected', () => fromProblem(toProblem(invalid), VALIDATION_FAILED)],
  ['what fromPublic read', () => fromPublic(toPublic(err(invalid))).error],
  ['what fromResponse read', async () => (await fromResponse(toResponse(invalid))).error],
])("gives each field's messages, in order, for %s", async (_, make) => {
  expect(fieldErrors(await make())).toStrictEqual(FIELDS);
});

test("the fields of a MULTIPLE are its members'", () => {
  const other = VALIDATION_FAILED({ issues: [{ path: ['email'], message: 'Taken' }] });
  const { error } = collect([err(invalid), err(NOT_FOUND({ id: '7' })), err(other)]);
  for (const given of [error, toProblem(error), fromProblem(toProblem(error))]) {
    expect(fieldErrors(given)).toEqual({ ...FIELDS, email: [...FIELDS.email, 'Taken'] });
  }
});

test.each([
  ['#/profile/color', 'profile.color'],
  ['/profile/color', 'profile.color'],
  ['#', ''],
  ['#/a~1b/c~0d/~01', 'a/b.c~d.~1'],
  ['#/gr%C3%B6%C3%9Fe', 'größe'],
  ['/100%25', '100%25'],
  ['#/100%', '100%'],
])("another server's pointer %j is the field %j", (pointer, name) => {
  const problem = { status: 422, title: 'Invalid', errors: [{ pointer, detail: 'Wrong' }] };
  for (const given of [problem, fromProblem(problem)]) expect(fieldErrors(given)).toEqual({ [name]: ['Wrong'] });
});

test('an entry that lacks a pointer or a text is passed over', () => {
  const errors = [
    null,
    'Wrong',
    { detail: 'Wrong' },
    { pointer: '#/a', detail: 1 },
    { pointer: '#/b', detail: 'Kept' },
  ];
  expect(fieldErrors({ errors })).toEqual({ b: ['Kept'] });
});

test('any other failure gives no keys', () => {
  const others = [
    NOT_FOUND({ id: '7' }),
    toProblem(NOT_FOUND({ id: '7' })),
    new AggregateError([new Error('x')]),
    { code: 'X', message: 'x', context: { issues: ['Wrong'] } },
    throwingOn({}, 'code', 'context', 'errors'),
    { errors: revoked() },
    undefined,
  ];
  expect(others.map(fieldErrors)).toEqual(others.map(() => ({})));
});

test('changing the result changes neither the fault nor the next result', () => {
  fieldErrors(invalid).email.push('More');
  expect(fieldErrors(invalid)).toEqual(FIELDS);
});

const key = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', '', '~1', 'a/b', '%41', 'ü'),
  fc.stringMatching(/^[a-c./~%#]{1,3}$/),
  fc.nat(3),
);
const issues = fc.array(
  fc.record({ path: fc.array(key, { maxLength: 3 }), message: fc.stringMatching(/^[a-z]{1,5}$/) }),
);

test('every message is under its own path, whatever that is called, in a fault and by its pointer alone', () => {
  fc.assert(
    fc.property(issues, (issues) => {
      const wanted = new Map();
      for (const { path, message } of issues)
        wanted.set(path.join('.'), [...(wanted.get(path.join('.')) ?? []), message]);
      const fault = VALIDATION_FAILED({ issues });
      for (const given of [fault, { errors: toProblem(fault).errors }]) {
        const fields = fieldErrors(given);
        expect(new Map(Object.entries(fields))).toEqual(wanted);
        expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
      }
    }),
    { examples: [[['a', 'b'].map((message) => ({ path: ['__proto__'], message }))]] },
  );
});

test('gives lists of texts for any value, wherever it stands', () => {
  forAnyValue((value) => {
    const inIssues = (issues) => ({ code: 'VALIDATION_FAILED', context: { issues } });
    const places = [
      value,
      { errors: [value, { pointer: value, detail: 'x' }, { pointer: '#/a', detail: value }] },
      { code: value, context: value, errors: value },
      { code: 'MULTIPLE', context: { errors: [value, inIssues(value)] } },
      inIssues([{ path: [value], message: 'x' }]),
      inIssues([{ path: value, message: value }]),
    ];
    const messages = places.flatMap((given) => Object.values(fieldErrors(given)).flat());
    expect(messages.filter((message) => typeof message !== 'string')).toEqual([]);
  });
});
