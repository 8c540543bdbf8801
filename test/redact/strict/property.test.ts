import fc from 'fast-check';
import * as f from 'faultline';
import { expect, test } from 'vitest';
import { COVERED, inStrictMode } from './support.ts';

inStrictMode();

// Every mark starts with one of these, which nothing else in an exit's text does.
const MARKED = /zqx|7391739/i;
const word = fc.stringMatching(/^[a-z]{3}$/).map((letters) => `zqx${letters}`);
const number = fc.nat(99).map((digits) => 739173900 + digits);
const text = fc
  .tuple(word, fc.nat(9))
  .map(
    ([mark, form]) =>
      [
        mark,
        `No user ${mark}: gone`,
        `Bad\n    at ${mark} (/app/${mark}.js:1:2)`,
        `\n    at /app/${mark}.js:1:2\n    at ${mark} (node:${mark}:3:4)\n`,
        `    at ${mark} (/app/${mark}.js:1:2)`,
        `${mark}@https://a.example/${mark}.js:1:2`,
        `Bad\r\n    at ${mark} (<anonymous>)\r\nand more`,
        `Error\n    at ${mark} (/app/a.js:1:2)\nCaused by: ${mark}`,
        `UNIQUE constraint failed: ${mark}.${mark}`,
        `Command failed: ${mark}`,
      ][form],
  );
// An identifier may stay as a code or a name.
const label = fc.oneof(
  text.map((mark) => `${mark} `),
  word.map((mark) => `${mark}@a.example`),
  number.map((id) => `id_${id}`),
);

const TELLING =
  'syscall errno table constraint column line status exitCode signal cmd path program rules upstream issues errors response details id'.split(
    ' ',
  );
const key = fc.oneof(word, fc.constantFrom(...TELLING));
const data = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, text, word, number, fc.array(tie('value'), { maxLength: 2 }), tie('fields')),
  fields: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));
const traits = fc.record(
  {
    title: text,
    hint: text,
    docs: text,
    errorName: word,
    publicMessage: text,
    number,
    exitCode: number,
    status: number,
    level: word,
    retryable: word,
    tags: fc.array(word, { maxLength: 1 }),
    secret: fc.array(word, { maxLength: 1 }),
    loggable: fc.constant(['id', 'who', ...TELLING]),
    '~message': text,
  },
  { requiredKeys: ['loggable'] },
);

const TEMPLATED = f.defineFault('TEMPLATED', {
  message: 'No {who} in {plan}',
  loggable: ['plan', 'inner'],
  public: ['who'],
  status: 404,
});
const COMPUTED = f.defineFault('COMPUTED', { message: ({ who }) => `No ${who}`, defaults: { plan: 'free' } });
const WHOLE = f.defineFault('WHOLE', '{who}');

const error = ({ said, fields, cause }) => Object.assign(new Error(said, { cause }), fields);
const traced = { trace: true };

/** Each makes a link of a chain. `members` are other chains. */
const LINKS = {
  error,
  named: (p) => Object.assign(error(p), { name: p.label, code: p.label }),
  'a record with a name': (p) => error({ ...p, cause: { name: p.word, message: p.said, cause: p.cause } }),
  'a record with a code': (p) => error({ ...p, cause: { code: p.word, cause: p.cause } }),
  "with a record's name": (p) => Object.assign(error(p), { stack: error(p).stack, name: p.word }),
  'named before its stack': (p) => {
    class Named extends Error {}
    Named.prototype.name = p.label;
    return new Named(p.said, { cause: p.cause });
  },
  'with a longer message': (p) => {
    const made = error(p);
    return Object.assign(made, { stack: made.stack, message: `${p.other} - ${p.said} (${p.other})` });
  },
  'with another message': (p) => {
    const made = error(p);
    return Object.assign(made, { stack: made.stack, message: 'Replaced' });
  },
  'with a text after its frames': (p) => {
    const made = error(p);
    return Object.assign(made, { stack: `${made.stack}\nCaused by: ${p.other}` });
  },
  'with its message as its stack': (p) => Object.assign(error(p), { stack: p.said }),
  'with getters': (p) => {
    const throwing = () => {
      throw new Error(p.other);
    };
    return Object.defineProperties(error(p), {
      code: { get: () => p.label, enumerable: true },
      syscall: { get: throwing, enumerable: true },
      [p.word]: { get: () => p.other, enumerable: true },
    });
  },
  'with toJSON': (p) => Object.assign(error(p), { toJSON: () => ({ ...p.fields, message: p.other }) }),
  'with a real code': (p) => Object.assign(error(p), { code: 'ENOENT' }),
  aggregate: (p) =>
    new AggregateError([...p.members, p.other, p.fields, { message: p.said }], p.said, { cause: p.cause }),
  multiple: (p) =>
    f.MULTIPLE(
      { errors: [...p.members, p.number, { ...TEMPLATED({ who: p.said }), [p.word]: 1 }] },
      { cause: p.cause },
    ),
  templated: (p) => TEMPLATED({ ...p.fields, who: p.said, plan: 'pro' }, { cause: p.cause, ...traced }),
  'with a failure as a loggable value': (p) =>
    TEMPLATED({ who: p.number, plan: error(p), inner: { list: [WHOLE({ who: p.said })] } }),
  'with a message option': (p) =>
    TEMPLATED({ who: p.word, plan: 'pro' }, { message: `No ${p.said} in ${p.other}`, cause: p.cause, ...traced }),
  computed: (p) => COMPUTED({ who: p.said, plan: p.other }, { cause: p.cause, ...traced }),
  whole: (p) => WHOLE({ who: p.said }, { cause: p.cause, ...traced }),
  'hand-made': (p) => ({
    code: p.label,
    message: p.said,
    context: p.fields,
    traits: p.traits,
    timestamp: p.number,
    cause: p.cause,
  }),
  "with a definition's traits": (p) =>
    Object.freeze({ ...TEMPLATED({ who: p.said }), code: p.label, timestamp: p.number, cause: p.cause }),
  annotated: (p) => f.annotate(p.cause ?? error(p), { message: p.said, context: p.fields, traits: p.traits }),
  unexpected: (p) => f.fromThrown(p.cause ?? error(p), []),
  described: (p) => f.fromThrown(p.cause ?? p.said),
  thrown: (p) => f.toError(f.fromThrown(p.cause ?? WHOLE({ who: p.said }))),
  received: (p) => f.deserialize(JSON.stringify(f.serialize(p.cause ?? error(p)))),
  'received as expected': (p) =>
    f.deserialize(
      {
        $fault: 1,
        code: 'TEMPLATED',
        message: p.said,
        context: { who: p.word, plan: 'pro' },
        traits: p.traits,
        timestamp: p.number,
      },
      [TEMPLATED],
    ),
};

const link = fc.record({
  kind: fc.constantFrom(...Object.keys(LINKS)),
  said: text,
  other: text,
  word,
  number,
  label,
  fields: data.fields,
  traits,
});
const chain = fc.record({
  links: fc.array(link, { minLength: 1, maxLength: 3 }),
  root: fc.option(data.value, { nil: undefined }),
});
const plans = fc.tuple(chain, fc.array(chain, { maxLength: 2 }));

const build = ({ links, root }, members = []) =>
  links.reduce((cause, parts) => LINKS[parts.kind]({ ...parts, cause, members }), root);
const failureOf = ([main, others]) =>
  build(
    main,
    others.map((other) => build(other)),
  );

test('no mark reaches any exit that strict mode covers', () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const failure = failureOf(plan);
      for (const [name, exit] of Object.entries(COVERED)) expect(exit(failure), name).not.toMatch(MARKED);
    }),
  );
});

test('nor does one in a value that is no error', () => {
  const exits = Object.entries(COVERED).filter(([name]) => !/winston|fields/.test(name));
  fc.assert(
    fc.property(data.value, (value) => {
      for (const [name, exit] of exits) expect(exit(value), name).not.toMatch(MARKED);
    }),
  );
});

test('without strict mode, the same marks reach every one of those exits', () => {
  f.setRedaction({});
  const samples = fc.sample(plans, 40);
  const silent = Object.entries(COVERED).filter(
    ([, exit]) => !samples.some((plan) => MARKED.test(exit(failureOf(plan)))),
  );
  expect(silent.map(([name]) => name)).toEqual([]);
});

test('a strict copy is clean without the setting, and passes a second strict exit as it is', () => {
  f.setRedaction({});
  fc.assert(
    fc.property(plans, (plan) => {
      const copy = f.redact(failureOf(plan), { strict: true });
      expect(JSON.stringify(copy)).not.toMatch(MARKED);
      expect(f.redact(copy, { strict: true })).toEqual(copy);
      expect(f.redact(f.toError(copy), { strict: true })).toMatchObject(copy);
    }),
  );
});
