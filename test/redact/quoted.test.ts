// A value that is found in one place is taken out of the texts that quote it, and no more than that.
import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  annotate,
  defineFault,
  fromThrown,
  fullStack,
  MULTIPLE,
  redact,
  serialize,
  shape,
  toError,
  validate,
} from 'faultline';
import { toProblem } from 'faultline/http';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { DATA, DECLINED, overTheWire, toJson, WRAPPED } from '../support/faults.ts';
import { randomText } from './support.ts';

const says = (text, fields = {}) => Object.assign(new Error(text), fields);

test('a password that YAML took for an alias is hidden without its sign too', () => {
  const { message } = serialize(new Error('unidentified alias "Zq7pw9x2" (2:14)\n 2 |   password: *Zq7pw9x2'));
  expect(message).toBe('unidentified alias "[redacted]" (2:14)\n 2 |   password: [redacted]');
});

test('a declared secret never comes out, wherever and however the chain quotes it', () => {
  const secret = fc.tuple(fc.string({ unit: 'grapheme', maxLength: 6 }), fc.string({ maxLength: 6 }));
  const holder = fc.constantFrom(
    (text) => text,
    (text) => [1, text],
    (text) => ({ a: { b: text } }),
    (text) => new Map([['a', [text]]]),
  );
  const encoding = fc.constantFrom(
    (text) => text,
    encodeURIComponent,
    encodeURI,
    (text) => `${new URLSearchParams({ q: text })}`,
    JSON.stringify,
    (text) => JSON.stringify(JSON.stringify(text)),
    (text) => encodeURIComponent(JSON.stringify(text)),
    (text) =>
      JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    (text) => inspect(text),
    (text) => text.replaceAll("'", "''"),
    (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`),
  );
  const place = fc.constantFrom(
    (card, quote) => DECLINED({ amount: 1, card }, { message: quote, trace: true }),
    (card, quote) => DECLINED({ amount: 1, card }, { cause: says(quote, { sent: { [quote]: [quote] } }) }),
    (card, quote) => DECLINED({ amount: 1, card }, { cause: quote }),
    (card, quote) => new Error(quote, { cause: toError(DECLINED({ amount: 1, card })) }),
    (card, quote) => annotate(DECLINED({ amount: 1, card }), { message: quote, context: { note: new Set([quote]) } }),
    (card, quote) => MULTIPLE({ errors: [DATA({ quote }), WRAPPED({}, { cause: DECLINED({ amount: 1, card }) })] }),
    (card, quote) => new AggregateError([DECLINED({ amount: 1, card }), says('x', { out: Buffer.from(quote) })]),
  );
  fc.assert(
    fc.property(secret, holder, encoding, place, fc.string(), ([before, after], hold, encode, put, around) => {
      const value = put(hold(`${before}Zq7hush${after}`), `${around} ${encode(`${before}Zq7hush${after}`)} ${around}`);
      expect(toJson(value) + fullStack(value) + inspect(redact(value), { depth: null })).not.toContain('Zq7hush');
    }),
  );
});

test('a secret inside a longer one does not break it up', () => {
  const fault = DECLINED(
    { amount: 1, card: ['4444', '9000222233334444'] },
    { message: 'Card 9000222233334444, ending 4444' },
  );
  expect(serialize(fault).message).toBe('Card [redacted], ending [redacted]');
});

test('a long secret is taken out where it is quoted in part, or as base64', () => {
  const card = randomText(300);
  const cause = says(`Got ${card.slice(0, 40)}... and ${btoa(card)}`);
  expect(serialize(DECLINED({ amount: 1, card }, { cause })).cause.message).toBe('Got [redacted]... and [redacted]');
});

test('the parts of a header are secrets too', () => {
  const [token, session] = [randomText(20), randomText(30).slice(9)];
  const headers = {
    authorization: `Basic ${btoa('kim:kingfisher')}`,
    'x-auth-token': `Bearer ${token}`,
    cookie: `theme=dark; sid=${session}`,
  };
  expect(serialize(says(`kingfisher ${token} ${session} dark`, { headers })).message).toBe(
    '[redacted] [redacted] [redacted] dark',
  );
});

test('a number is hidden where another field holds it', () => {
  const cause = says('Refused', { sent: 4242424242, port: 443 });
  expect(serialize(DECLINED({ amount: 1, card: '4242424242' }, { cause })).cause.context).toEqual({
    sent: '[redacted]',
    port: 443,
  });
});

test("past the number of secrets that are looked for everywhere, a fault's own still leave its message", () => {
  const errors = Array.from({ length: 400 }, (_, id) =>
    DECLINED({ amount: 1, card: `hush-${id}-x` }, { message: `No hush-${id}-x` }),
  );
  expect(toJson(MULTIPLE({ errors }))).not.toContain('hush');
});

describe('a password that is an ordinary word', () => {
  const stack = 'Error: x\n    at connect (/app/postgres/db.js:1:2)\n    at test (/app/test/db.js:3:4)';

  test.each(['test', 'postgres'])('%s leaves longer words, schemes and frames alone', (password) => {
    const cause = says('x', { stack });
    const wire = serialize(
      DATA({ password }, { message: `latest-contestant postgresql postgres://db: ${password}`, cause }),
    );
    expect(wire.message).toBe('latest-contestant postgresql postgres://db: [redacted]');
    expect(wire.cause.stack).toBe(stack);
  });

  test('is found after an escape', () => {
    expect(serialize(DATA({ password: 'test' }, { message: 'a%3Dtest a\\ntest' })).message).toBe(
      'a%3D[redacted] a\\n[redacted]',
    );
  });
});

test('a complaint under the name of a credential is not taken out of the message', () => {
  const wire = serialize(says('password is too short', { errors: { password: ['is too short'] } }));
  expect(wire.message).toBe('password is too short');
});

describe('values that were bound to a statement', () => {
  const query = 'insert into "users" ("email", "state", "hash") values ($1, $2, $3)';
  const params = ['ann@a.example', 'pending', 'Zq7hush', 'users', null];
  const cause = says(`Failed query: ${query}\nparams: ${params}`, { query, params });
  const TAKEN = defineFault('TAKEN', {
    message: '{email} is pending',
    context: shape<{ email: string; link: string }>(),
    status: 409,
    public: ['email', 'link'],
  });
  const context = { email: 'ann@a.example', link: '/users/ann@a.example' };

  test('go, and the statement stays', () => {
    const { message, context } = serialize(cause);
    expect(message).toBe(`Failed query: ${query}\nparams: [redacted]`);
    expect(context).toEqual({ query, params: [...Array(4).fill('[redacted]'), null] });
  });

  test("are not taken from the application's own context and message", () => {
    const fault = TAKEN(context, { cause });
    expect(overTheWire(fault, TAKEN)).toMatchObject({ message: 'ann@a.example is pending', context });
    expect(toProblem(fault)).toMatchObject({ detail: 'ann@a.example is pending', context });
    expect(toJson(fault).split('"cause"')[1]).not.toContain('ann@');
  });

  test("go where the application's text quotes the driver's", () => {
    const quoting = DATA({ reason: `Saving: ${cause.message}` }, { message: 'Could not save Zq7hush', cause });
    for (const value of [quoting, fromThrown(cause, [])]) expect(toJson(value)).not.toMatch(/Zq7hush|pending/);
  });

  test("stay in the application's own data, which no rule by position reads", () => {
    const own = { query, params, issue: { path: ['password'], value: 'weak' } };
    expect(serialize(DATA(own)).context).toEqual(own);
  });
});

describe('validate takes a refused credential out of its issues', () => {
  const digits = v.pipe(v.string(), v.regex(/^\d+$/));
  const messageOf = (schema, input) => validate(schema, input).error.context.issues[0].message;
  const quoting = (quote) => z.string().refine(() => false, { error: ({ input }) => `${quote(input)} is too weak` });

  test.each([
    ['after trim', v.object({ password: v.pipe(v.string(), v.trim(), v.regex(/\d/)) }), { password: ' kingfisher ' }],
    [
      'after a change of case',
      v.object({ password: v.pipe(v.string(), v.toLowerCase(), v.regex(/\d/)) }),
      { password: 'KingFisher' },
    ],
    ['in single quotes', z.object({ password: quoting((text) => `'${text}'`) }), { password: 'kingfisher' }],
    ['with no quotes', z.object({ password: quoting(String) }), { password: 'kingfisher' }],
    ['holding a quote', z.object({ password: quoting(JSON.stringify) }), { password: 'king"fisher' }],
    ['in a list', v.object({ tokens: v.array(digits) }), { tokens: ['1', 'kingfisher'] }],
    [
      'as a list',
      z.object({ apiKeys: z.array(z.string()).refine(() => false, { error: ({ input }) => `${input}` }) }),
      { apiKeys: ['kingfisher'] },
    ],
    [
      'in an issue about the whole',
      z.any().refine(() => false, { error: ({ input }) => `No ${input.password}` }),
      { password: 'kingfisher' },
    ],
    ['however short', v.object({ password: digits }), { password: 'kin' }],
  ])('%s', (_, schema, input) => {
    expect(messageOf(schema, input)).toContain('[redacted]');
    expect(messageOf(schema, input)).not.toMatch(/kin|fisher/i);
  });

  test('and leaves the rule that it broke, and other values', () => {
    const short = v.object({ password: v.pipe(v.string(), v.minLength(8)) });
    expect(messageOf(short, { password: 'length' })).toMatch(/^Invalid length: Expected >=8/);
    expect(messageOf(v.object({ name: digits }), { name: 'kim', password: 'x' })).toContain('received "kim"');
  });
});
