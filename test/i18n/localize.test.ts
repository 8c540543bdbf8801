import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  annotate,
  attempt,
  defineFault,
  fromThrown,
  fullMessage,
  isFault,
  serialize,
  shape,
  toError,
  UNEXPECTED,
} from 'faultline';
import { toProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { render } from 'faultline/report';
import { parseStack } from 'faultline/stack';
import { describe, expect, test } from 'vitest';
import { DATA, DECLINED, NOT_FOUND, overTheWire } from '../support/faults.ts';
import { forAnyValue } from '../support/hostile.ts';

const messages = {
  pt: {
    NOT_FOUND: {
      message: 'Utilizador {id} não encontrado',
      publicMessage: '{id} não existe',
      title: 'Não encontrado',
      explain: 'Não há ninguém.',
      hint: 'Use `{ id }` ou {id}.',
    },
  },
  'pt-BR': { NOT_FOUND: { message: 'Usuário {id} não encontrado', title: '' } },
};
const inGerman = (fault, translation) => localize(fault, { de: { [fault.code]: translation } }, 'de');

describe.each([
  ['made here', (fault) => fault],
  ['from the wire', (fault) => overTheWire(fault)],
])('a fault %s', (_, arrive) => {
  const fault = arrive(NOT_FOUND({ id: '7' }, { cause: 42 }));

  test('gets each text from the closest locale, and keeps the rest', () => {
    const localized = localize(fault, messages, 'pt-BR');
    expect(localized).toEqual({
      ...fault,
      message: 'Usuário 7 não encontrado',
      traits: {
        ...NOT_FOUND.traits,
        publicMessage: '7 não existe',
        title: 'Não encontrado',
        explain: 'Não há ninguém.',
        hint: 'Use `{ id }` ou {id}.',
      },
    });
    expect(localized.context).toBe(fault.context);
    expect([localized, localized.traits].every(Object.isFrozen)).toBe(true);
  });

  test.each([
    ['pt_br.UTF-8', 'Usuário'],
    ['PT-BR-x-rio', 'Usuário'],
    ['pt-PT', 'Utilizador'],
    ['pt', 'Utilizador'],
  ])('in %s starts with %s', (locale, word) => {
    expect(localize(fault, messages, locale).message).toBe(`${word} 7 não encontrado`);
  });

  test.each(['de', 'ptx', 'p', '', 'C', 'constructor', undefined, null])('stays as it is for %s', (locale) => {
    expect(localize(fault, messages, locale)).toBe(fault);
  });

  test('keeps an annotation in front, and apart', () => {
    const localized = localize(arrive(annotate(fault, { message: 'While paying' })), messages, 'pt');
    expect(localized.message).toBe('While paying: Utilizador 7 não encontrado');
    expect(localized.traits).toMatchObject({ annotation: 'While paying', publicMessage: '7 não existe' });
  });

  test('never shows a secret, even one that is copied to another key', () => {
    const declined = arrive(annotate(DECLINED({ amount: 5, card: '4111111111' }), { context: { note: 'x' } }));
    const leaky = { message: 'Karte {card}', publicMessage: 'Karte {card}' };
    expect(inGerman(declined, leaky)).toEqual(declined);
    const copied = annotate(DECLINED({ amount: 5, card: '4111111111' }), { context: { note: 'card 4111111111' } });
    expect(inGerman(copied, { message: 'Notiz: {note}' }).message).toBe('Notiz: card [redacted]');
  });
});

describe('what a client sees', () => {
  const REFUSED = defineFault('REFUSED', {
    message: 'Order {order} took {ms}ms',
    context: shape<{ order: number; ms: number; risk: number; shop: string }>(),
    status: 403,
    public: ['shop'],
  });
  const fault = REFUSED({ order: 17, ms: 1, risk: 7, shop: 'Acme' });

  test('is the translated message, if that shows only public keys and what the original showed', () => {
    const localized = inGerman(fault, { message: '{shop}: {order} dauerte {ms} ms' });
    expect(localized.message).toBe('Acme: 17 dauerte 1 ms');
    expect(localized.traits).toBe(REFUSED.traits);
  });

  test('is the original, without its annotation, if the translated message has a private key', () => {
    const localized = inGerman(annotate(fault, { message: 'In shard 7' }), { message: 'Risiko {risk}' });
    expect(localized.message).toBe('In shard 7: Risiko 7');
    expect(localized.traits.publicMessage).toBe('Order 17 took 1ms');
  });

  test('falls back past a public message that has a private key', () => {
    const both = {
      de: { REFUSED: { publicMessage: 'Nein, {shop}' } },
      'de-AT': { REFUSED: { publicMessage: '{risk}' } },
    };
    expect(localize(fault, both, 'de-AT').traits.publicMessage).toBe('Nein, Acme');
  });

  test('has no private value, whatever the translation', () => {
    const text = fc
      .array(fc.constantFrom('{risk}', '{shop}', '{', '}', '{{', 'risk', ' '))
      .map((each) => each.join(''));
    const risky = REFUSED({ order: 1, ms: 2, risk: 98765, shop: '{risk}' });
    fc.assert(
      fc.property(fc.record({ message: text, publicMessage: text, title: text }, { requiredKeys: [] }), (texts) => {
        const { message, traits } = inGerman(risky, texts);
        expect(`${traits.publicMessage ?? message} ${traits.title}`).not.toContain('98765');
      }),
    );
  });
});

test('credentials stay out of a message', () => {
  const fault = DATA({ password: 'hunter22', url: 'pg://me:hunter22@db', login: { user: 'me', pwd: 'hunter22' } });
  expect(inGerman(fault, { message: '{password}' }).message).toBe('Data');
  expect(inGerman(fault, { message: '{url} {login}' }).message).toBe(
    'pg://me:[redacted]@db {"user":"me","pwd":"[redacted]"}',
  );
});

test('values are put in once, and a text that lacks one is passed over', () => {
  expect(inGerman(DATA({ a: '{b} $& %s', b: 1 }), { message: '{{{a}}}' }).message).toBe('{{b} $& %s}');
  expect(inGerman(DATA({}), { message: 'Nein: {constructor}', title: 'Daten' })).toMatchObject({
    message: 'Data',
    traits: { title: 'Daten' },
  });
});

test('a native error is found by its code, then its class, then as UNEXPECTED', () => {
  const de = {
    TypeError: { message: 'Typ' },
    E_X: { message: 'Code' },
    UNEXPECTED: { message: 'Sonst', hint: 'Tipp' },
  };
  const error = new TypeError('x');
  expect(localize(error, { de }, 'de')).toEqual({ ...fromThrown(error), message: 'Typ' });
  expect(localize(Object.assign(new TypeError('x'), { code: 'E_X' }), { de }, 'de').message).toBe('Code');
  expect(localize(Object.assign(new TypeError('x'), { code: 'E_Y' }), { de }, 'de').message).toBe('Typ');
  expect(localize(overTheWire(error), { de }, 'de').message).toBe('Typ');
  expect(localize(new RangeError('x'), { de }, 'de').message).toBe('Sonst');
});

test('a thrown fault keeps the stack of its error, as a local one', () => {
  const error = toError(NOT_FOUND({ id: '7' }));
  const localized = localize(error, messages, 'pt');
  expect(localized).toMatchObject({ message: 'Utilizador 7 não encontrado', stack: error.stack });
  expect(parseStack(localized)).toEqual(parseStack(error));
  expect(parseStack(localize(overTheWire(error), messages, 'pt'))[0].isRemote).toBe(true);
});

test('causes are translated as far as they are faults', () => {
  const native = new TypeError('x');
  const chain = DATA({}, { cause: DATA({}, { cause: NOT_FOUND({ id: '7' }, { cause: native }) }) });
  const localized = localize(chain, { pt: { ...messages.pt, TypeError: { message: 'Tipo' } } }, 'pt');
  expect(fullMessage(localized)).toBe('Data: Utilizador 7 não encontrado: x');
  expect(localized.cause.cause.cause).toBe(native);
  expect(localize(chain, { pt: { DATA: { message: 'Dados' } } }, 'pt').cause.cause).toBe(chain.cause.cause);
});

test('a code that every object inherits is ordinary', () => {
  const fault = defineFault('toString', 'Text')();
  expect(localize(fault, messages, 'pt')).toBe(fault);
});

test('anything gives a fault, with any messages', () => {
  const de = { X: { message: '{a} {errors} {stack}' }, UNEXPECTED: { message: '{secret}', title: 'T' } };
  forAnyValue((value) => {
    const localized = localize(value, { de }, 'de');
    expect(isFault(localized)).toBe(true);
    expect(serialize(localized).code).toBe(serialize(value).code);
    expect(localize(NOT_FOUND({ id: '7' }), { de: { NOT_FOUND: value } }, 'de').code).toBe('NOT_FOUND');
    expect(localize(NOT_FOUND({ id: '7' }), value, 'de').code).toBe('NOT_FOUND');
  });
});

describe('what attempt caught', () => {
  const caught = (thrown) =>
    attempt(() => {
      throw thrown;
    })._unsafeUnwrapErr();
  const missing = () => attempt(() => readFileSync('app.json'))._unsafeUnwrapErr();
  const de = {
    ENOENT: { message: '{path} fehlt', title: 'Datei fehlt', publicMessage: 'Datei' },
    ECONNREFUSED: { message: 'Port {port} ist zu' },
    TypeError: { message: 'Falscher Typ' },
    UNEXPECTED: { message: 'Unerwartet' },
  };
  const german = (value) => localize(value, { de }, 'de');

  test('is translated by its code, with its context, and stays UNEXPECTED', () => {
    for (const fault of [missing(), overTheWire(missing())]) {
      expect(german(fault)).toMatchObject({ code: 'UNEXPECTED', message: 'app.json fehlt', context: {} });
      expect(german(fault).traits).toEqual({ title: 'Datei fehlt' });
    }
    expect(german(annotate(missing(), { message: 'Start' })).message).toBe('Start: app.json fehlt');
    expect(render(german(missing()), { layout: 'explain', ascii: false })).toMatch(
      /^── Datei fehlt .*app\.json fehlt.*code {2}ENOENT/s,
    );
  });

  test('is looked for inside fetch failed, then by its class, and last as UNEXPECTED', () => {
    const cause = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED', port: 81 });
    expect(german(caught(new TypeError('fetch failed', { cause }))).message).toBe('Port 81 ist zu');
    expect(german(caught(new TypeError('no'))).message).toBe('Falscher Typ');
    expect(german(caught(Object.assign(new Error('no'), { code: 'OTHER' }))).message).toBe('Unerwartet');
    expect(german(UNEXPECTED({}, { cause: missing().cause, message: 'Sync failed' })).message).toBe('Unerwartet');
  });

  test('shows no credential of the error, and nothing of it to a client', () => {
    const error = Object.assign(new Error('no'), { code: 'LOGIN', password: 'hunter2' });
    expect(localize(caught(error), { de: { LOGIN: { message: 'Falsch: {password}' } } }, 'de').message).toBe('no');
    for (const fault of [missing(), annotate(missing(), { traits: { status: 400 } })])
      expect(JSON.stringify(toProblem(german(fault)))).not.toMatch(/Datei|app\.json/);
  });
});

test('a value whose levels share their objects is read once for each', () => {
  let reads = 0;
  let value = {
    get leaf() {
      return ++reads;
    },
  };
  for (let level = 0; level < 20; level++) value = { a: value, b: value };
  const fault = localize(DATA({ value }), { de: { DATA: { message: 'Wert {value}' } } }, 'de');
  expect(fault.message).toBe('Wert {"a":"...","b":"..."}');
  expect(reads).toBeLessThan(10);
});
