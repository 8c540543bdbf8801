import { inspect } from 'node:util';
import { serialize, setRedaction } from 'faultline';
import { toProblem } from 'faultline/http';
import { toLog } from 'faultline/log';
import * as mini from 'faultline/mini';
import { render } from 'faultline/report';
import * as v from 'valibot';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';

const S = ['Zq7', 'hush', '41x'].join('');
const DATA = mini.defineFault('DATA', { message: 'Failed', secret: ['card'] });
const atExits = (fault) => JSON.stringify([toLog(fault), serialize(fault), toProblem(fault), render(fault)]);
const printed = (error) => inspect(error, { depth: null }) + JSON.stringify(error);

afterEach(() => setRedaction({}));

describe("a server's exits hide what the root entry would have left out", () => {
  class ClientError extends Error {
    internal = S;
    toJSON() {
      return { message: this.message };
    }
  }

  test.each([
    ['a field that toJSON leaves out', new ClientError('Failed')],
    ["a validator's input", z.object({ password: z.number() }).safeParse({ password: S }, { reportInput: true }).error],
  ])('of %s', (_, error) => {
    const annotated = mini.annotate(error, { message: 'While saving', context: { order: 7 } });
    expect(JSON.stringify(annotated)).toContain(S);
    expect(atExits(mini.fromThrown(error)) + atExits(annotated)).not.toContain(S);
    expect(toLog(annotated)).toMatchObject({
      message: expect.stringMatching(/^While saving: /),
      context: { order: 7 },
    });
  });

  test.each(['otp', 'nickname'])('of a value that was refused under %s', (key) => {
    setRedaction({ keys: ['nickname'] });
    const { error } = mini.validateSync(v.object({ [key]: v.number() }), { [key]: S });
    expect(error.message).toContain(S);
    expect(atExits(error)).not.toContain(S);
    expect(toProblem(error).errors).toEqual([{ pointer: `#/${key}`, detail: expect.stringContaining('[redacted]') }]);
  });

  test('of a body that is cut inside a credential', async () => {
    const body = `${'x '.repeat(486)}postgres://app:${S}${S}@db`;
    const { error } = await mini.fromResponse(new Response(body, { status: 500 }));
    expect(error.context.body).toBe('x '.repeat(486));
  });
});

describe("mini's toError", () => {
  const form = new FormData();
  form.set('password', S);
  const failure = Object.assign(new Error('Refused'), { password: S });
  class Login {
    [Symbol.toStringTag] = 'Login';
    password = S;
  }

  test.each([
    ['a native error', failure],
    ['a fault that describes one', mini.fromThrown(failure)],
    ['a query', new URLSearchParams({ password: S })],
    ['a form', form],
    ['a request', new Request('https://a.example', { headers: { authorization: S } })],
    ['an instance with a tag', new Login()],
    ['data with a key named emit', { emit: true, password: S }],
    ['an object with a toJSON', { password: S, toJSON: () => S }],
  ])('hides a credential in %s', (_, value) => {
    expect(printed(mini.toError(DATA({ value })))).not.toContain(S);
  });

  test.each([
    ['a URL', { card: new URL(`https://a.example/${S}`) }, `https://a.example/${S}`],
    ['bytes', { card: Buffer.from(S) }, S],
    ['a bearer token', { authorization: `Bearer ${S}` }, S],
    ['an encoded value', { card: `${S}@/` }, `${S}%40%2F`],
    [
      'a Map with odd keys',
      {
        map: new Map([
          [Object.create(null), 1],
          [Symbol(), 2],
          ['password', S],
        ]),
      },
      S,
    ],
  ])('takes %s out of a message', (_, context, quoted) => {
    expect(mini.toError(DATA(context, { message: `Got ${quoted}` })).message).toBe('Got [redacted]');
  });

  test("leaves fetch's option named credentials", () => {
    const error = mini.toError(DATA({ init: { credentials: 'include' } }, { message: 'Cannot include it' }));
    expect([error.message, error.context]).toEqual(['Cannot include it', { init: { credentials: 'include' } }]);
  });
});
