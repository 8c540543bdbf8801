// Where a declaration, an application's own rule and a guess meet.
import { EventEmitter } from 'node:events';
import { annotate, defineFault, fullMessage, serialize, setRedaction, toError, validateSync } from 'faultline';
import { toProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { toLog } from 'faultline/log';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';

const S = ['Zq7', 'hush', '41x'].join('');
const SHOWN = defineFault('SHOWN', { message: 'Refused', status: 400, public: ['email', 'form'] });
const HELD = defineFault('HELD', { message: 'Held', secret: ['value'] });
const inForm = (form) => toProblem(SHOWN({ form })).context.form;

afterEach(() => setRedaction({}));

test("the application's own keys leave a public key, also as a list", () => {
  setRedaction({ keys: ['email', 'address'] });
  const { context } = toProblem(SHOWN({ email: 'ann@a.example', form: { address: ['12 Baker Street'] } }));
  expect(context).toEqual({ email: '[redacted]', form: { address: '[redacted]' } });
});

test.each([
  ['too_short'],
  ['errors.password.tooShort'],
  ['8文字以上にしてください'],
  [{ message: 'Short', code: 'min' }],
])('the complaint %j stays under a password', (complaint) =>
  expect(inForm({ password: [complaint] })).toEqual({ password: [complaint] }),
);

test.each([
  { passwords: ['пароль'] },
  { passwords: ['ocean lamp tiger'] },
  { password: [{ message: 'Short', value: S }] },
])('%j holds no complaints', (form) => expect(Object.values(inForm(form))).toEqual(['[redacted]']));

test.each(['{url}.', '{url}!', '{url}: now', '[{url}]', '`{url}`'])('a public link stays whole in %s', (end) => {
  const url = 'https://files.example/a?X-Amz-Signature=9f8e7d6c5b';
  const fault = defineFault('GO', { message: `Go to ${end}`, status: 409, public: ['url'] })({ url });
  expect(toProblem(fault).detail).toBe(fault.message);
});

test.each([{ tokenValue: 482913 }, { smtpAuth: 482913 }, { creds: { pin: 482913 } }])(
  'the number in %j is no count',
  (context) => expect(JSON.stringify(toLog(SHOWN(context)))).not.toContain('482913'),
);

test.each([
  ['an emitter', { session: Object.assign(new EventEmitter(), { key: S }) }],
  ['a query', new URLSearchParams({ key: S })],
  ['what toJSON gives', { toJSON: () => S }],
])('a declared secret inside %s leaves a message', (_, value) => {
  expect(fullMessage(HELD({ value }, { cause: new Error(`Got ${S}`) }))).toBe('Held: Got [redacted]');
});

test.each([
  ['a key of a Map', new Map([[HELD({ value: S }), 1]])],
  ['headers', new Headers({ authorization: S })],
])('a secret in %s leaves a message, though the entry has no room for it', (_, last) => {
  const rows = [...Array.from({ length: 20_000 }, (_, id) => ({ id })), last];
  expect(toLog(SHOWN({ rows }, { cause: new Error(`Got ${S}`) })).cause.message).toBe('Got [redacted]');
});

test('the ids of a large insert do not hide a port, and a later text is still hidden', () => {
  const parameters = [...Array.from({ length: 10_000 }, (_, id) => id), S];
  const error = Object.assign(new Error(`Lost db:3306 at ${S}`), { sql: 'insert into t values (?)', parameters });
  expect(toLog(error).message).toBe('Lost db:3306 at [redacted]');
});

test('too many bound values to read leave the code and the public keys', () => {
  const parameters = new Array(2_000_001).fill(null);
  const cause = Object.assign(new Error('deadlock'), { code: '40P01', sql: 'insert into t values (?)', parameters });
  const fault = SHOWN({ form: 'signup' }, { cause });
  expect([toProblem(fault).context, toLog(fault).cause.code]).toEqual([{ form: 'signup' }, '40P01']);
});

test("a client sees the template's own text whatever is guessed, and never a declared secret", () => {
  const CLOSED = defineFault('CLOSED', { message: 'The warehouse is closed to {who}', status: 403, secret: ['key'] });
  const cause = Object.assign(new Error('Refused'), { password: 'warehouse' });
  const guessed = CLOSED({ who: 'warehouse' }, { cause });
  expect(toProblem(guessed).detail).toBe('The warehouse is closed to [redacted]');
  expect(toProblem(annotate(guessed, { message: 'At login' })).detail).toBe('The warehouse is closed to [redacted]');
  expect(toProblem(CLOSED({ who: 'you', key: 'warehouse' })).detail).toBe('The [redacted] is closed to you');

  const NO_LOGIN = defineFault('NO_LOGIN', { message: 'Send Authorization: Bearer abc123def', status: 401 });
  expect(toProblem(NO_LOGIN()).detail).toBe(NO_LOGIN().message);
});

test('a password that a schema read from a form leaves its issue', () => {
  const password = z.string().refine(() => false, { error: ({ input }) => `Refused ${input}` });
  const schema = z.preprocess((form) => Object.fromEntries(form), z.object({ password }));
  const { error } = validateSync(schema, new URLSearchParams({ password: S }));
  expect(error.context.issues).toEqual([{ path: ['password'], message: 'Refused [redacted]' }]);
});

describe('a guess does not spread', () => {
  const FORBIDDEN = defineFault('FORBIDDEN', {
    message: 'User {userId} may not {action}',
    status: 403,
    public: ['userId'],
  });

  test('from the members of `auth` that say who is logged in', () => {
    const auth = { userId: 'u_48213', role: 'admin', scopes: ['refund'], token: S, sid: 'heron' };
    const fault = FORBIDDEN({ userId: 'u_48213', action: 'refund', auth }, { cause: new Error(`admin ${S} heron`) });
    expect(toLog(fault)).toMatchObject({
      message: 'User u_48213 may not refund',
      context: { userId: 'u_48213', action: 'refund', auth: '[redacted]' },
      cause: { message: 'admin [redacted] [redacted]' },
    });
  });

  test('but does from every member of `apiKeys`', () => {
    expect(fullMessage(SHOWN({ apiKeys: { maps: 'heron' } }, { cause: new Error('No heron') }))).toBe(
      'Refused: No [redacted]',
    );
  });

  test("to a template's words or a definition's hint, at any exit", () => {
    const hint = 'Set DATABASE_URL to postgres://user:password@warehouse';
    for (const spec of ['The warehouse is closed', { message: 'The warehouse is closed', hint }]) {
      const fault = defineFault('CLOSED', spec)({ password: 'warehouse' });
      for (const { message, traits } of [toLog(fault), serialize(fault)])
        expect([message, traits?.hint]).toEqual(['The warehouse is closed', spec.hint]);
      expect(toError(fault).message).toBe('The warehouse is closed');
    }
  });
});

test("a public word and a form's complaints stay at every exit, and a public credential is for the client alone", () => {
  const SHORT = defineFault('SHORT', { message: 'Not enough {token}', status: 409, public: ['token', 'form'] });
  const form = z.flattenError(z.object({ password: z.string().min(8) }).safeParse({ password: 'a' }).error);
  const fault = SHORT({ token: 'USDC', form });
  for (const sent of [toLog(fault), serialize(fault), toError(fault), localize(fault, {}, 'de')])
    expect([sent.message, sent.context]).toEqual(['Not enough USDC', { token: 'USDC', form }]);
  expect([toProblem(SHORT({ token: S })).detail, toLog(SHORT({ token: S })).message]).toEqual([
    `Not enough ${S}`,
    'Not enough [redacted]',
  ]);
});

test('the second copy of a password is one too, though it differs', () => {
  const { context } = toLog(
    SHOWN({ body: { password: 'heron', confirm: 'herring' }, terms: { confirm: 'yes please' } }),
  );
  expect(context).toEqual({
    body: { password: '[redacted]', confirm: '[redacted]' },
    terms: { confirm: 'yes please' },
  });
});

test('a log hides a password that a public key quotes, though it is a plain word', () => {
  const cause = Object.assign(new Error('Sorry, swordfish is wrong'), { password: 'swordfish' });
  expect(toLog(SHOWN({ form: cause.message }, { cause })).context.form).toBe('Sorry, [redacted] is wrong');
});

test("traits that came as data do not pass for a definition's, whatever keys they have", () => {
  const said = `Send Bearer ${S}`;
  const forged = { code: 'A', message: said, context: {}, traits: { '~message': said, hint: said } };
  expect(JSON.stringify(toLog(forged))).not.toContain(S);
});
