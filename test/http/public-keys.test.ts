// A public key goes to the client as it is. No guess overrules that.
import { TRPCError } from '@trpc/server';
import { collect, defineFault, err, setRedaction, shape, toError } from 'faultline';
import { toProblem, toPublic } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { toLog } from 'faultline/log';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { overTheWire, thrownBy } from '../support/faults.ts';

const spec = { context: shape(), status: 409, public: ['value', 'token'], secret: ['card'] };
const SHOWN = defineFault('SHOWN', { ...spec, message: 'Use {value}' });
const LINK = 'https://files.example/a.png?X-Amz-Credential=AKIA%2F2026&X-Amz-Signature=9f8e7d6c5b4a&key=PROJ-12';

test.each([
  LINK,
  'https://a.example/?key=PROJ-12',
  'https://a.example/reset-password/9f8e7d6c5b4a3f2e?token=a1b2c3d4e5',
  'Bearer a1b2c3d4e5',
  'eyJhbGciOiJ4.eyJhIjoxfQ.c2ln',
])('%s reaches the client, in the context and in the detail', (value) => {
  const cause = new Error(`Could not use ${value}`);
  const shown = { detail: `Use ${value}`, context: { value } };
  const messages = { de: { SHOWN: { message: 'Use {value}' } } };
  for (const fault of [SHOWN({ value }, { cause }), toError(SHOWN({ value }))]) {
    expect(toProblem(fault)).toMatchObject(shown);
    expect(toPublic(err(fault), { messages, locale: 'de' }).error).toMatchObject(shown);
  }
  const group = collect([err(SHOWN({ value })), err(SHOWN({ value: 1 }))]).error;
  expect(toProblem(group)).toMatchObject({ detail: `Use ${value}; Use 1` });
  expect(toProblem(group).context.errors[0].context).toEqual({ value });
  expect(toProblem(SHOWN.extend('LATER', { status: 503, publicMessage: 'Use {value}' })({ value }))).toMatchObject(
    shown,
  );
});

test('a signed link survives a relay and a translation, and stays out of the log', () => {
  const value = 'https://files.example/a.png?X-Amz-Signature=9f8e7d6c5b4a&key=PROJ-12';
  const fault = SHOWN({ value }, { cause: new Error(`PUT ${value} failed`) });
  expect(toProblem(overTheWire(fault, SHOWN))).toMatchObject({ detail: `Use ${value}`, context: { value } });
  expect([toError(fault).context.value, localize(fault, {}, 'de').message]).toEqual([value, `Use ${value}`]);
  expect(JSON.stringify(toLog(fault))).not.toContain('9f8e7d6c5b4a');
});

test('whatever its name, and whatever is guessed about the same value elsewhere', () => {
  const LOW = defineFault('LOW', { ...spec, message: 'Not enough {token} for {value}' });
  const fault = LOW({ token: 'USDC', value: 123_456_789, auth: { userId: 123_456_789, coin: 'USDC' } });
  expect(toProblem(fault)).toMatchObject({
    detail: 'Not enough USDC for 123456789',
    context: { token: 'USDC', value: 123_456_789 },
  });
});

test.each([
  ['a declared secret', 'ends in 4242-4242', 'ends in [redacted]'],
  ["a URL's password", 'postgres://app:swordfish@db/?key=A-1', 'postgres://app:[redacted]@db/?key=A-1'],
  [
    'a credential inside it',
    { user: { password: 'swordfish', otp: '1' } },
    { user: { password: '[redacted]', otp: '1' } },
  ],
  ['a list of credentials', { apiKeys: ['swordfish'] }, { apiKeys: '[redacted]' }],
  [
    'a list of headers',
    { authorization: ['Bearer swordfish'], cookie: ['a=b; Path=/'] },
    { authorization: '[redacted]', cookie: '[redacted]' },
  ],
  ["the application's key", { email: 'ann@a.example' }, { email: '[redacted]' }],
  ["the application's pattern", 'acme_77', '[redacted]'],
])('%s still leaves it', (_, value, shown) => {
  setRedaction({ keys: ['email'], patterns: [/acme_\d+/] });
  onTestFinished(() => setRedaction({}));
  const problem = toProblem(SHOWN({ value, card: '4242-4242' }));
  expect(problem.context.value).toEqual(shown);
  expect(problem.detail).not.toMatch(/4242|swordfish|ann@|acme/);
});

test("a form's complaints about a password stay", () => {
  const { error } = z
    .object({ password: z.string().min(8).regex(/\d/), apiKey: z.string() })
    .safeParse({ password: '' });
  for (const value of [z.flattenError(error), z.treeifyError(error), { password: ['Zu kurz', '密码太短'] }]) {
    expect(toProblem(SHOWN({ value })).context.value).toEqual(value);
  }
});

test("a framework's issues are nobody's declaration, and lose the password that they quote", () => {
  const cause = thrownBy(() => v.parse(v.object({ password: v.number() }), { password: 'swordfish' }));
  const problem = toProblem(new TRPCError({ code: 'BAD_REQUEST', cause }));
  expect(problem.errors).toHaveLength(1);
  expect(JSON.stringify(problem)).not.toContain('swordfish');
});
