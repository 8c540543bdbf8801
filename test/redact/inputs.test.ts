// The rule for inputs goes by names and shapes. Errors that real libraries threw are in integration/planted.
import fc from 'fast-check';
import { annotate, defineFault, fromThrown, fullMessage, redact, serialize, setRedaction } from 'faultline';
import { fromProblem, toProblem } from 'faultline/http';
import { toLog } from 'faultline/log';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { DATA, overTheWire, thrownBy, toJson, WRAPPED } from '../support/faults.ts';
import { exitsShowing } from './exits.ts';

const P = 'ann.lee77@a.example';
const HIDDEN = '[redacted]';
const says = (text, fields = {}) => Object.assign(new Error(text), fields);
const contextOf = (fields) => toLog(says('Failed', fields)).context;
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

afterEach(() => setRedaction({}));

const HOLDERS = {
  "a request's JSON": (to) => ({ config: { method: 'post', url: '/a', data: JSON.stringify({ to }) } }),
  'a form': (to) => ({ request: { body: `${new URLSearchParams({ to, page: '2' })}` } }),
  bytes: (to) => ({ options: { body: Buffer.from(JSON.stringify([{ to }])) } }),
  'a letter as the body': (to) => ({ config: { method: 'post', url: '/a', data: `Dear Kim, select ${to} from us` } }),
  'a header': (to) => ({ request: { headers: { 'x-client-email': to } } }),
  'an option of its own': (to) => ({ options: { recipientAddress: to } }),
  "a response's request": (to) => ({ response: { status: 400, config: { method: 'get', url: '/a', params: { to } } } }),
  'a prompt': (to) => ({ requestBodyValues: { messages: [{ role: 'user', content: `Write to ${to} for me` }] } }),
  variables: (to) => ({ variables: new Map([['to', new Set([to])]]) }),
  'a model': (to) => ({
    document: new (class {
      toJSON = () => ({ to });
    })(),
  }),
  'a key': (to) => ({ row: { [to]: true } }),
  'a file': (to) => ({ mark: { buffer: `owner: ${to}\nplan: pro\n` } }),
  'a file of 1 MB': (to) => ({ source: `${'plan: pro\n'.repeat(100_000)}owner: ${to}` }),
  'the last of 20,000 rows': (to) => ({ rows: [...range(20_000, (id) => ({ id })), { to }] }),
  "a statement inside a driver's response": (to) => ({ errorResponse: { sql: 'select $1', params: [to] } }),
  "a validator's error that a server exposes": (to) => ({ expose: true, status: 400, _original: { to } }),
  'a row among the data of a reply': (to) => ({ data: [{ validatorKey: 'not_unique', instance: { to } }] }),
  'a command': (to) => ({ cmd: `mail --to="${to}" -s hello` }),
  'a list of arguments': (to) => ({ path: 'mail', spawnargs: ['-s', 'hello', to] }),
};

test.each(Object.entries(HOLDERS))('%s gets out through no exit, nor does a text that quotes it', async (_, hold) => {
  const cause = says(`No mailbox for ${P}`, { ...hold(P), stderr: `550 ${encodeURIComponent(P)}` });
  const fault = WRAPPED({}, { message: `Mailing ${P} failed`, cause });
  expect(await exitsShowing(() => fault, ['lee77'])).toEqual([]);
  expect(fullMessage(fault)).toBe('Mailing [redacted] failed: No mailbox for [redacted]');
});

test('an input in a part that was cut still leaves the message', () => {
  const errors = [...range(2000, () => says('Busy')), says('No', { payload: { to: P } })];
  expect(toLog(new AggregateError(errors, `No mailbox for ${P}`)).message).toBe('No mailbox for [redacted]');
});

test('600 errors that share an input of 1 MB are one entry', () => {
  const body = 'hello there '.repeat(85_000);
  const { message } = toLog(
    new AggregateError(
      range(600, () => says('No', { body })),
      'Batch 12345678 failed',
    ),
  );
  expect(message).toBe('Batch 12345678 failed');
});

test('a word leaves a sentence if its key or its capital says that it is a name', () => {
  const payload = { lastName: 'Irving', city: 'paris', other: 'Leeson', plan: 'enterprise' };
  expect(toLog(says('No Irving or Leeson in paris on enterprise', { payload })).message).toBe(
    'No [redacted] or [redacted] in [redacted] on enterprise',
  );
});

test('a line that looks like a frame loses an input too, and a real frame keeps its folder', () => {
  const stack = 'Error: No\n    at run (/app/orders/a.js:1:2)\n    at Zq7hush41x (eval)';
  const { stack: safe } = toLog(says('No', { stack, payload: { name: 'orders', note: 'Zq7hush41x' } }));
  expect(safe).toBe(stack.replace('Zq7hush41x', HIDDEN));
});

test('a value behind many getters leaves the message, and past the last that is called, all of the message goes', () => {
  const behind = (to) => Object.defineProperty({}, 'to', { get: () => to, enumerable: true });
  const messageAfter = (count) =>
    toLog(says(`No ${P}`, { rows: [...range(count, () => behind(null)), behind(P)] })).message;
  expect([messageAfter(5000), messageAfter(100_000)]).toEqual(['No [redacted]', HIDDEN]);
});

test('an outline has the keys, and what was missing', () => {
  const payload = {
    name: 'Ann',
    age: 41,
    paid: false,
    note: null,
    id: 'undefined',
    tags: ['a'],
    deep: { at: new Date() },
  };
  expect(contextOf({ payload }).payload).toEqual({
    ...{ name: HIDDEN, age: HIDDEN, paid: false, note: null, id: 'undefined' },
    ...{ tags: [HIDDEN], deep: { at: HIDDEN } },
  });
  expect(contextOf({ request: { body: 'to=ann&page=2' } }).request.body).toBe('to=[redacted]&page=[redacted]');
});

test('what was given is written after what came back, in little room', () => {
  const context = contextOf({ payload: range(5000, (id) => ({ id })), responseBody: 'Too many rows' });
  expect(Object.keys(context)).toEqual(['responseBody', 'payload']);
  expect(context.payload).toEqual([...range(3, () => ({ id: HIDDEN })), '[cut: 4997 more items]']);
});

describe('what says why the call failed stays', () => {
  test.each([
    ["a response's body", { statusCode: 422, body: { message: 'Too late', value: 'Tuesday' } }],
    ["a reply's data", { code: -32000, data: { input: 'Tuesday', reason: 'closed' } }],
    [
      "a rule's limits",
      { issues: [{ path: ['a'], message: 'No', values: ['small', 'large'], params: { limit: 100 } }] },
    ],
    ['an assertion', { actual: 'Tuesday', expected: 'Monday', operator: 'strictEqual' }],
    ['columns', { meta: { target: ['email'] }, fields: ['email'], field: 'email', source: 'server' }],
    ['a payload that came back', { status: 402, payload: { error: 'No funds' } }],
    ['why a job failed', { job: { failedReason: 'The disk is full' } }],
    ['small numbers', { value: 25, rate: { value: 60 } }],
    ['counts', { limit: 1024, received: 50_000, rows: 3, maxValue: 100 }],
    ['which call it was', { options: { method: 'PUT', host: '10.20.30.40', path: '/orders/48213', timeout: 5000 } }],
    ["a command's outline", { cmd: 'git push --force origin main' }],
    ['the text of a URL', { code: 'ERR_INVALID_URL', input: 'undefined/orders' }],
  ])('%s', (_, { code, ...fields }) => expect(contextOf({ code, ...fields })).toMatchObject(fields));

  test.each([
    [{ type: 'card', status: 'declined' }, 'Your card was declined'],
    [{ model: 'gpt-9o' }, 'The model `gpt-9o` does not exist'],
    [{ sort: ['created_at'] }, "Unknown column 'created_at'"],
    [{ subject: 'Request', group: 'status' }, 'Request failed with status code 400'],
    [{ tool: { name: 'get_weather' } }, "Invalid schema for 'get_weather'"],
    [{ prompt: 'About invoice 9912800045, please' }, 'The most is 128000 tokens'],
    [{ text: 'It said Too Many Requests again' }, 'Too Many Requests'],
    [{ query: 'SELECT 1 FROM events_2026' }, 'No table events_2026'],
    [{ 'first name': P, address2024: P }, '"first name" and "address2024" are not allowed'],
    [{ was: 'Free' }, 'plan must be one of: Free, Pro'],
    [{ tokens: 8192 }, 'The most is 8192 tokens'],
    [{ first: 'email', email: P }, '"email" is taken'],
  ])('though %j has a word of it', (payload, message) =>
    expect(toLog(says(message, { payload })).message).toBe(message),
  );

  test("a script's own words", () => {
    const error = says(`Command failed: sh -c 'echo "No such user" ${P}'\nNo such user ${P}`);
    expect(toLog(error).message).toBe(
      `Command failed: sh -c 'echo "No such user" [redacted]'\nNo such user [redacted]`,
    );
  });

  test('what a command was about', () => {
    for (const text of [
      'Command failed: ls Dockerfile lodash@4.1.0 /var/db-20261221.sql "/tmp/My Files/a.txt" src/[id].tsx',
      'Command failed: NODE_ENV=test Rscript a.R && python3.13 -V && git checkout Staging v1.20.3-rc.1 9fceb02d0ae5',
      'Command failed: echo "No such user" >&2; exit 1',
    ])
      expect(toLog(says(text)).message).toBe(text);
  });

  test('a page where JSON was expected, and not the data around a mistake', () => {
    const said = (text) => toLog(thrownBy(() => JSON.parse(text))).message;
    expect(said('<!DOCTYPE html><html>')).toContain('<!DOCTYPE');
    expect(said('{"a": undefined}')).toContain('{"a": undefined}');
    expect(said(`{"user": "ann", "password": 'kingfisher'}`)).not.toContain('king');
  });

  test('all of a problem that was received', () => {
    const context = { value: 'Tuesday', payload: { day: 'Tuesday' } };
    expect(toLog(fromProblem({ status: 409, code: 'CLOSED', context })).context).toMatchObject(context);
  });
});

describe("the application's own data is no input", () => {
  const own = { payload: { to: P }, value: 41 };

  test('in its own fault, in a bare cause, or added to a foreign error', () => {
    expect(overTheWire(DATA(own, { cause: own }))).toMatchObject({ context: own, cause: own });
    expect(serialize(annotate(new Error('No'), { context: own })).context).toEqual(own);
  });

  test('added to an error that has a toJSON, either', () => {
    const error = says('No', { toJSON: () => ({ variables: { a: 'b' } }) });
    expect(toLog(annotate(error, { context: own })).context).toEqual({ ...own, variables: { a: HIDDEN } });
  });

  test("in a framework's refusal, which its client reads whole", () => {
    const refusal = Object.assign(Object.create(says(`No ${P}`, { expose: true, status: 400, statusCode: 400 })), {
      value: P,
    });
    expect([toProblem(refusal).detail, toLog(refusal).message]).toEqual([`No ${P}`, 'No [redacted]']);
  });

  test("but a fault's key that repeats a library's message loses what that does", () => {
    const cause = says(`No mailbox for ${P}`, own);
    expect(toLog(DATA({ reason: cause.message }, { cause })).context.reason).toBe('No mailbox for [redacted]');
  });

  test("and a native error's code survives the wire, though its schema refuses the marker", () => {
    const OVER = defineFault('OVER', { message: 'Over', context: z.object({ value: z.number() }) });
    expect(overTheWire(says('Over', { code: 'OVER', value: 4_155_550_100 }), OVER).code).toBe('OVER');
  });

  test('added to the error of a request that had it too', () => {
    const fault = annotate(says(`No ${P}`, own), { message: `Mailing ${P}`, context: { to: P } });
    expect(toLog(fault)).toMatchObject({
      message: `Mailing ${P}: No [redacted]`,
      context: { to: P, payload: { to: HIDDEN } },
    });
  });

  test('however many texts quote an input', () => {
    const errors = range(30, (id) => says(`Row ab-${id}-x is bad`, { value: `ab-${id}-x` }));
    const context = { hint: 'The first is ab-0-x' };
    expect(toLog(DATA(context, { cause: new AggregateError(errors) })).context).toEqual(context);
  });

  test('though a library was given it too', () => {
    const fault = DATA({ to: P, link: `/users/${P}` }, { message: `No ${P}`, cause: says(`No ${P}`, own) });
    expect(toLog(fault)).toMatchObject({
      message: `No ${P}`,
      context: fault.context,
      cause: { message: 'No [redacted]' },
    });
  });

  test('and a program still reads what a library attached', () => {
    expect(fromThrown(says('No', own)).context).toEqual(own);
  });
});

test('allow brings a field back, but not the credentials in it', () => {
  setRedaction({ allow: ['payload'] });
  const { message, context } = toLog(
    says(`No ${P}`, { payload: { to: P, password: 'kingfisher' }, variables: { a: 1 } }),
  );
  expect([message, context]).toEqual([`No ${P}`, { payload: { to: P, password: HIDDEN }, variables: { a: HIDDEN } }]);
});

test('and the arguments of a command, in its message too', () => {
  setRedaction({ allow: ['cmd'] });
  expect(fullMessage(says(`Command failed: mail ${P}`, { cmd: `mail ${P}` }))).toBe(`Command failed: mail ${P}`);
});

test("a credential inside an input also leaves the application's own data", () => {
  const cause = says('No', { payload: { user: { password: 'kingfisher' }, dsn: 'postgres://app:heron@db' } });
  expect(toLog(DATA({ note: 'kingfisher, heron' }, { cause })).context.note).toBe('[redacted], [redacted]');
});

test('any input loses a planted value, is left as it was, and keeps its outline at a second exit', () => {
  const place = fc.constantFrom(...Object.values(HOLDERS).slice(0, 12));
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), place, (other, hold) => {
      const error = says(`No mailbox for ${P}`, { ...hold(P), payload: { other, list: [other, P] } });
      const before = toJson(error, { redact: false });
      const once = redact(error);
      expect(JSON.stringify(once)).not.toContain('lee77');
      expect(toJson(error, { redact: false })).toBe(before);
      expect(Object.keys(redact(once).context.payload)).toEqual(['other', 'list']);
    }),
  );
});
