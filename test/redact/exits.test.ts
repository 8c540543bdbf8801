// Every kind of secret through every exit, so that neither a new exit nor a new rule can be half applied.
import { execFileSync } from 'node:child_process';
import * as root from 'faultline';
import * as v from 'valibot';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { thrownBy } from '../support/faults.ts';
import { everything, exitsShowing, FOR_CLIENTS } from './exits.ts';
import { randomText } from './support.ts';

const { annotate, defineFault, fromThrown, MULTIPLE, setRedaction, shape } = root;

const S = ['Zq7', 'hush', '41x'].join('');
const ODD = `${S}/ &"'\\é`;

const spec = { message: 'Open', context: shape<Record<string, unknown>>(), status: 400, public: ['data'] };
const OPEN = defineFault('OPEN', spec);
const KEPT = defineFault('KEPT', { ...spec, secret: ['card'] });

const says = (text, fields = {}) => Object.assign(new Error(text), fields);
const open = (text, options = {}) => OPEN({ data: text }, { message: text, ...options });
/** A secret that is known from the context of the fault, and quoted all over its chain. */
const quoting = (context, quote = S) =>
  KEPT(
    { ...context, data: [quote] },
    { message: `Sent ${quote}`, trace: true, cause: says(`Got ${quote}`, { [quote]: quote }) },
  );
/** A secret that is known from a cause, and quoted by its wrapper. */
const wrapping = (cause) => OPEN({ data: 1 }, { message: `Failed: ${cause.message}`, cause });

class Login {
  password = S;
}

const SECRETS = {
  'a declared key': () => quoting({ card: S }),
  'a list under a declared key': () => quoting({ card: [{ numbers: new Set([S]) }] }),
  'a declared key of a cause': () => open(`Sent ${S}`, { cause: KEPT({ card: S }) }),
  'a declared key of a member': () => OPEN({ data: `Sent ${S}`, all: MULTIPLE({ errors: [KEPT({ card: S })] }) }),
  'an annotation': () => annotate(KEPT({ card: S }), { message: `Paying with ${S}` }),
  'a URL-encoded quotation': () => quoting({ card: ODD }, encodeURIComponent(ODD)),
  'a JSON-escaped quotation': () => quoting({ card: ODD }, JSON.stringify(JSON.stringify(ODD))),
  'a key by name': () => quoting({ options: { password: S } }),
  'a newer key by name': () => quoting({ smtp: { smtpPass: S } }),
  'a Map': () => OPEN({ data: new Map([['password', S]]) }),
  'an instance of a class': () => OPEN({ data: new Login() }),
  Headers: () => OPEN({ data: new Headers({ 'x-auth-key': S }) }),
  'a URL object': () => OPEN({ data: new URL(`https://app:${S}@a.example/`) }),
  'raw headers': () => OPEN({ data: ['Host', 'a', 'Authorization', `Bearer ${S}`] }, { message: `Refused ${S}` }),
  "a URL's password": () => open(`No postgres://app:${S}@db`),
  'a password found in one text and quoted in another': () =>
    open(`Refused ${S}`, { cause: says(`No postgres://app:${S}@db`) }),
  'a name in text': () => open(`Server=db;Pwd=${S};`),
  'a flag': () => wrapping(says(`Command failed: deploy --password ${S}`)),
  'the arguments of a command': () =>
    wrapping(says('spawn mysql ENOENT', { path: 'mysql', spawnargs: ['-u', 'app', `-p${S}`] })),
  'a bearer token': () => open(`Refused Bearer ${S}`),
  'a JWT': () => open(`Refused eyJhbGciOiJ4.eyJhIjoxfQ.${S}`),
  'a prefixed token': () => open(`Refused ${'gh'}p_${S}${randomText(26)}`),
  'bound values': () => wrapping(says(`Failed query: select $1\nparams: ${S}`, { query: 'select $1', params: [S] })),
  'a literal in a statement': () => wrapping(says(`insert into t values ('${S}') - failed`)),
  'a row in a detail': () => wrapping(says('duplicate key', { detail: `Key (a)=(${S}) already exists.` })),
  'a refused value': () => wrapping(says(`"${S}" is weak`, { details: [{ path: ['password'], value: S }] })),
  "Valibot's parse": () => wrapping(thrownBy(() => v.parse(v.object({ token: v.number() }), { token: S }))),
  validate: () => root.validate(v.object({ token: v.number() }), { token: S }).error,
  "Redis's AUTH": () => wrapping(says(`unknown command, with args '${S}'`, { command: { name: 'auth', args: [S] } })),
  'bytes that are text': () => OPEN({ data: Buffer.from(`Authorization: Token ${S}\r\n`) }),
  "a child's stderr": () => {
    const script = `echo "DB_PASS=$1" >&2; exit 1`;
    return wrapping(thrownBy(() => execFileSync('sh', ['-c', script, 'sh', S], { stdio: 'pipe' })));
  },
  'a bare thrown object': () => fromThrown({ password: S }, []),
  "the application's key": () => quoting({ user: { nickname: S } }),
  "the application's key in text": () => open(`nickname=${S}`),
  "the application's pattern": () => open(`Refused acme~${S}`),
};

const GUESSED_IN_PUBLIC = [
  'a key by name',
  'a newer key by name',
  'Headers',
  'raw headers',
  'a password found in one text and quoted in another',
  'a name in text',
  'a bearer token',
  'a JWT',
  'a prefixed token',
  'bytes that are text',
];

const FORMS = [
  S,
  Buffer.from(S)
    .toString('hex')
    .replace(/..(?!$)/g, '$& '),
  [...Buffer.from(S)].join(),
].concat(
  // Base64, at each of its three alignments.
  [0, 1, 2].map((shift) => btoa('x'.repeat(shift) + S).slice(4, -4)),
);

beforeAll(() => setRedaction({ keys: ['nickname'], patterns: [/acme~\w+/] }));
afterAll(() => setRedaction({}));

describe.each(Object.entries(SECRETS))('%s', (name, make) => {
  test('is in the fault, unless it was taken out as the fault was made', () => {
    const seen = everything(make()).replace(/\s+/g, '');
    expect(FORMS.some((form) => seen.includes(form.replaceAll(' ', '')))).toBe(name !== 'validate');
  });

  test('gets out through no exit, but as a public key to a client if it is only guessed to be secret', async () => {
    expect(await exitsShowing(make, FORMS)).toEqual(GUESSED_IN_PUBLIC.includes(name) ? FOR_CLIENTS : []);
  });

  test.runIf(GUESSED_IN_PUBLIC.includes(name))('reaches no client once its key is private', async () => {
    const makePrivate = () => annotate(make(), { traits: { public: [] } });
    expect(await exitsShowing(makePrivate, FORMS, FOR_CLIENTS)).toEqual([]);
  });
});
