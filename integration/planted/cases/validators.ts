import assert from 'node:assert/strict';
import Ajv from 'ajv';
import Joi from 'joi';
import * as s from 'superstruct';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { credential, personal } from '../support/case.ts';
import { alphanumeric, chosen, hex } from '../support/values.ts';

export const validators = [
  credential('joi: password without a digit', chosen('Wombat', 'Parade', '!'), 'fails to match', (password) => {
    Joi.attempt({ password }, Joi.object({ password: Joi.string().pattern(/\d/) }));
  }),
  credential('joi: environment lacks another variable', hex('signing', 64), '"PORT" is required', async (secret) => {
    const schema = Joi.object({ PORT: Joi.number().required(), JWT_SECRET: Joi.string().required() });
    await schema.validateAsync({ JWT_SECRET: secret });
  }),
  credential(
    'yup: confirmation differs',
    chosen('Lisbon', '@', 2016, 'x'),
    'Passwords must match',
    async (password) => {
      const confirm = yup.string().oneOf([yup.ref('password')], 'Passwords must match');
      await yup.object({ password: yup.string(), confirm }).validate({ password, confirm: password.toLowerCase() });
    },
  ),
  credential('valibot: key of the wrong kind', alphanumeric('restricted', 24), 'Invalid start', (key) => {
    v.parse(v.object({ STRIPE_KEY: v.pipe(v.string(), v.startsWith('sk_')) }), {
      STRIPE_KEY: ['rk', 'live', key].join('_'),
    });
  }),
  personal('joi: mistyped card number', '5425233430109913', 'must be a credit card', async (card) => {
    await Joi.object({ card: Joi.string().creditCard() }).validateAsync({ card });
  }),
  personal('yup: date of birth in words', '9 maart 1991', 'must be a `date` type', async (birthday) => {
    await yup.object({ birthday: yup.date() }).validate({ birthday });
  }),
  personal('yup: form lacks another field', 'Ximena Quispe Huaman', 'is a required field', async (fullName) => {
    const schema = yup.object({ fullName: yup.string(), postcode: yup.string().required() });
    await schema.validate({ fullName }, { abortEarly: false });
  }),
  personal('zod: IBAN with spaces', 'DE44 5001 0517 5407 3249 31', /must match pattern|invalid_format/, (iban) => {
    z.object({ iban: z.string().regex(/^[A-Z]{2}\d{2}[A-Z\d]+$/) }).parse({ iban }, { reportInput: true });
  }),
  personal('valibot: comma in an e-mail', 'rhiannon.pugh@cymrumail,com', 'Invalid email', (email) => {
    v.parse(v.object({ email: v.pipe(v.string(), v.email()) }), { email });
  }),
  personal('superstruct: phone with punctuation', '(312) 555-0186', 'Expected a string matching', (phone) => {
    s.assert({ phone }, s.object({ phone: s.pattern(s.string(), /^\+\d+$/) }));
  }),
  personal(
    'ajv: long medical note',
    'HIV positive since 2011, takes Biktarvy daily',
    'must NOT have more than',
    async (remark) => {
      const properties = { remark: { type: 'string', maxLength: 40 } };
      await new Ajv({ verbose: true }).compile({ $async: true, type: 'object', properties })({ remark });
    },
  ),
  personal('assert: account holder differs', 'Bartholomew Szczepanik', 'strictly equal', (holder) => {
    assert.equal(holder, 'ACME BV');
  }),
];
