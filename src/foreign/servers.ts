// The errors that server frameworks make in order to have them answered.

import { read } from '../fault/inspect.ts';
import { origins } from '../fault/origin.ts';
import { soundTraits } from '../fault/traits.ts';

/** What a foreign error says about the response that it was made for. */
export interface Intent {
  readonly status: number;
  /** Set if the error's maker meant a client to read it. */
  readonly message: unknown;
  readonly headers: unknown;
  /** What Fastify's validator found. */
  readonly validation?: unknown;
}

const JWT_CODES: readonly unknown[] = [
  'credentials_bad_scheme',
  'credentials_bad_format',
  'credentials_required',
  'invalid_token',
  'revoked_token',
];

function claimOf(error: unknown): (Omit<Intent, 'status'> & { readonly status: unknown }) | undefined {
  const field = (...path: string[]): unknown => path.reduce((value, key) => read(value, key), error);
  const [message, headers, name] = [field('message'), field('headers'), field('name')];
  const status = field('statusCode') ?? field('status');

  // Wreck, hapi's client, reports an upstream's reply as a Boom too.
  if (field('isBoom') === true && !field('data', 'isResponseError')) {
    return { status: field('output', 'statusCode'), message, headers: field('output', 'headers') };
  }
  // http-errors, which Express and its body parsers use.
  if (typeof field('expose') === 'boolean') return { status, message: field('expose') && message, headers };
  // Hono's HTTPException.
  if (typeof field('getResponse') === 'function') return { status, message, headers: field('res', 'headers') };
  if (name === 'FastifyError' || typeof field('validationContext') === 'string') {
    return { status, message, headers, validation: field('validation') };
  }
  // express-jwt. Its message can name the audience or the issuer that the server expects.
  if (name === 'UnauthorizedError' && status === 401 && field('inner') && JWT_CODES.includes(field('code'))) {
    return { status, message: undefined, headers: { 'www-authenticate': 'Bearer' } };
  }
  // Express marks a path that cannot be decoded in this way, and early Fastify 5 a body that cannot be parsed.
  if ((name === 'URIError' || name === 'SyntaxError') && field('statusCode') === 400) {
    return { status, message, headers: undefined };
  }
  return undefined;
}

/** Undefined for all other errors: HTTP clients put an upstream's `status` and `headers` on theirs. */
export function intentOf(value: unknown): Intent | undefined {
  const claim = claimOf(origins.get(Object(value)) ?? value);
  const status = soundTraits({ status: claim?.status })?.status;
  return claim && status ? { ...claim, status } : undefined;
}
