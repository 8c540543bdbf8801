import { defineFault, redact, serialize, setRedaction, shape } from 'faultline';
import { toProblem } from 'faultline/http';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { DATA, DECLINED, overTheWire } from '../support/faults.ts';

const words = (text) => text.split(/\s+/);
const hides = (key, value = 'kingfisher') =>
  serialize(DATA({ inner: { [key]: value } })).context.inner[key] === '[redacted]';

test('the names of credentials are known in every style of spelling', () => {
  const names = words(`smtpPass DB_PASS dbpass basicAuth proxy_auth masterKey accessTokens refresh_tokens passwordHash
    password_digest SECRET_KEY_BASE X-Auth-Key Ocp-Apim-Subscription-Key MYSQL_PWD bindPw AccountKey consumerKey
    licenseKey hmacKey sshKey privateKeyPem client-key-data apiKeyValue token2 passcode otp mnemonic GITHUB_PAT ACME_KEY
    serviceRoleKey code_verifier clientSecrets`);
  expect(names.filter((name) => !hides(name))).toEqual([]);
});

test('names that are as often an id, or only start like a credential, are left', () => {
  const names = words(`key sessionId session keyId apiKeyId tokenType tokenUrl tokenData tokens secretName passwordFile
    publicKey primaryKey cacheKey idempotencyKey PARTITION_KEY STRIPE_PUBLISHABLE_KEY boardingPass bypass compass passenger
    oauth author authMethod requiresAuth keyboard monkey signature hash footprint path pattern`);
  expect(names.filter((name) => hides(name))).toEqual([]);
});

test('a credential that is missing still looks missing, unless its key is declared secret', () => {
  const context = { token: null, apiKey: '', hasPassword: false, secret: undefined, cookies: [], accessTokens: 3 };
  expect(redact(DATA(context)).context).toEqual(context);
  for (const card of [null, '', false]) expect(redact(DECLINED({ amount: 1, card })).context.card).toBe('[redacted]');
});

describe('a name that is only likely to be a credential', () => {
  const context = shape<{ licenseKey: string }>();
  const given = { licenseKey: 'ABCD-1234' };

  test('does not hide a public key', () => {
    const fault = defineFault('A', { message: 'No', context, status: 400, public: ['licenseKey'] })(given);
    expect([serialize(fault).context, toProblem(fault).context]).toEqual([given, given]);
  });

  test('does not hide a placeholder', () => {
    const A = defineFault('A', { message: 'Unknown licenseKey={licenseKey}', context });
    expect(overTheWire(A(given), A)).toMatchObject({ message: 'Unknown licenseKey=ABCD-1234', context: given });
  });

  test('hides any other key, and the fault is still read as its code', () => {
    const A = defineFault('A', {
      message: 'No',
      context: z.object({ licenseKey: z.string().length(9), link: z.url() }),
    });
    const read = overTheWire(A({ ...given, link: 'https://a.example/?sig=9f8e' }), A);
    expect(read).toMatchObject({
      code: 'A',
      context: { licenseKey: '[redacted]', link: 'https://a.example/?sig=[redacted]' },
    });
  });
});

test('a schema does not refuse a text for the credential that was taken out of it', () => {
  const A = defineFault('A', { message: 'No', context: z.object({ invite: z.string().startsWith('eyJ') }) });
  expect(overTheWire(A({ invite: 'eyJhbGciOiJ4.eyJhIjoxfQ.c2ln' }), A)).toMatchObject({
    code: 'A',
    context: { invite: '[redacted]' },
  });
});

describe('setRedaction', () => {
  afterEach(() => setRedaction({}));
  const safe = (text) => redact(text).message;

  test('adds keys, by name or by pattern, in objects and in text', () => {
    setRedaction({ keys: ['email', /^ssn/g] });
    expect(words('email Email E_MAIL ssn ssn ssnLast4').filter((name) => !hides(name))).toEqual([]);
    expect(words('emailCount hasSsn').filter((name) => hides(name))).toEqual([]);
    expect(safe('{"email":"a@b.example"} ssn: 000-12-3456 /?email=c%40d')).toBe(
      '{"email":"[redacted]"} ssn: [redacted] /?email=[redacted]',
    );
    expect(safe('Invalid email: missing')).toBe('Invalid email: missing');
  });

  test('adds patterns, whatever their flags, and one that matches nothing or the marker does no harm', () => {
    setRedaction({ patterns: [/acme_\d+/y, /z*/, /dact/] });
    expect(safe(safe('a acme_1 b acme_22'))).toBe('a [redacted] b [redacted]');
  });

  test('exempts names, but none that is declared secret', () => {
    setRedaction({ allow: ['designToken', /^card$/, 'key'] });
    expect([hides('design_token'), hides('token')]).toEqual([false, true]);
    expect(safe('designToken=blue-500 /?key=9f8e7d6c')).toBe('designToken=blue-500 /?key=9f8e7d6c');
    expect(redact(DECLINED({ amount: 1, card: '4242' })).context.card).toBe('[redacted]');
  });

  test('replaces what was set before, and keeps it if the call is wrong', () => {
    setRedaction({ keys: ['email'] });
    setRedaction({ keys: ['phone'] });
    expect(() => setRedaction({ keys: 'email' })).toThrow();
    expect([hides('email'), hides('phone')]).toEqual([false, true]);
  });

  test.each([
    [undefined, 'it was not given an object'],
    [['email'], 'it was not given an object'],
    [{ key: ['email'] }, '"key" is not an option'],
    [{ keys: 'email' }, 'keys is not an array'],
    [{ allow: [''] }, 'an item of allow is neither a name nor a RegExp'],
    [{ patterns: ['hush'] }, 'an item of patterns is not a RegExp'],
  ])('refuses %j', (options, reason) => {
    expect(() => setRedaction(options)).toThrow(`setRedaction: ${reason}. Call setRedaction({ keys:`);
  });
});

test('a count is no credential, however large, and a password of digits still is one', () => {
  const QUOTA = defineFault('QUOTA', { message: 'No', context: z.object({ accessTokens: z.number() }) });
  expect(overTheWire(QUOTA({ accessTokens: 5000 }), QUOTA).context).toEqual({ accessTokens: 5000 });
  const counts = { refreshTokens: 10n ** 9n, licenseKeys: 2000, tokenBytes: 4096, apiTokens: { used: 5000 } };
  expect(redact(DATA(counts)).context).toEqual(counts);
  expect(redact('accessTokens=5000000 smtpPass=123456').message).toBe('accessTokens=5000000 smtpPass=[redacted]');
  const digits = { smtpPass: 123_456, otp: 654_321, licenseKey: 20_481_024, accessTokens: ['a1b2'] };
  expect(new Set(Object.values(redact(DATA(digits)).context))).toEqual(new Set(['[redacted]']));
});
