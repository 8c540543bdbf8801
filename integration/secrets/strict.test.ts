import { type } from 'arktype';
import { IsEmail, validateOrReject } from 'class-validator';
import mongoose from 'mongoose';
import { expect, test } from 'vitest';
import { strictly, withEngineStacks } from '../../test/support/strict.ts';

withEngineStacks();

const strictlyRejected = (promise) => promise.then(expect.unreachable, strictly);

test('class-validator keeps its rule', async () => {
  class User {
    zqx = 'zqx';
  }
  IsEmail()(User.prototype, 'zqx');
  const { facts, text } = await strictlyRejected(validateOrReject(new User()));
  expect(facts).toEqual({ rules: ['isEmail'] });
  expect(text).not.toContain('zqx');
});

test('ArkType 2 keeps its rule, thrown or returned', async () => {
  const schema = type('string > 9');
  expect((await strictlyRejected((async () => schema.assert('zqx'))())).facts).toEqual({ rules: ['minLength'] });
  expect(strictly(schema('zqx')).facts).toEqual({ rules: ['minLength'] });
});

test('Mongoose keeps its rule', async () => {
  const User = mongoose.model('User', new mongoose.Schema({ zqx: { type: String, enum: ['a'] } }));
  const { facts, keepsFrames, text } = await strictlyRejected(new User({ zqx: 'zqx' }).validate());
  expect([facts, keepsFrames]).toEqual([{ rules: ['enum'] }, true]);
  expect(text).not.toContain('zqx');
});
