import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import { choices, part } from './phrase.ts';

const REASONS = {
  missing: 'no credentials were given',
  user: 'the user is unknown',
  password: 'the password is wrong',
  token: 'the token is not valid',
  session: 'the session is not valid',
  expired: 'the login has expired',
  revoked: 'the login was revoked',
  locked: 'the account is locked',
  'second-factor': 'a second factor is needed',
} as const;

// `Object.keys` forgets which keys an object has.
const REASON_NAMES = /* @__PURE__ */ Object.keys(REASONS) as (keyof typeof REASONS)[];

/**
 * The caller has not proved who they are. An HTTP client does not see the reason, which could tell it that an account
 * exists.
 * @example
 * return err(UNAUTHENTICATED({ reason: 'expired' }));
 */
export const UNAUTHENTICATED = /* @__PURE__ */ defineFault('UNAUTHENTICATED', {
  message: ({ reason }) => `Authentication is required${part(': ', reason && REASONS[reason])}`,
  context: /* @__PURE__ */ fields({ reason: REASON_NAMES }),
  title: 'Unauthenticated',
  publicMessage: 'Authentication is required',
  status: 401,
  level: 'warn',
  retryable: false,
});

/**
 * The caller is known, and may not do this.
 * @example
 * return err(FORBIDDEN({ action: 'delete', resource: 'this order' }));
 */
export const FORBIDDEN = /* @__PURE__ */ defineFault('FORBIDDEN', {
  message: ({ action, resource }) =>
    action || resource ? `No permission to ${action ?? 'access'}${part(' ', resource)}` : 'Permission is denied',
  context: /* @__PURE__ */ fields({ action: 'string?', resource: 'string?' }),
  title: 'Forbidden',
  public: ['action', 'resource'],
  status: 403,
  level: 'warn',
  retryable: false,
});

/**
 * Nobody may do this here, whoever they are.
 * @example
 * return err(NOT_ALLOWED({ action: 'DELETE', allowed: ['GET', 'PUT'] }));
 */
export const NOT_ALLOWED = /* @__PURE__ */ defineFault('NOT_ALLOWED', {
  message: ({ action = 'The operation', allowed }) => `${action} is not allowed${choices('; use ', allowed)}`,
  context: /* @__PURE__ */ fields({ action: 'string?', allowed: 'list?' }),
  title: 'Not Allowed',
  public: ['action', 'allowed'],
  status: 405,
  level: 'warn',
  retryable: false,
});

/**
 * The caller has asked too often. `retryAfter` is in seconds.
 * @example
 * return err(RATE_LIMITED({ limit: 100, retryAfter: 30 }));
 */
export const RATE_LIMITED = /* @__PURE__ */ defineFault('RATE_LIMITED', {
  message: ({ limit, retryAfter }) =>
    `The rate limit${part(' of ', limit)} is reached${part('; try again in ', retryAfter, ' s')}`,
  context: /* @__PURE__ */ fields({ limit: 'number?', retryAfter: 'number?' }),
  title: 'Rate Limited',
  public: ['limit', 'retryAfter'],
  status: 429,
  level: 'warn',
  retryable: true,
});
