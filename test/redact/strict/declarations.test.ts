import * as f from 'faultline';
import { toProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { log, toLog } from 'faultline/log';
import * as mini from 'faultline/mini';
import { render } from 'faultline/report';
import { expectOk } from 'faultline/testing';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../support/faults.ts';
import { inStrictMode } from './support.ts';

inStrictMode();

const R = '[redacted]';
const traits = { status: 402, hint: 'Ask for another card', loggable: ['plan', 'cents'], secret: ['card'] };
const DECLINED = f.defineFault('pay/DECLINED', {
  message: '{email} cannot pay for {plan}',
  defaults: { tries: 1 },
  ...traits,
});
const context = { email: 'ann@a.example', plan: 'pro', cents: 900, card: '4242', note: 'private' };
const declined = (options?) => DECLINED(context, options);

describe("a definition's fault", () => {
  test('keeps its code, its traits, its template, its declared keys and its loggable values', () => {
    expect(f.redact(declined())).toEqual({
      code: 'pay/DECLINED',
      message: `${R} cannot pay for pro`,
      context: { email: R, plan: 'pro', cents: 900, card: R, tries: R },
      traits,
    });
  });

  test('has its code in place of any other message', () => {
    expect(f.fullMessage(declined({ message: 'Ann is broke' }))).toBe('pay/DECLINED');
    expect(f.fullMessage(f.TIMEOUT({ ms: 5 }))).toBe('TIMEOUT');
  });

  test('an annotation can hide more, and show nothing', () => {
    const added = { loggable: ['email'], secret: ['plan'], hint: 'Call Ann', status: 409 };
    const safe = f.redact(f.annotate(declined(), { message: 'For Ann', context: { user: 7 }, traits: added }));
    expect(safe.message).toBe(`${R} cannot pay for ${R}`);
    expect(safe.context).toEqual({ email: R, plan: R, cents: 900, card: R, tries: R });
    expect(safe.traits).toEqual({ ...traits, status: 409 });
  });

  test('from the wire, it is trusted only where it is expected', () => {
    const sent = JSON.stringify(f.serialize(declined()));
    expect(f.redact(f.deserialize(sent, [DECLINED]))).toEqual(f.redact(declined()));
    expect(f.redact(f.deserialize(sent))).toEqual({
      code: 'UNEXPECTED',
      message: 'UNEXPECTED',
      context: {},
      traits: { status: 402 },
    });
  });

  test('keeps a timestamp only if it was traced here', () => {
    const fault = declined({ trace: true });
    expect(f.redact(fault).timestamp).toBe(fault.timestamp);
    expect(f.redact(f.deserialize(f.serialize(fault), [DECLINED]))).not.toHaveProperty('timestamp');
    const received = f.deserialize({ ...f.serialize(declined()), timestamp: 4242 }, [DECLINED]);
    expect(f.redact(f.annotate(f.toError(received), {}))).not.toHaveProperty('timestamp');
  });

  test('a loggable value still meets the usual rules', () => {
    const DOWN = f.defineFault('DOWN', { message: 'No {url}', loggable: ['url'] });
    expect(f.fullMessage(DOWN({ url: 'https://app:hunter22@db' }))).toBe(`No https://app:${R}@db`);
  });
});

describe('loggable', () => {
  const shown = (definition) => f.redact(definition({ a: 1, b: 2 })).context;

  test("is inherited unless the child has a list of its own, and gives way to a child's secret", () => {
    const { ONE, TWO } = f.defineCatalog({ ONE: 'One', TWO: { message: 'Two', loggable: ['b'] } }, { loggable: ['a'] });
    expect([shown(ONE), shown(TWO), shown(ONE.extend('CHILD', {}))]).toEqual([{ a: 1 }, { b: 2 }, { a: 1 }]);
    expect(shown(ONE.extend('CHILD', { secret: ['a'] }))).toEqual({ a: R });
  });

  test('that is no list shows nothing, and does not travel', () => {
    const ODD = f.defineFault('ODD', { message: 'Odd', loggable: 'ab' });
    expect(shown(ODD)).toEqual({});
    expect(f.deserialize(f.serialize(ODD())).traits ?? {}).toEqual({});
  });
});

test.each([
  [{ name: 'PayError', code: 'card_declined' }, 'PayError', 'card_declined'],
  [{ name: 'PayError', code: 'ann@a.example' }, 'PayError', 'UNEXPECTED'],
  [{ name: 'Ann Smith', code: '90210' }, 'Error', 'UNEXPECTED'],
  [{ name: 'x'.repeat(65), code: 'user_1234567' }, 'Error', 'UNEXPECTED'],
])('another error with %j is a %s with the code %s', (fields, name, code) => {
  const message = code === 'UNEXPECTED' ? name : code;
  const error = Object.assign(new Error('Ann'), fields);
  expect(f.redact(error)).toMatchObject({ name, code, message });
  if (name !== 'Error') expect(mini.fullMessage(error)).toBe(message);
});

test('members and causes stay, as strict links', () => {
  const all = new AggregateError([declined(), new RangeError('Ann'), 'Ann'], 'Ann', { cause: { who: 'Ann' } });
  expect(toLog(all)).toMatchObject({
    context: { errors: [{ message: `${R} cannot pay for pro` }, { message: 'RangeError' }, R] },
    cause: { message: 'UNEXPECTED' },
  });
  expect(render(all)).toContain('cannot pay for pro');
  expect(f.redact('Ann')).toEqual({ code: 'UNEXPECTED', message: 'UNEXPECTED', context: {} });
});

test("log's own message and fields are the caller's choice", () => {
  const calls = [];
  log(
    declined(),
    { warn: (...args) => calls.push(args), error() {} },
    { message: 'For Bob', fields: { job: 7, password: 'hunter22' } },
  );
  expect(calls).toMatchObject([['For Bob', { job: 7, password: R }]]);
});

test('redact is strict for one call, and cannot lift the setting', () => {
  expect(f.redact(declined(), { strict: false }).context.email).toBe(R);
  f.setRedaction({});
  expect(f.redact(declined(), { strict: true }).context.email).toBe(R);
  expect([declined(), declined()].map(f.redact).map((each) => each.context.email)).toEqual([
    context.email,
    context.email,
  ]);
});

test('what programs read, and what a failed test prints, is as without strict mode', () => {
  const fault = declined({ cause: new Error('For Ann'), trace: true });
  const messages = { de: { 'pay/DECLINED': { message: '{email} zahlt nicht' } } };
  const outputs = () =>
    JSON.stringify([
      [f, mini].map(({ toError }) => [toError(fault).stack, toError(fault).context]),
      [localize, mini.localize].map((each) => each(fault, messages, 'de')),
      f.serialize(fault),
      toProblem(fault),
      toProblem(f.MULTIPLE({ errors: [fault, fault] })),
      thrownBy(() => expectOk(f.err(fault))).message,
    ]);
  const strict = outputs();
  f.setRedaction({});
  expect(strict).toBe(outputs());
});
