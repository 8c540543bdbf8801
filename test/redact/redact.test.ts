import { createServer, get } from 'node:http';
import { createServer as createRawServer } from 'node:net';
import { inspect } from 'node:util';
import * as Sentry from '@sentry/node';
import axios from 'axios';
import { annotate, causes, fromThrown, fullCode, fullContext, isFault, redact, serialize, toError } from 'faultline';
import { log, toLog } from 'faultline/log';
import { render } from 'faultline/report';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';
import { endlessCauses, forAnyValue } from '../support/hostile.ts';

const S = ['Zq7', 'hush', '41x'].join('');

async function listening(server) {
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

describe('redact', () => {
  test('gives a frozen copy in which each link keeps its name and its stack', () => {
    const native = Object.assign(new TypeError(`No redis://:${S}@db`), { options: { password: S } });
    const fault = DECLINED({ amount: 5, card: '4242' }, { cause: native });
    const [outer, inner] = causes(redact(fault));
    expect(outer).toMatchObject({
      code: 'DECLINED',
      context: { amount: 5, card: '[redacted]' },
      traits: DECLINED.traits,
    });
    expect(inner).toMatchObject({ name: 'TypeError', stack: native.stack.replace(S, '[redacted]') });
    expect([outer, outer.context, outer.cause].every(Object.isFrozen) && isFault(outer.cause)).toBe(true);
  });

  test('leaves the original as it is', () => {
    const native = Object.assign(new Error(`token=${S}`), { options: { password: S } });
    const fault = WRAPPED({}, { cause: native });
    redact(fault);
    expect(fullContext(fault)).toEqual({ options: { password: S } });
    expect(toError(fault).cause).toBe(native);
    expect(toError(fromThrown(native))).toBe(native);
    expect(native.message).toBe(`token=${S}`);
  });

  test('keeps the kinds of values, what is shared, and cycles', () => {
    const loop = { list: [new Date(0), 1n, /a/g, new URL('https://a.example/'), new Set([1]), Buffer.from('hi')] };
    loop.loop = loop;
    const { context } = redact(DATA({ loop, again: new Map([[1, loop]]) }));
    expect(context.loop).toEqual(loop);
    expect(context.loop).not.toBe(loop);
    expect(context.again.get(1)).toBe(context.loop.loop);
  });

  test('keeps both of two keys that are the same once redacted', () => {
    const hosts = { 'pg://a:one@db': 1, 'pg://a:two@db': 2 };
    const { context } = redact(DATA({ hosts, map: new Map(Object.entries(hosts)) }));
    expect([Object.values(context.hosts), [...context.map.values()]]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(inspect(context)).not.toMatch(/one|two/);
  });

  test('takes anything, and a second pass changes nothing', () => {
    forAnyValue((value) => {
      const once = redact(DATA({ value }, { cause: value }));
      expect(isFault(redact(value))).toBe(true);
      expect(serialize(redact(once))).toEqual(serialize(once));
    });
    expect(redact(endlessCauses()).message).toBe('again');
  });
});

describe('toError', () => {
  class Money {
    #cents = 500;
    format = () => `${this.#cents}`;
  }
  class Login {
    password = S;
    toJSON = () => ({});
  }

  test('keeps an instance that holds nothing to hide, and copies one that does', () => {
    const kept = { money: new Money(), when: new Date(0), ids: new Map([['a', 1]]), inner: new Error('x') };
    const { context } = toError(DATA({ ...kept, login: new Login(), leaky: new Error(`token=${S}`) }));
    for (const key of Object.keys(kept)) expect(context[key]).toBe(kept[key]);
    expect(context.leaky).toBeInstanceOf(Error);
    expect(inspect(context, { depth: null })).not.toContain(S);
  });

  function origin() {
    return new TypeError('disk full');
  }

  test('keeps the stack of an annotated error and of an early trace, under its own heading', () => {
    expect(toError(annotate(origin(), { message: 'Saving' })).stack).toMatch(
      /^TypeError: Saving: disk full\n +at origin /,
    );
    expect(toError(NOT_FOUND({ id: '7' }, { trace: origin() })).stack).toMatch(
      /^NOT_FOUND: User 7 was not found\n +at origin /,
    );
  });

  test('takes a class, a bound class or a factory', () => {
    class Custom extends Error {}
    const factories = [
      Custom.bind(null),
      (text) => new Custom(text),
      function old(text) {
        return new Custom(text);
      },
    ];
    for (const as of factories) {
      for (const fault of [WRAPPED(), fromThrown(new Error('Import failed'))]) {
        expect(toError(fault, { as })).toBeInstanceOf(Custom);
        expect(toError(fault, { as }).message).toBe('Import failed');
      }
    }
    expect(() => toError(WRAPPED(), { as: () => 'text' })).toThrow(
      'toError: the function given for as returned no error',
    );
  });

  test('leaves the limit on frames as it was', () => {
    const limit = Error.stackTraceLimit;
    toError(WRAPPED());
    expect(Error.stackTraceLimit).toBe(limit);
  });
});

test('Sentry gets an axios failure with its chain and frames, and without its Authorization', async () => {
  const url = await listening(createServer((_, response) => response.writeHead(401).end(`Unknown token ${S}`)));
  const envelopes = [];
  Sentry.init({
    dsn: 'http://public@127.0.0.1:1/1',
    defaultIntegrations: false,
    // Its module hooks would stay for the other tests in this process.
    enableRuntimeChannelInjection: false,
    integrations: [Sentry.linkedErrorsIntegration(), Sentry.extraErrorDataIntegration({ depth: 10 })],
    transport: () => ({ send: async (envelope) => envelopes.push(envelope) && {}, flush: async () => true }),
  });
  onTestFinished(() => Sentry.close());
  async function fetchOrders() {
    await axios.get(url, { headers: { Authorization: `Bearer ${S}` }, proxy: false });
  }
  const thrown = await fetchOrders().catch((error) => error);

  Sentry.captureException(toError(redact(WRAPPED({}, { cause: thrown }))));
  Sentry.captureException(toError(redact(thrown)));
  await Sentry.flush();
  const events = envelopes.flatMap(([, items]) =>
    items.filter(([{ type }]) => type === 'event').map(([, event]) => event),
  );
  expect(events.map(({ exception }) => exception.values.map(({ type }) => type))).toEqual([
    ['AxiosError', 'WRAPPED'],
    ['AxiosError'],
  ]);
  for (const { exception } of events) {
    expect(exception.values[0].stacktrace.frames.map((frame) => frame.function).join()).toContain('fetchOrders');
  }
  expect(JSON.stringify(events[1])).toContain('"Authorization":"[redacted]"');
  expect(JSON.stringify(envelopes)).not.toContain(S);
});

test("an HTTP parse error's packet is logged as text, without its credential", async () => {
  const reply = `HTTP/1.1 200 OK\r\nAuthorization: Bearer ${S}\r\nBad\0Name: 1\r\n\r\n`;
  const url = await listening(createRawServer((socket) => socket.once('data', () => socket.end(reply))));
  const error = await new Promise((done) => get(url).on('error', done));
  expect(toLog(error).context.rawPacket).toBe(reply.replace(`Bearer ${S}`, '[redacted]'));
});

test("another library's bytes are written as the text that they are, and others stay bytes", () => {
  const error = Object.assign(new Error('x'), { stdout: Buffer.from('grüß\n'), image: Buffer.from([137, 0, 1, 2]) });
  expect(toLog(error).context).toEqual({ stdout: 'grüß\n', image: 'iQABAg==' });
  expect(render(error)).toContain("'grüß\\n'");
});

test('a long message is cut, and the frames and the cause stay', () => {
  for (const size of [10_000, 300_000]) {
    const error = new Error('row '.repeat(size / 4), { cause: new Error('disk full') });
    expect(toLog(error).stack).toMatch(/more characters]\n {4}at .*redact\.test\.ts/);
    const lines = [];
    log(error, { error: (line) => lines.push(line) });
    expect(lines[0]).toMatch(/^row .{900,1000}…: disk full$/);
  }
});

test('fullCode gives the names of errors that have no code', () => {
  const native = new TypeError('a', { cause: new RangeError('b') });
  expect([native, fromThrown(native, []), WRAPPED({}, { cause: 'text' }), 'text'].map(fullCode)).toEqual([
    'TypeError ← RangeError',
    'TypeError ← RangeError',
    'WRAPPED',
    'UNEXPECTED',
  ]);
});
