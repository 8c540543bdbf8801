// Faults of every make. Add cases; never change one.
import {
  ABORTED,
  annotate,
  collect,
  defineCatalog,
  defineFault,
  deserialize,
  err,
  fromThrown,
  MALFORMED,
  MULTIPLE,
  serialize,
  TIMEOUT,
  toError,
  UNEXPECTED,
  VALIDATION_FAILED,
  validateSync,
} from 'faultline';
import * as everyday from 'faultline/codes';
import * as database from 'faultline/codes/database';
import * as http from 'faultline/codes/http';
import { fromProblem } from 'faultline/http';
import { localize } from 'faultline/i18n';
import { z } from 'zod';
import { DATA, DECLINED, NOT_FOUND, WRAPPED } from '../support/faults.ts';

const shown = (context, more = {}) =>
  defineFault('SHOWN', { message: 'Refused', status: 400, public: Object.keys(context), ...more })(context);
const billing = defineCatalog(
  { EXPIRED: { message: 'Card {last4} expired', public: ['last4'], title: 'Expired', docs: 'https://a.example/e' } },
  { prefix: 'BILLING_', status: 402, tags: ['billing'], hint: 'Use another card' },
);

class User {
  name = 'Ann';
  password = 'swordfish-77';
}

const missing = NOT_FOUND({ id: '7' });
const declined = DECLINED({ amount: 5, card: '4242424242424242' }, { cause: new Error('No 4242424242424242') });

const OWN = {
  plain: WRAPPED(),
  'with a public key': missing,
  'with a secret key': declined,
  'of a catalog': billing.EXPIRED({ last4: '4242' }),
  extended: NOT_FOUND.extend('GONE', { status: 410, retryable: false, level: 'info' })({ id: '7' }),
  traced: NOT_FOUND({ id: '7' }, { trace: true }),
  annotated: annotate(missing, { message: 'While paying', context: { cart: 3 }, traits: { exitCode: 2 } }),
  'around a fault': WRAPPED({}, { cause: declined }),
  'around a bare value': WRAPPED({}, { cause: { reason: 'full' } }),
  thrown: toError(declined),
  cloned: structuredClone(missing),
  'made by hand': { code: 'HAND', message: 'By hand', context: { id: 1 }, extra: true },
  'from the wire': deserialize(serialize(declined), [DECLINED]),
  'from a problem': fromProblem({ title: 'Not Found', status: 404, code: 'NOT_FOUND', context: { id: '7' } }),
  translated: localize(missing, { de: { NOT_FOUND: { message: 'Kein Benutzer {id}' } } }, 'de'),
  'not called': WRAPPED,
  'with a public message': shown({ id: 7 }, { status: 503, publicMessage: 'Try {id} later' }),
  'with values that JSON lacks': shown({ at: new Date(0), cents: 5n, tags: new Set(['a']), by: new Map([[1, 2]]) }),
  'with credentials': DATA({ password: 'swordfish-77', smtpPass: 'swordfish-78', headers: { cookie: 'sid=1' } }),
  'with missing credentials': DATA({ token: null, apiKey: '', hasPassword: false }),
  'with names near those of credentials': DATA({ key: 'a', tokenCount: 5000, nextPageToken: 'b', accessTokens: 3 }),
  'with a large count': DATA({ accessTokens: 5000 }),
  'with a number as a password': DATA({ smtpPass: 123_456, otp: 654_321 }),
  'with an instance': DATA({ user: new User() }),
  'with a public signed link': shown({ url: 'https://files.example/a?X-Amz-Signature=9f8e7d6c5b4a&key=PROJ-12' }),
  'with a public login': shown({ url: 'postgres://app:swordfish-77@db/shop' }),
  'with a public credential': shown({ token: 'USDC' }),
  'with a credential in a public key': shown({ user: { name: 'Ann', password: 'swordfish-77' } }),
  "with a form's public errors": shown({ fields: { password: ['Too short'] } }),
  'with a fault in a public key': shown({ inner: declined, native: new Error('private') }),
  UNEXPECTED: UNEXPECTED({}, { cause: new TypeError('private') }),
  'caught, and not expected': fromThrown(toError(missing), [DECLINED]),
  ABORTED: ABORTED(),
  TIMEOUT: TIMEOUT({ ms: 5 }),
  MALFORMED: MALFORMED({ reason: 'junk' }),
  VALIDATION_FAILED: VALIDATION_FAILED({ issues: [{ path: ['items', 0], message: 'Too long' }] }),
  validated: validateSync(z.object({ password: z.string().min(8) }), { password: 'short' }).error,
  'MULTIPLE of 4xx': collect([err(missing), err(declined)]).error,
  'MULTIPLE with a 5xx': MULTIPLE({ errors: [missing, TIMEOUT()] }),
  'a list of faults': [missing, missing],
};

const VALUES = { string: 'No row 7', number: 7, null: null, undefined: undefined, object: { reason: 'x' } };

/** One fault of each ready-made code, with a value for each of its placeholders. */
const readyMade = (definitions) =>
  Object.values(definitions)
    .filter((definition) => definition.spec)
    .map((definition) => [
      definition.code,
      definition(Object.fromEntries(definition.placeholders.map((key) => [key, 'x']))),
    ]);

const named = (prefix, entries) => entries.map(([name, value]) => [`${prefix}: ${name}`, value]);

export const FAULTS = Object.fromEntries([
  ...named('fault', Object.entries(OWN)),
  ...named('value', Object.entries(VALUES)),
  ...named('codes', readyMade(everyday)),
  ...named('codes/http', readyMade(http)),
  ...named('codes/database', readyMade(database)),
]);
