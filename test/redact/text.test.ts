import fc from 'fast-check';
import { redact, serialize } from 'faultline';
import { describe, expect, test } from 'vitest';
import { QUOTATIONS } from '../../src/foreign/inputs/in-texts.ts';
import { FAMILIES } from '../../src/redact/rules/index.ts';
import { apply } from '../../src/redact/rules/rule.ts';
import { DATA } from '../support/faults.ts';
import { HEX, linesOf, randomText } from './support.ts';

const safe = (text) => redact(new Error(text)).message;
const CREDENTIALS = linesOf('credentials');
const ORDINARY = linesOf('ordinary');

describe.each([...FAMILIES.flatMap(({ rules }) => rules), ...QUOTATIONS])('the rule for $name', (rule) => {
  const text = rule.hides.replace(/[«»]/g, '');

  test('finds just what its example marks', () => {
    const found = [];
    apply(rule, text, ({ spans }) => found.push(...spans.map((span) => text.slice(...span)).filter(Boolean)));
    expect(found).toEqual([...rule.hides.matchAll(/«(.*?)»/gs)].map((marked) => marked[1]));
  });

  test('is applied, and its near miss stays', () => {
    expect(safe(text)).toBe(rule.hides.replace(/«.*?»/gs, '[redacted]'));
    expect(safe(rule.leaves)).toBe(rule.leaves);
  });
});

/** The lines from which some credential comes out, each with the first way in which it does. */
function leaksIn(lines) {
  const made = [randomText(24), randomText(40, HEX)];
  const chosen = ['kingfisher', 'Tr0ub4dor!x', 'blue-otter-77', ...made];
  return lines.flatMap((line) =>
    (line.includes('§') ? chosen : made)
      .map((secret) => [secret, safe(line.replace(/[§¤]/g, () => secret))])
      .filter(([secret, text]) => text.includes(secret.slice(0, 5)) || text.includes(secret.slice(-5)))
      .map(([, text]) => text)
      .slice(0, 1),
  );
}

test('every credential of the corpus is hidden', () => {
  expect(leaksIn(CREDENTIALS)).toEqual([]);
  expect(CREDENTIALS.length).toBeGreaterThan(200);
});

test('of the corpus that was written without sight of the rules, just these get out', () => {
  expect(leaksIn(linesOf('blind-credentials')).map((text) => text.slice(0, 30))).toEqual([
    'duplicate header x-hasura-admi',
    `Session ${randomText(22)}`,
    'msmtp: /etc/msmtprc: line 8: u',
    'app password for calendar@exam',
  ]);
});

test.each(['ordinary', 'blind-ordinary'])('every message of the corpus %s is unchanged', (name) => {
  expect(
    linesOf(name)
      .filter((line) => safe(line) !== line)
      .map(safe),
  ).toEqual([]);
  expect(linesOf(name).length).toBeGreaterThan(200);
});

test.each([
  ...[
    'gh|p_',
    'gh|s_',
    'github|_pat_',
    'gl|pat-',
    'npm|_',
    'AI|za',
    'ya|29.',
    'sk|_live_',
    'rk|_test_',
    'xo|xb-',
    'SG|.',
    'sk|-',
  ],
  ...[
    'sk|-ant-api03-',
    'sk|-proj-',
    'hf|_',
    'shp|at_',
    'dop|_v1_',
    'hv|s.',
    'sntry|u_',
    'lin|_api_',
    'pypi|-Ag',
    '123456789|:AA',
  ],
])('a token that starts %s is hidden wherever it stands', (prefix) => {
  expect(safe(`Refused (${prefix.replace('|', '')}${randomText(40)}).`)).toBe('Refused ([redacted]).');
});

test('a private key is hidden when it is escaped or cut short', () => {
  const [begin, end] = ['BEGIN', 'END'].map((word) => `-----${word} RSA PRIVATE${' '}KEY-----`);
  const body = [randomText(64), randomText(64)];
  expect(safe(`Bad ${[begin, ...body, end].join('\\n')} here`)).toBe('Bad [redacted] here');
  expect(safe(`Bad ${[begin, ...body].join('\n')}... here`)).toBe('Bad [redacted]... here');
});

test.each([
  ['token=«abcd1234», user=7', 'what follows a value'],
  ['(password=«a&b;c»)', 'the bracket around it'],
  ['{"url":"postgres://app:«pw»@db","email":"ann@a.example"}', 'an address after a URL'],
  ['Cookie: «a=1; b=2» was refused by the proxy', 'the sentence after a header'],
  ['mysql -p«swordfish» -h db shop', 'the rest of a command'],
  ["password: \x1b[32m'«swordfish»'\x1b[39m", 'colours'],
])('in %j, %s stays', (marked) => {
  expect(safe(marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«.*?»/g, '[redacted]'));
});

test('redacting twice changes nothing more', () => {
  const line = fc.constantFrom(...CREDENTIALS, ...ORDINARY).map((text) => text.replace(/[§¤]/, randomText(20)));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), fc.constantFrom('\n', ' ', ': ', '; '), (lines, between) => {
      const once = safe(lines.join(between));
      expect(safe(once)).toBe(once);
    }),
  );
});

test('text with no credential is unchanged', () => {
  const word = fc.oneof(
    fc.lorem({ maxCount: 3 }),
    fc.uuid(),
    fc.ipV4(),
    fc.integer().map(String),
    fc.date({ noInvalidDate: true }).map((date) => date.toISOString()),
    fc.constantFrom('ann@a.example', 'https://a.example', 'https://a.example:8443/a?b=1', '/srv/a.js:1:2', '{"a":"b"}'),
  );
  const text = fc.array(fc.tuple(word, fc.constantFrom(' ', ': ', ', ', ',', '\n', '; ', '="', '" ')), {
    minLength: 1,
  });
  fc.assert(
    fc.property(text, (parts) => {
      const whole = parts.flat().join('');
      expect(safe(whole)).toBe(whole);
    }),
  );
});

test('serialize hides just what redact does', () => {
  const text = fc.constantFrom(...CREDENTIALS, ...ORDINARY).map((line) => line.replace(/[§¤]/, randomText(20)));
  const key = fc.constantFrom('id', 'token', 'smtpPass', 'value', 'path', 'sql', 'pg://a:b@c');
  const fields = fc.dictionary(key, fc.oneof(text, fc.nat(), fc.constantFrom('password', null)), { maxKeys: 2 });
  const link = fc.tuple(fc.boolean(), fc.oneof(fc.constant('Failed'), text), fields);
  fc.assert(
    fc.property(fc.array(link, { minLength: 1, maxLength: 2 }), (links) => {
      const chain = links.reduce(
        (cause, [isOwn, message, context]) =>
          isOwn ? DATA(context, { message, cause }) : Object.assign(new Error(message, { cause }), context),
        undefined,
      );
      expect(serialize(chain)).toEqual(serialize(redact(chain), { redact: false }));
    }),
  );
});
