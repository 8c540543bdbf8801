// What a handler can do, by name. Every adapter serves all of these, with the options below.
// The Next app compiles a copy of this file, so it is typed.
import {
  annotate,
  attempt,
  collect,
  defineFault,
  err,
  errAsync,
  guard,
  ok,
  okAsync,
  Result,
  shape,
  VALIDATION_FAILED,
} from 'faultline';

export const NO_USER = defineFault('NO_USER', {
  message: 'User {id} is not on private shard {shard}',
  publicMessage: 'User {id} was not found',
  context: shape<{ id: string; shard: string; session: string }>(),
  status: 404,
  public: ['id'],
  secret: ['session'],
});
export const SIGN_IN = defineFault('SIGN_IN', { message: 'Sign in first', status: 401 });
const BUSY = defineFault('BUSY', { message: 'The private pool is full', status: 503, retryable: true });
const INTERNAL = defineFault('INTERNAL', 'The private cache is corrupt');
export const EMAIL_TAKEN = defineFault('EMAIL_TAKEN', {
  message: 'That address is taken',
  status: 409,
  catches: { code: '23505' },
});
const TOO_LARGE = defineFault('TOO_LARGE', { message: 'The file is too large', status: 413 });

export const noUser = (id: string) =>
  annotate(NO_USER({ id, shard: 'private-3', session: 'private-session' }, { cause: new Error('private cause') }), {
    message: 'While doing private work',
  });

const throwing = (thrown: () => unknown) => (): never => {
  throw thrown();
};
const driverError = (code: string) => Object.assign(new Error('private driver text'), { code });
const circular: Record<string, unknown> = { note: 'private' };
circular.self = circular;

// biome-ignore lint/suspicious/noExplicitAny: some of these break the types on purpose.
export const SCENARIOS: Record<string, () => any> = {
  ok: () => ok({ name: 'Ann' }),
  okAsync: () => okAsync({ name: 'Ann' }),
  okPromise: async () => ok({ name: 'Ann' }),
  err: () => err(noUser('7')),
  errAsync: () => errAsync(noUser('7')),
  errPromise: async () => err(noUser('7')),
  guard: () => guard(false, SIGN_IN()),
  bareFault: throwing(() => noUser('7')),
  invalid: () => err(VALIDATION_FAILED({ issues: [{ path: ['items', 0], message: 'Too long' }] })),
  collected: () => collect([err(noUser('7')), err(noUser('8'))]),
  combined: () => Result.combineWithAllErrors([err(noUser('7')), err(SIGN_IN())]),
  caught: throwing(() => driverError('23505')),
  caughtInside: () => attempt(throwing(() => driverError('23505'))),
  mapped: throwing(() => driverError('LIMIT_FILE_SIZE')),
  busy: () => err(BUSY()),
  bug: throwing(() => new TypeError('private bug')),
  rejection: () => Promise.reject(new TypeError('private bug')),
  string: throwing(() => 'private string'),
  nothing: throwing(() => undefined),
  circular: () => err(circular),
  noStatus: () => err(INTERNAL()),
  upstream: throwing(() => Object.assign(new Error('private upstream'), { status: 404, statusCode: 404 })),
  nested: () => ok(err(noUser('7'))),
  nestedList: () => ok(Result.combineWithAllErrors([err(noUser('7'))])),
  partlyOurs: () => collect([err(noUser('7')), err(BUSY())]),
};

export const optionsWith = (write: (entry: object) => void) => ({
  logger: { error: (message: string, fields: object) => write({ message, ...fields }) },
  typeBase: 'https://example.com/problems/',
  catches: [EMAIL_TAKEN],
  mapError: (error: Record<string, unknown>) => (error.code === 'LIMIT_FILE_SIZE' ? TOO_LARGE() : undefined),
  messages: { de: { NO_USER: { publicMessage: 'Benutzer {id} fehlt' } } },
});
