// Each limit of the redactor, just passed, with the secret placed last. What runs out must hide, and never show.
import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { MULTIPLE, redact, serialize, toError, validateSync } from 'faultline';
import { toLog } from 'faultline/log';
import { render } from 'faultline/report';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, WRAPPED } from '../support/faults.ts';
import { exitsShowing } from './exits.ts';
import { randomText } from './support.ts';

const S = ['Zq7', 'hush', '41x'].join('');
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const says = (text, fields = {}) => Object.assign(new Error(text), fields);
const holding = (card, options?) => DECLINED({ amount: 1, card }, options);
/** A 4xx that quotes the secret, which only something inside it gives away. */
const quoting = (context, cause?) => DECLINED({ amount: 1, ...context }, { message: `Refused ${S}`, cause });
const wrapped = (times, inner, wrap) => range(times, Number).reduce(wrap, inner);
const logins = range(2000, (index) => ({ password: `pw-${index}-9f8e` }));
const statement = (params) => says(`No row for ${S}`, { query: 'select $1', params });
const LONG = `${S}${randomText(20_000)}${S}`;

const PAST_A_LIMIT = {
  'a declared secret after 2,000 credentials': () =>
    DATA({ logins }, { cause: holding(S, { cause: says(`Got ${S}`) }) }),
  'a credential after 2,000 others': () => quoting({ logins: [...logins, { password: S }] }),
  'the last of 2,000 declared secrets that start alike': () =>
    holding(
      [...range(2000, (index) => `https://hooks.example/services/${index}`), `https://hooks.example/services/${S}`],
      {
        message: `No https://hooks.example/services/${S}`,
      },
    ),
  'the last part of a large declared secret': () => quoting({ card: [...range(5000, (index) => ({ index })), { S }] }),
  'the last cookie of a long header': () =>
    quoting({ cookie: `${range(1000, (index) => `name${index}=1`).join('; ')}; sid=${S}` }),
  'the last of 5,000 bound values': () => WRAPPED({}, { cause: statement([...range(5000, (n) => `row-${n}`), S]) }),
  'a bound value in a statement that is cut inside it': () =>
    WRAPPED(
      {},
      { cause: says(`No ${S}`, { sql: `select 1 from t where ${' '.repeat(9960)}a = '${S} b c d e'`, params: [S] }) },
    ),
  "the last of 30 drivers' messages that the application quotes": () => {
    const errors = range(30, (n) => says(`insert into t values ('${n === 29 ? S : `row-${n}`}') - failed`));
    return DATA({ errors, reason: errors[29].message });
  },
  'a refused value at the end of a long path': () =>
    WRAPPED({}, { cause: says(`${S} is weak`, { issue: { path: [...range(200, String), 'password'], value: S } }) }),
  'a declared secret past the last link': () =>
    quoting(
      {},
      wrapped(250, holding(S), (cause) => WRAPPED({}, { cause })),
    ),
  'a declared secret past the last level': () => quoting({ deep: wrapped(150, holding(S), (inner) => ({ inner })) }),
  'a declared secret past the last item': () => quoting({ list: [...range(10_001, Number), toError(holding(S))] }),
  'a credential past the last key': () =>
    quoting({ ...Object.fromEntries(range(10_001, (index) => [`k${index}`, 0])), password: S }),
  'a declared secret past the last value': () =>
    quoting({ lists: range(8, () => range(9000, Number)), last: new Map([[1, new Set([holding(S)])]]) }),
  'a quotation under five layers of escapes': () => {
    const quote = wrapped(3, JSON.stringify(JSON.stringify(`a/ "${S}`)), (text) => encodeURIComponent(text));
    return holding(`a/ "${S}`, { message: `Sent ${quote}` });
  },
  'a quotation under more layers than are undone': () =>
    holding(`a/${S}`, { message: wrapped(20, `a/${S}`, (text) => encodeURIComponent(text)) }),
  ...Object.fromEntries(
    [
      'postgres://app:§@db/shop',
      'git clone https://§@git.example/a',
      'dial app:§@tcp(db:3306)/shop',
      'echo § | docker login --password-stdin',
      'Invalid value "§" for option "password"',
      'No account for user/password kim/§',
      'Unknown credentials kim:§ for the realm',
      'Sent AUTH default §',
      'GET /reset-password/§',
      'Headers.append: "§" is an invalid header value.',
      '{"value":"§","msg":"Too weak","path":"password"}',
    ].map((text) => [`a long credential in ${text}`, () => DATA({}, { message: text.replace('§', LONG) })]),
  ),
};

test.each(Object.entries(PAST_A_LIMIT))('%s gets out through no exit', async (_, make) => {
  const fault = make();
  expect(await exitsShowing(() => fault, [S])).toEqual([]);
});

test('past the last limit of all, every text is hidden, and the code stays', () => {
  const endless = () => ({
    get more() {
      return range(1000, Number).concat(endless());
    },
  });
  const { code, message, context } = serialize(DECLINED({ amount: 1, card: endless(), note: 'Any text' }));
  expect([code, message, Object.values(context)]).toEqual(['DECLINED', '[redacted]', [1, '[redacted]', '[redacted]']]);
});

test('many secrets hide no more than themselves', () => {
  expect(serialize(DATA({ logins }, { message: 'No pw-7-9f8e or pw-7, pw-1999-9f8e!' })).message).toBe(
    'No [redacted] or pw-7, [redacted]!',
  );
});

describe('a cut that falls inside a secret shows none of it', () => {
  // What is hidden before it makes the text shrink, which brings the place of the cut into view.
  const across = (cut, before, secret) => {
    const start = `Bearer ${randomText(cut - 30 - before.length)} and then `.slice(0, cut - 9 - before.length);
    return `${start} ${before}${secret} and ${'more '.repeat(5000)}`;
  };
  const texts = (cut) => [
    across(cut, 'postgres://a:', `${S}@db`),
    across(cut, '', S),
    across(cut, 'a://a:', `${LONG}@db`),
  ];

  test.each([
    ['a message', (text) => says(text)],
    ['a field', (text) => says('No', { text })],
    ['bytes', (text) => says('No', { text: Buffer.from(text) })],
    ['a stack with a heading of its own', (text) => says('No', { stack: `${text}\n    at a (/a.js:1:1)` })],
  ])('in %s', (_, make) => {
    for (const [send, cut] of [
      [toLog, 16_384],
      [serialize, 131_072],
    ]) {
      for (const text of texts(cut)) {
        const sent = JSON.stringify(send(holding(S, { cause: make(text) })));
        expect(sent).toContain('more characters');
        expect(sent).not.toContain('Zq7');
      }
    }
  });
});

test("the last of a validator's many issues loses its password", () => {
  const digits = v.pipe(v.string(), v.regex(/^\d+$/));
  const input = Object.fromEntries([...range(2000, (n) => [`a${n}_token`, `value-${n}`]), ['password', S]]);
  const { issues } = validateSync(v.record(v.string(), digits), input).error.context;
  expect(issues.at(-1).message).toMatch(/received "?\[redacted]/);
});

describe('toError', () => {
  class Line {
    constructor(order) {
      this.order = order;
    }
  }
  class User {
    password = S;
  }
  const orderOf = (count) => {
    const order = { lines: [] };
    order.lines = range(count, () => new Line(order));
    return order;
  };
  const shown = (fault) => inspect(toError(fault), { depth: null, maxArrayLength: null });

  test('hides an instance that comes after many which share a parent, and keeps those', () => {
    const { lines } = orderOf(2000);
    const { context } = toError(DATA({ lines, buyers: [new User()] }));
    expect(context.buyers).toEqual([{ password: '[redacted]' }]);
    expect(context.lines[1999]).toBe(lines[1999]);
  });

  test('hides every instance that leads to a secret, whichever is met first', () => {
    const order = Object.assign(orderOf(3), { buyer: new User() });
    const clean = new Line(1);
    order.lines[0].price = clean;
    const fault = DATA({ lines: order.lines, clean });
    expect(shown(fault)).not.toContain(S);
    expect(toError(fault).context.clean).toBe(clean);
  });

  test('does not keep an instance that is too deep to be read, or whose toJSON leaves a secret out', () => {
    const deep = wrapped(10_050, new User(), (inner) => new Line(inner));
    expect(toError(DATA({ deep })).context.deep instanceof Line).toBe(false);
    const discreet = Object.assign(new User(), { toJSON: () => 'a user' });
    expect(shown(DATA({ line: new Line(discreet) }))).not.toContain(S);
  });
});

test('a stack loses the secrets of a group of 400', () => {
  const errors = range(400, (id) =>
    holding(`hush-${id}-x`, { message: `No hush-${id}-x`, trace: new Error(`hush-${id}-x`) }),
  );
  const group = MULTIPLE({ errors });
  expect(JSON.stringify(redact(group)) + render(group, { source: false })).not.toContain('hush');
});

test('redact copies a million short strings whole, in 256 MB', () => {
  const script = `import { redact } from 'faultline';
    const list = Array.from({ length: 1e6 }, (_, index) => 'row ' + index);
    console.log(redact({ code: 'A', message: 'm', context: { password: 'swordfish', list } }).context.list.at(-1));`;
  const options = ['--max-old-space-size=256', '--input-type=module', '--eval', script];
  expect(execFileSync(process.execPath, options, { encoding: 'utf8' })).toBe('row 999999\n');
});
