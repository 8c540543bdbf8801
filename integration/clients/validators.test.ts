import Ajv from 'ajv';
import { type } from 'arktype';
import { defineFault, fromThrown, fullMessage } from 'faultline';
import { fingerprint, toLog } from 'faultline/log';
import Joi from 'joi';
import * as superstruct from 'superstruct';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { overTheWire, rejectionOf } from './support/wire.ts';

const shapeOf = (number) => ({ age: number, size: number, pin: number });
const joi = Joi.object(shapeOf(Joi.number()));
const ajv = new Ajv({ allErrors: true }).compile({
  $async: true,
  type: 'object',
  properties: shapeOf({ type: 'number' }),
});

const VALIDATORS = {
  'Zod 4': (input) => z.object(shapeOf(z.number())).parse(input),
  'Zod 3': (input) => z3.object(shapeOf(z3.number())).parse(input),
  Valibot: (input) => v.parse(v.object(shapeOf(v.number())), input),
  joi: (input) => joi.validateAsync(input, { abortEarly: false }),
  "joi's assert": (input) => Joi.assert(input, joi, { abortEarly: false }),
  yup: (input) => yup.object(shapeOf(yup.number())).validate(input, { abortEarly: false }),
  Ajv: (input) => ajv(input),
  ArkType: (input) => type(shapeOf('number')).assert(input),
  Superstruct: (input) => superstruct.assert(input, superstruct.object(shapeOf(superstruct.number()))),
};

const refusal = (name, fields) => rejectionOf(() => VALIDATORS[name]({ age: 1, size: 1, pin: 1, ...fields }));

describe.each(Object.keys(VALIDATORS))('%s', (name) => {
  test('gives a short message with the reason, and keeps its frames', async () => {
    const error = await refusal(name, { age: 'old', size: 'big' });
    expect(fullMessage(error)).toMatch(/^[^{}]{0,150}number[^{}]{0,150}$/);
    // joi captures no frames unless it is asked to.
    expect(/^ +at /m.test(toLog(error).stack)).toBe(/^ +at /m.test(error.stack));
    expect(fromThrown(error, []).traits).toBeUndefined();
  });

  test('has one fingerprint for each field, whatever the value', async () => {
    const errors = await Promise.all(
      [{ age: 'old' }, { age: 'young' }, { size: 'old' }].map((fields) => refusal(name, fields)),
    );
    const [first, again, other] = errors.map((error) => fingerprint(error));
    expect([again === first, other === first]).toEqual([true, false]);
    expect(fingerprint(overTheWire(errors[0]))).toBe(first);
  });
});

test.each(['Zod 4', 'Zod 3', "joi's assert", 'yup', 'Ajv'])(
  "the message made of %s's issues has the fields, not their values",
  async (name) => {
    const { message } = fromThrown(await refusal(name, { age: 'ancient', size: 'enormous' }));
    expect(message).toMatch(/age.*; .*size/);
    expect(message).not.toMatch(/ancient|enormous/);
  },
);

test.each([
  ['Zod 4', z.ZodError],
  ['Zod 3', z3.ZodError],
  ['Valibot', v.ValiError],
  ['joi', Joi.ValidationError],
  ['yup', yup.ValidationError],
])("catches takes %s's class", async (name, catches) => {
  const INVALID = defineFault('INVALID', { message: 'Invalid', catches });
  expect(fromThrown(await refusal(name, { age: 'old' }), INVALID).code).toBe('INVALID');
  expect(fromThrown(new Error('Other'), INVALID).code).toBe('UNEXPECTED');
});
