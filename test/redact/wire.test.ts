import { createServer } from 'node:http';
import axios from 'axios';
import fc from 'fast-check';
import {
  annotate,
  defineFault,
  fromThrown,
  fullMessage,
  fullStack,
  MULTIPLE,
  ok,
  serialize,
  serializeResult,
  toError,
} from 'faultline';
import { toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { expect, onTestFinished, test } from 'vitest';
import { DATA, DECLINED, overTheWire, toJson, WRAPPED } from '../support/faults.ts';

const SECRET = 'hunter2-s3cr3t';

test.each(
  'authorization Proxy-Authorization Cookie set-cookie password PASS_WORD dbPassword passwd apiKey api_key X-API-KEY token accessToken GITHUB_TOKEN client_secret privateKey auth credentials'.split(
    ' ',
  ),
)('the key %s is redacted', (key) => {
  expect(serialize(DATA({ [key]: SECRET })).context).toEqual({ [key]: '[redacted]' });
});

test.each('tokenCount maxTokens nextPageToken passwordPolicy author secretary key authorizationUrl'.split(' '))(
  'the key %s stays',
  (key) => expect(serialize(DATA({ [key]: 1 })).context).toEqual({ [key]: 1 }),
);

test.each([
  ['postgres://app:§@db/x', 'postgres://app:[redacted]@db/x'],
  ['redis://:§@db and more', 'redis://:[redacted]@db and more'],
  ['amqp://me@corp:a@§@host/', 'amqp://me@corp:[redacted]@host/'],
  ['Invalid URL mysql://root:a/§#@db', 'Invalid URL mysql://root:[redacted]@db'],
  ['GET /a?x=1&access_token=§&y=2', 'GET /a?x=1&access_token=[redacted]&y=2'],
  ['Server=db;Password=§;', 'Server=db;Password=[redacted];'],
  ['{"user":"a","password":"\\" §"}', '{"user":"a","password":"[redacted]"}'],
  ['GET / HTTP/1.1\r\nAuthorization: §\r\nHost: a', 'GET / HTTP/1.1\r\nAuthorization: [redacted]\r\nHost: a'],
  ['X-Api-Key: §\nset-cookie: a=§', 'X-Api-Key: [redacted]\nset-cookie: [redacted]'],
  ['x\n    at f (a.js:1:1)\nAuthorization: §', 'x\n    at f (a.js:1:1)\nAuthorization: [redacted]'],
  ['curl -H Authorization:Bearer §', 'curl -H Authorization:[redacted]'],
  ["password=\"§\" user='a' token='§'", "password=\"[redacted]\" user='a' token='[redacted]'"],
  ["{ user: 'a', password: '\" §' }", "{ user: 'a', password: '[redacted]' }"],
  ['"{\\"password\\":\\"§\\"}"', '"{\\"password\\":\\"[redacted]\\"}"'],
  ["Unexpected token: '}'", "Unexpected token: '}'"],
  ['sent with Authorization: Bearer §', 'sent with Authorization: [redacted]'],
  ...['Invalid token: expired', 'Bad cookie: too old', 'password: Required', 'http://localhost:80/@vite/x'].map(
    (same) => [same, same],
  ),
])('the text %j', (text, safe) => {
  const wire = serialize(
    Object.assign(new Error(text.replaceAll('§', SECRET)), { text: text.replaceAll('§', SECRET) }),
  );
  expect([wire.message, wire.context.text]).toEqual([safe, safe]);
  expect(wire.stack).not.toContain(SECRET);
});

test('a URL with a password is still a URL', () => {
  expect(overTheWire(DATA({ url: new URL(`https://me:${SECRET}@example.com/`) })).context.url.host).toBe('example.com');
});

test('no secret is written, wherever it is nested', () => {
  const holder = fc.constantFrom(
    { password: SECRET },
    new Map([['Authorization', SECRET]]),
    new Headers({ cookie: SECRET }),
    new URLSearchParams({ token: SECRET }),
    ['Host', 'a', 'Authorization', SECRET],
    DECLINED({ amount: 1, card: SECRET }),
    { ...DECLINED({ amount: 1, card: SECRET }), extra: 1 },
    structuredClone(DECLINED({ amount: 1, card: SECRET })),
    `${'x'.repeat(65_500)} a://u:${SECRET}${'y'.repeat(99)}@h`,
  );
  const wrapper = fc.constantFrom(
    (inner) => [inner],
    (inner) => ({ inner }),
    (inner) => new Set([inner]),
    (inner) => new Map([[inner, inner]]),
    (inner) => WRAPPED({}, { cause: inner }),
    (inner) => toError(DATA({ inner })),
    (inner) => new AggregateError([{ inner }]),
    (inner) => fromThrown({ inner }, []),
  );
  fc.assert(
    fc.property(holder, fc.array(wrapper, { maxLength: 4 }), (core, wrappers) => {
      return !toJson(DATA({ value: wrappers.reduce((inner, wrap) => wrap(inner), core) })).includes(SECRET);
    }),
  );
});

test('a secret that a message function quotes is taken out of every message made from it', () => {
  const fault = defineFault('A', { message: ({ pin }) => `Bad ${pin}`, secret: ['pin'], trace: true })({ pin: SECRET });
  for (const value of [fault, fromThrown(fault, []), MULTIPLE({ errors: [fault] })]) {
    expect(toJson(value) + fullMessage(value) + fullStack(value)).not.toContain(SECRET);
  }
  expect(JSON.stringify(serializeResult(ok([fault])))).not.toContain(SECRET);
});

test('a secret is taken out of every other text in the chain', () => {
  const cause = Object.assign(new Error(`The bank refused ${SECRET}`), { query: `insert ${SECRET}` });
  const declined = annotate(DECLINED({ amount: 1, card: SECRET }, { cause }), { message: `Paying with ${SECRET}` });
  const wire = serialize(new Error(`Checkout with ${SECRET} failed`, { cause: declined }));
  expect(JSON.stringify(wire)).not.toContain(SECRET);
  expect(wire.cause.cause.message).toBe('The bank refused [redacted]');
  expect(overTheWire(DECLINED({ card: '1970', at: new Date(0), 1970: 1970n })).context).toMatchObject({
    at: new Date(0),
    1970: 1970n,
  });
});

test("a credential, or a secret object's member, is taken out of the text that quotes it", () => {
  const cause = new Error(`Refused ${SECRET}`);
  for (const fault of [
    defineFault('A', 'Bad token {token}')({ token: SECRET }),
    DECLINED({ card: { number: SECRET } }, { cause }),
  ]) {
    expect(toJson(fault)).not.toContain(SECRET);
    expect(toError(fault).message + JSON.stringify(toError(fault))).not.toContain(SECRET);
  }
});

test('credentials that are parts of the marker do not make a text grow', () => {
  const auth = { ...Array.from({ length: 90 }, (_, i) => (i % 2 ? 'reda' : 'cted')) };
  expect(serialize(DATA({ auth }, { message: '[redacted]' })).message).toBe('[redacted]');
});

test('redaction can be switched off', () => {
  expect(serialize(DECLINED({ amount: 1, card: 'c', token: 't' }), { redact: false }).context).toEqual({
    amount: 1,
    card: 'c',
    token: 't',
  });
});

test('a failed axios or fetch call leaks no credential', async () => {
  let incoming;
  const server = createServer((request, response) => {
    incoming = request;
    response.writeHead(500, { 'set-cookie': `id=${SECRET}` }).end('no');
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/orders?api_key=${SECRET}`;
  const headers = { Authorization: `Bearer ${SECRET}` };

  const failed = await axios.post(url, { password: SECRET }, { headers, proxy: false }).catch((error) => error);
  const request = new Request(url, { headers });
  const wire = serialize(
    DATA({ request, response: await fetch(request), incoming, raw: failed.request._header }, { cause: failed }),
  );
  expect(JSON.stringify(wire)).not.toContain(SECRET);
  expect(wire.cause.context.request).toBe('[ClientRequest] POST /orders?api_key=[redacted]');
  expect(wire.context.response).toMatch(/^\[Response] 500 http:/);
  expect(wire.cause.context.response.status).toBe(500);
});

test('a report and a log agree with the wire on a credential that a message quotes', () => {
  const fault = WRAPPED({}, { cause: defineFault('A', 'Bad token {token}')({ token: SECRET }) });
  for (const text of [render(fault), JSON.stringify(toLog(fault))]) {
    expect(text).toContain('Bad token [redacted]');
    expect(text).not.toContain(SECRET);
  }
});
